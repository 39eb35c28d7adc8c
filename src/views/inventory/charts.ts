import * as Plot from "@observablehq/plot";
import {max, range, sort, sum} from "d3";
import {cautionsOf} from "../../core/inventory/cautions.js";
import {sourceChecks} from "../../core/inventory/checks.js";
import {isFilled, type InventoryRow} from "../../core/inventory/rows.js";
import {amountOf, INTERVAL_NAME, intervalOf, totalNotes, totalOf} from "../../core/inventory/totals.js";
import {fittingUnit, formatQuantity} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import {shortened} from "../../core/model/text.js";
import {isKey} from "../../core/model/value.js";
import {axisLabel, HALO, PLOT, tickFormat} from "../../components/charts/axes.js";
import {emptyChart, type Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {rowChart} from "../../components/charts/rows.js";
import {grouped, GROUPINGS, type Group, type Shown} from "./selection.js";
import {explainCo2e, pollutantLabel} from "./words.js";

const SOURCE = "this project's own figures, and the methods that its report names";
const MOST_BARS = 15;
const LONGEST_LABEL = 44;

/** Blue and orange stand for dust and methane on other pages, so they are used last. */
const LAYER_COLOURS = [2, 4, 6, 3, 5, 1].map((i) => CATEGORICAL[i]!);

/** Some groups of a project's rows, with the cautions of all that is drawn. */
export interface Totals extends Shown {
  readonly groups: readonly Group[];
  /** How many groups have an estimate, drawn or not. */
  readonly estimated: number;
  readonly notes: readonly Note[];
  readonly isPrivate: true;
}

const totalIn = ({pollutant, project}: Shown, rows: readonly InventoryRow[]) => totalOf(rows, pollutant, project.gwp);

const estimatedOnly = (shown: Shown, groups: readonly Group[]) =>
  groups.filter(([, rows]) => !isKey(totalIn(shown, rows).value));

const largestFirst = (shown: Shown, groups: readonly Group[]) =>
  sort(groups, ([, rows]) => -Number(totalIn(shown, rows).value));

/** `pick` chooses which of the groups that have an estimate are drawn. */
function totalsOf(shown: Shown, all: readonly Group[], pick: (groups: Group[]) => Group[]): Totals {
  const {pollutant, project} = shown;
  const known = estimatedOnly(shown, all);
  const groups = pick(known);
  const withheld = all.filter(([, rows]) => totalIn(shown, rows).below);
  const drawn = groups.flatMap(([, rows]) => rows.filter((row) => amountOf(row, pollutant, project.gwp) !== undefined));
  const ofTotals = gatherNotes(
    [...groups, ...withheld].map(([about, rows]) => ({about, notes: totalNotes(rows, project.gwp, [pollutant])})),
  );
  const notes = [...ofTotals, ...cautionsOf(drawn), ...sourceChecks(drawn)];
  return {...shown, groups, estimated: known.length, notes, isPrivate: true};
}

export const totalsByGroup = (shown: Shown) =>
  totalsOf(shown, grouped(shown.rows, shown.by), (known) =>
    shown.by === "year" ? known.slice(-MOST_BARS) : largestFirst(shown, known).slice(0, MOST_BARS),
  );

export const totalsByYear = (shown: Shown) => totalsOf(shown, grouped(shown.allRows, "year"), (known) => known);

function subtitleOf({pollutant, project}: Shown, more: string): string {
  const basis =
    pollutant === "co2e" ? explainCo2e(project.gwp) : "These are the totals after any measures to cut them.";
  return `${basis} ${more}`.trim();
}

/** A bar for each group, with its range and its total before measures. */
export function groupChart(totals: Totals): Chart {
  const {groups, estimated, by, year, pollutant, project} = totals;
  const label = pollutantLabel(pollutant);
  const title = `${label} by ${by}, in ${year === "all" ? "all years" : year}`;
  if (!groups.length) return emptyChart(title, "No source has an estimate of this pollutant.", SOURCE);
  const bars = groups.map(([name, rows]) => {
    const {value} = totalIn(totals, rows);
    const before = totalOf(rows, pollutant, project.gwp, "before").value;
    return {
      label: shortened(name, LONGEST_LABEL),
      value,
      colour: isFilled(rows) ? COLOURS.neutral : pollutantColour(pollutant),
      interval: intervalOf(rows, pollutant, project.gwp)?.range,
      rings: [before === value ? undefined : before],
    };
  });
  const filled = {label: "Includes a year that is estimated from another year", colour: COLOURS.neutral};
  return rowChart({
    title,
    subtitle: subtitleOf(totals, estimated > groups.length ? `The chart shows ${groups.length} of ${estimated}.` : ""),
    source: SOURCE,
    label,
    unit: "t",
    intervalName: INTERVAL_NAME,
    rings: bars.some(({rings}) => rings[0] !== undefined) ? [{name: "Before measures", colour: COLOURS.ink}] : [],
    legend: groups.some(([, rows]) => isFilled(rows)) ? [filled] : [],
    rows: bars,
  });
}

interface Layer {
  readonly label: string;
  readonly colour: string;
  readonly holds: (row: InventoryRow) => boolean;
}

/** The largest groups get a colour each, and the rest share one. */
function layersOf(shown: Shown): Layer[] {
  const {allRows, by, pollutant} = shown;
  if (by === "year") return [{label: "Total", colour: pollutantColour(pollutant), holds: () => true}];
  const {key} = GROUPINGS[by];
  const names = largestFirst(shown, estimatedOnly(shown, grouped(allRows, by))).map(([name]) => name);
  const named = names.slice(0, LAYER_COLOURS.length);
  const layers = named.map((name, i): Layer => ({
    label: shortened(name, LONGEST_LABEL),
    colour: LAYER_COLOURS[i]!,
    holds: (row) => key(row) === name,
  }));
  if (names.length === named.length) return layers;
  return [...layers, {label: "All the others", colour: COLOURS.neutral, holds: (row) => !named.includes(key(row))}];
}

interface Column {
  readonly year: number;
  readonly filled: boolean;
  readonly total: number;
  /** In t, for each layer. A layer that has no estimate in this year is null. */
  readonly parts: readonly (number | null)[];
}

function columnsOf(totals: Totals, layers: readonly Layer[]): Column[] {
  const {groups, pollutant, project} = totals;
  return groups.map(([year, rows]) => {
    const parts = layers.map(({holds}) => {
      const amounts = rows.filter(holds).map((row) => amountOf(row, pollutant, project.gwp));
      const numbers = amounts.filter((amount) => typeof amount === "number");
      return numbers.length ? sum(numbers) : null;
    });
    return {year: Number(year), filled: isFilled(rows), total: sum(parts), parts};
  });
}

/** In px: the widest column, and the room that a column's label needs. */
const WIDEST_COLUMN = 190;
const LABEL_ROOM = 56;

function plotColumns(columns: readonly Column[], layers: readonly Layer[], width: number): Element | string {
  const tallest = max(columns, ({total}) => total)!;
  if (!tallest) return "Every total is zero, so there is nothing to draw.";
  const {unit, size} = fittingUnit(tallest, "t");
  const years = range(columns[0]!.year, columns.at(-1)!.year + 1);
  const marginLeft = 52;
  const band = (width - marginLeft) / years.length;
  const stride = Math.ceil(LABEL_ROOM / band);
  const isLabelled = (year: number) => (years.at(-1)! - year) % stride === 0;
  const inset = Math.max(0.12 * band, (band - WIDEST_COLUMN) / 2);
  const blocks = columns.flatMap(({year, parts}) =>
    parts.flatMap((part, i) => (part ? {year, height: part / size, colour: layers[i]!.colour} : [])),
  );
  return Plot.plot({
    ...PLOT,
    width,
    height: width < 520 ? 270 : 370,
    marginLeft,
    marginRight: 0,
    marginBottom: 26,
    x: {type: "band", domain: years, padding: 0, ticks: years.filter(isLabelled), tickFormat: "d", label: null},
    y: {grid: true, ticks: 5, label: null, tickFormat: (value: number) => `${tickFormat(value)} ${unit}`},
    color: {type: "identity"},
    marks: [
      Plot.barY(blocks, {x: "year", y: "height", fill: "colour", insetLeft: inset, insetRight: inset}),
      Plot.ruleY([0]),
      Plot.text(
        columns.filter(({year}) => isLabelled(year)),
        {
          ...HALO,
          x: "year",
          y: ({total}: Column) => total / size,
          text: ({total, filled}: Column) => `${formatQuantity(total, "t", 2)}${filled ? "*" : ""}`,
          dy: -10,
          fontWeight: 700,
        },
      ),
    ],
  });
}

/** A column for each year, divided among the groups. */
export function yearChart(totals: Totals): Chart {
  const title = `${pollutantLabel(totals.pollutant)} in each year`;
  if (!totals.groups.length) return emptyChart(title, "No source has an estimate of this pollutant.", SOURCE);
  const layers = layersOf(totals);
  const columns = columnsOf(totals, layers);
  const anyFilled = columns.some(({filled}) => filled);
  return {
    title,
    subtitle: subtitleOf(totals, anyFilled ? "A star (*) marks a year that is partly estimated from another." : ""),
    source: SOURCE,
    legend: layers.map(({label, colour}) => ({label, colour})),
    plot: (width) => plotColumns(columns, layers, width),
    table: () => ({
      columns: ["Year", ...layers.map(({label}) => axisLabel(label, "t")), "Partly estimated from another year"],
      rows: columns.map(({year, parts, filled}) => [year, ...parts.map((part) => part ?? "NE"), filled ? "yes" : "no"]),
    }),
  };
}
