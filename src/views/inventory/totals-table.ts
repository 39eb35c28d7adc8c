import {groups, sort} from "d3";
import {formatPercent, formatQuantity, formatRange} from "../../core/model/format.js";
import {cautionsOf} from "../../core/inventory/cautions.js";
import {sourceChecks} from "../../core/inventory/checks.js";
import {sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import {
  ALL_POLLUTANTS,
  amountOf,
  gapIn,
  INTERVAL_NAME,
  intervalOf,
  totalNotes,
  totalOf,
} from "../../core/inventory/totals.js";
import {POLLUTANTS, type Pollutant} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import {isKey} from "../../core/model/value.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {button, html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";

export const GROUPINGS = {
  facility: {label: "Facility", key: ({facility}: InventoryRow) => facility.name},
  source: {label: "Source", key: (row: InventoryRow) => `${row.facility.name}: ${sourceLabel(row)}`},
  method: {label: "Method", key: ({result}: InventoryRow) => result.model.title},
  year: {label: "Year", key: ({year}: InventoryRow) => String(year)},
};

export type Grouping = keyof typeof GROUPINGS;
export type Group = [label: string, rows: readonly InventoryRow[]];

export function grouped(rows: readonly InventoryRow[], by: Grouping): Group[] {
  const all = groups(rows, GROUPINGS[by].key);
  return by === "year" ? sort(all, ([year]) => year) : all;
}

const isFilled = (rows: readonly InventoryRow[]) => rows.some(({filledFrom}) => filledFrom !== undefined);

function totalCell(
  [label, rows]: Group,
  pollutant: Pollutant,
  gwp: number,
  onOpen?: (group: Group, pollutant: Pollutant) => void,
) {
  const total = totalOf(rows, pollutant, gwp);
  const {value, partial} = total;
  if (total.below) return html`<span title=${gapIn(total)!.message}>NE†</span>`;
  if (isKey(value)) return value;
  const before = totalOf(rows, pollutant, gwp, "before").value;
  const interval = intervalOf(rows, pollutant, gwp);
  const text = `${formatQuantity(value, "t")}${partial ? "†" : ""}`;
  const figure = onOpen ? button(text, () => onOpen([label, rows], pollutant), "figure") : html`<b>${text}</b>`;
  return html`<span data-total=${`${label} ${pollutant}`}>${figure}
    ${interval && html`<small title=${`Covers ${formatPercent(interval.covered * 100)} of this total`}>${interval.range ? formatRange(interval.range, "t") : "no range"}${interval.caveat && "‡"}</small>`}
    ${before === value ? null : html`<small>before: ${formatQuantity(before, "t")}</small>`}
  </span>`;
}

export function totalsTable(
  heading: string,
  list: readonly Group[],
  gwp: number,
  onOpen?: (group: Group, pollutant: Pollutant) => void,
) {
  const rows = list.map((group) => [
    `${group[0]}${isFilled(group[1]) ? "*" : ""}`,
    ...ALL_POLLUTANTS.map((pollutant) => totalCell(group, pollutant, gwp, onOpen)),
  ]);
  return html`<div class="totals">${table({columns: [heading, ...ALL_POLLUTANTS.map((pollutant) => POLLUTANTS[pollutant])], rows}, `Totals by ${heading.toLowerCase()}`)}</div>`;
}

export const totalsKey = (gwp: number) =>
  html`<p class="aside">After measures, with CO₂e at a GWP of ${gwp}. The small figures are the ${INTERVAL_NAME}, which leaves out the error of activity data, and the total before measures. * Includes a year filled by scaling with production. † Leaves out a source whose method covers this pollutant but lacks a factor; a size of dust that then falls below a finer one is NE. ‡ Over a tenth of the total has no published interval, so the true range is wider; over half, and none is given. NE: not estimated, and in no total.</p>`;

const MOST_BARS = 15;

export function totalsChart(list: readonly Group[], by: Grouping, pollutant: Pollutant, gwp: number, period: string) {
  const known = list
    .map(([label, rows]) => ({label, rows, value: totalOf(rows, pollutant, gwp).value}))
    .filter(({value}) => !isKey(value));
  const shown = by === "year" ? known.slice(-MOST_BARS) : sort(known, ({value}) => -Number(value)).slice(0, MOST_BARS);
  const drawn = shown.flatMap(({rows}) => rows.filter((row) => amountOf(row, pollutant, gwp) !== undefined));
  const notes = [
    ...gatherNotes(
      list
        .filter(([label, rows]) => shown.some((bar) => bar.label === label) || totalOf(rows, pollutant, gwp).below)
        .map(([about, rows]) => ({about, notes: totalNotes(rows, gwp, [pollutant])})),
    ),
    ...cautionsOf(drawn),
    ...sourceChecks(drawn),
  ];
  const chart = rowChart({
    title: `${POLLUTANTS[pollutant]} by ${by}, ${period}`,
    subtitle: `After measures, with the ${INTERVAL_NAME}.${pollutant === "co2e" ? ` GWP ${gwp}.` : ""}${known.length > shown.length ? ` ${shown.length} of ${known.length} are shown.` : ""}`,
    source: "this project's activity data, and the methods named in its report",
    label: POLLUTANTS[pollutant],
    unit: "t",
    rings: [{name: "Before measures", colour: COLOURS.ink}],
    legend: shown.some(({rows}) => isFilled(rows)) ? [{label: "Includes a filled year", colour: COLOURS.neutral}] : [],
    rows: shown.map(({label, rows, value}) => {
      const before = totalOf(rows, pollutant, gwp, "before").value;
      const colour = isFilled(rows) ? COLOURS.neutral : pollutantColour(pollutant);
      const short = label.length > 44 ? `${label.slice(0, 43)}…` : label;
      return {
        label: short,
        value,
        colour,
        interval: intervalOf(rows, pollutant, gwp)?.range,
        rings: [before === value ? undefined : before],
      };
    }),
  });
  return {...chart, notes};
}
