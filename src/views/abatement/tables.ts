import type {Assessment, Option} from "../../core/abatement/assessment.js";
import type {Measure} from "../../core/abatement/measures.js";
import {euRule, VENTING_LIMITS} from "../../core/abatement/eu-rule.js";
import {
  COST_RANGE,
  costLabel,
  costOf,
  describeCost,
  describeCostRange,
  isPartlyPriced,
  unitCostOf,
} from "../../core/abatement/cost-wording.js";
import {breakEven} from "../../core/abatement/package.js";
import {countedName, pollutantName, shareCut} from "../../core/abatement/wording.js";
import {formatMoney, formatQuantity, formatInterval} from "../../core/model/format.js";
import {perTonne} from "../../core/methods/cost/measure-cost.js";
import type {CsvCell} from "../../io/csv.js";
import {html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";

const mass = (tonnes: number) => formatQuantity(tonnes, "t");

/** Lets a sum wrap before "million", so that many options fit a page, but not after its minus sign. */
const wrapping = (text: string) => text.replace(/\s(?=[a-z]+illion)/, " ").replace("−$", "−\u2060$");

/** The packages beside the baseline. */
export function optionsTable(all: Assessment): HTMLElement {
  const {options, prices} = all;
  const gas = prices.gwp !== null;
  const row = (label: string, baseline: string, cell: (option: Option) => string) => [
    label,
    baseline,
    ...options.map((option) => wrapping(cell(option))),
  ];
  const costs = costLabel(options.flatMap(({measures}) => measures));
  const some = (test: (measure: Measure) => boolean) => options.some(({measures}) => measures.some(test));
  const priced = some((measure) => measure.priced !== "none");
  const rows = [
    row(`Remaining ${pollutantName(all)}`, mass(all.total), ({remaining}) => mass(remaining)),
    row("Avoided", "–", ({avoided}) => `${mass(avoided)} (${shareCut(all, avoided)})`),
    row(all.baseline.rangeName, "–", ({interval, avoided}) =>
      interval ? formatInterval(interval, "t", avoided) : "–",
    ),
    gas && row("CO₂ from burning", "–", ({co2}) => mass(co2)),
    gas && row("CO₂ from gas used as fuel (not counted)", "–", ({co2Memo}) => mass(co2Memo)),
    gas && row("Net CO₂ equivalent (CO₂e) avoided", "–", ({counted}) => mass(counted)),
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
          `${describeCost(costOf(option))}${isPartlyPriced(option) ? ", and measures with no known cost" : ""}`,
      ),
    some(({range}) => Boolean(range)) &&
      row(COST_RANGE, "–", ({costRange}) => (costRange ? describeCostRange(costRange) : "–")),
    priced &&
      row(`Cost per tonne of ${countedName(all)} (${costs})`, "–", (option) => describeCost(unitCostOf(option))),
    row(`Highest cost that pays, at ${formatMoney(prices.pollution)} a tonne`, "–", ({measures}) =>
      describeCost(breakEven(measures, all.flows, prices)),
    ),
  ].filter((each) => each !== false);
  return html`<div class="options-table">${table({columns: ["Each year", "With no measure", ...options.map(({label}) => label)], rows}, "The plans side by side")}</div>`;
}

export function optionRows(all: Assessment, link: string): CsvCell[][] {
  const effect = ({avoided, co2, counted}: Pick<Option, "avoided" | "co2" | "counted">) => [avoided, co2, counted];
  const name = pollutantName(all);
  const counted = countedName(all);
  return [
    [
      "option",
      "measure",
      `avoided (t ${name}/yr)`,
      "CO₂ made (t/yr)",
      `counted (t ${counted}/yr)`,
      "cost ($/yr)",
      `cost ($/t ${counted})`,
      "costs are",
      `avoided, lower (${all.baseline.rangeName})`,
      "avoided, upper",
      "remaining (t/yr)",
      `cost, lower (${COST_RANGE})`,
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
      ]),
    ]),
    ...all.notes.map(({message}) => ["note", message]),
    ["link", link],
  ];
}

export function euTable({plan, options}: Assessment): HTMLElement | null {
  const rows = [{label: "With no measure", measures: []}, ...options].flatMap(({label, measures}) => {
    const rule = euRule(plan, measures);
    return rule ? [[label, rule.vented, ...rule.limits.map(({met}) => (met ? "meets" : "misses"))]] : [];
  });
  const columns = [
    "Plan",
    "Methane vented (t per 1,000 t of coal)",
    ...VENTING_LIMITS.map(({year, limit}) => `Limit of ${limit} from ${year}`),
  ];
  return rows.length ? table({columns, rows}, "The EU's venting limits") : null;
}
