import type {Assessment, Option} from "../../core/abatement/assessment.js";
import type {Measure} from "../../core/abatement/measures.js";
import {euRule, VENTING_LIMITS} from "../../core/abatement/eu-rule.js";
import {describeCut, describeLevel, describeTotal, shareCut} from "../../core/abatement/amounts.js";
import {spanNote} from "../../core/abatement/cost-span.js";
import {
  costLabel,
  costOf,
  costRangeName,
  describeCost,
  describeCostRange,
  describeUnitCost,
  describeYearlyCost,
  isPartlyPriced,
  unitCostOf,
  whoseCosts,
} from "../../core/abatement/cost-wording.js";
import {breakEven} from "../../core/abatement/package.js";
import {countedName, describeVented, pollutantName} from "../../core/abatement/wording.js";
import {formatInterval, formatMoney, formatTonnes} from "../../core/model/format.js";
import {gatherNotes} from "../../core/model/notes.js";
import {perTonne} from "../../core/methods/cost/measure-cost.js";
import type {CsvCell} from "../../io/csv.js";
import {html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";

/** Lets a sum wrap before "million", so that many options fit a page, but not after its minus sign. */
export const wrapping = (text: string) => text.replace(/\s(?=[a-z]+illion)/, " ").replaceAll("−$", "−\u2060$");

/** The packages beside the baseline. */
export function optionsTable(all: Assessment): HTMLElement {
  const {plan, options, prices} = all;
  const gas = prices.gwp !== null;
  const row = (label: string, baseline: string, cell: (option: Option) => string) => [
    label,
    baseline,
    ...options.map((option) => wrapping(cell(option))),
  ];
  const costs = whoseCosts(
    plan,
    options.flatMap(({measures}) => measures),
  );
  const some = (test: (measure: Measure) => boolean) => options.some(({measures}) => measures.some(test));
  const priced = some((measure) => measure.priced !== "none");
  const rows = [
    row(`Remaining ${pollutantName(all)}`, describeTotal(all), ({remaining}) => describeLevel(all, remaining)),
    row("Avoided", "–", ({avoided}) => `${describeCut(all, avoided)} (${shareCut(all, avoided)})`),
    row(all.baseline.rangeName, "–", ({interval, avoided}) =>
      interval ? formatInterval(interval, "t", avoided) : "–",
    ),
    gas && row("CO₂ from burning", "–", ({co2}) => formatTonnes(co2)),
    gas && row("CO₂ from gas used as fuel (not counted)", "–", ({co2Memo}) => formatTonnes(co2Memo)),
    gas && row("Net CO₂ equivalent (CO₂e) avoided", "–", ({counted}) => formatTonnes(counted)),
    some(({capital}) => capital > 0) &&
      row("Investment, paid once (your own or example costs)", "–", ({measures}) =>
        describeCost(measures.reduce((total, {capital}) => total + capital, 0)),
      ),
    options.some(({sales}) => sales) && row("Gas sales", "–", ({sales}) => describeCost(sales)),
    priced &&
      row(
        `Net cost (${costs})`,
        "–",
        (option) =>
          `${describeYearlyCost(plan, option)}${isPartlyPriced(option) ? ", and measures with no known cost" : ""}`,
      ),
    !all.country &&
      some(({range}) => Boolean(range)) &&
      row(costRangeName(plan), "–", ({costRange}) => (costRange ? describeCostRange(costRange) : "–")),
    priced && row(`Cost per tonne of ${countedName(all)} (${costs})`, "–", (option) => describeUnitCost(plan, option)),
    row(
      `Break-even yearly cost, if a tonne of ${countedName(all)} is worth ${formatMoney(prices.pollution)}`,
      "–",
      ({measures}) => describeCost(breakEven(measures, all.flows, prices)),
    ),
  ].filter((each) => each !== false);
  return html`<div class="options-table">${table({columns: ["Each year", "With no measure", ...options.map(({label}) => label)], rows}, "The plans side by side")}</div>`;
}

export function optionRows(all: Assessment, link: string): CsvCell[][] {
  const effect = ({avoided, co2, counted}: Pick<Option, "avoided" | "co2" | "counted">) => [avoided, co2, counted];
  const name = pollutantName(all);
  const counted = countedName(all);
  const ends = all.options.flatMap(({label, measures}) => {
    const note = spanNote(all.plan, measures);
    return note ? {about: label, notes: [note]} : [];
  });
  const atLowEnd = ends.length ? ", low end" : "";
  return [
    [
      "option",
      "measure",
      `avoided (t ${name}/yr)`,
      "CO₂ made (t/yr)",
      `counted (t ${counted}/yr)`,
      `cost${atLowEnd} ($/yr)`,
      `cost${atLowEnd} ($/t ${counted})`,
      "costs are",
      `avoided, lower (${all.baseline.rangeName})`,
      "avoided, upper",
      "remaining (t/yr)",
      `cost, lower (${costRangeName(all.plan)})`,
      "cost, upper",
    ],
    ...all.options.flatMap((option) => [
      [
        option.label,
        "all",
        ...effect(option),
        costOf(option),
        unitCostOf(option),
        costLabel(option.measures),
        option.interval?.[0],
        option.interval?.[1],
        option.remaining,
        ...(option.costRange ?? []),
      ],
      ...option.parts.map((part) => [
        option.label,
        part.measure.label,
        ...effect(part),
        ...(part.measure.priced === "none" ? ["NE", "NE"] : [part.cost, perTonne(part.cost, part.counted)]),
        costLabel([part.measure]),
        null,
        null,
        null,
        ...(part.measure.range ?? []),
      ]),
    ]),
    ...gatherNotes([all, ...ends]).map(({message}) => ["note", message]),
    ["link", link],
  ];
}

export function euTable({plan, options}: Assessment): HTMLElement | null {
  const rows = [{label: "With no measure", measures: []}, ...options].flatMap(({label, measures}) => {
    const rule = euRule(plan, measures);
    return rule
      ? [[label, describeVented(rule.vented), ...rule.limits.map(({met}) => (met ? "meets" : "misses"))]]
      : [];
  });
  const columns = [
    "Plan",
    "Methane vented for every 1,000 t of coal",
    ...VENTING_LIMITS.map(({year, limit}) => `Limit of ${limit} t from ${year}`),
  ];
  return rows.length ? table({columns, rows}, "The EU's venting limits") : null;
}
