// The world's methane from coal mining: its total, its years and its largest emitters.
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart} from "../../components/charts/rows.js";
import type {Point, Series} from "../../components/charts/series.js";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {estimates} from "../../components/results/reliability.js";
import {GWP} from "../../core/methods/ipcc/gas.js";
import {formatPercent, formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {estimateNote} from "../../core/national/estimate-notes.js";
import {ESTIMATES} from "../../core/national/estimates.js";
import type {Headline} from "../../core/national/headline.js";

/** What data/headline.json holds. `countries` has each producer's best estimate for the latest year, the largest first. */
export interface WorldData extends Headline {
  readonly countries: readonly {readonly code: string; readonly name: string; readonly kt: number}[];
}

export const SOURCE = "UNFCCC; US EIA; Global Energy Monitor";

const CH4 = pollutantColour("ch4");

export function worldOf(data: WorldData) {
  return {...data, latest: data.series.at(-1)!, notes: [estimateNote("best", data.dataset.spreads)]};
}

export type WorldView = ReturnType<typeof worldOf>;

export function worldTotal({dataset, latest}: WorldView): HTMLElement {
  const mines = dataset.kind === "full" ? "The world’s coal mines" : `Coal mines in ${dataset.producers} countries`;
  const total = quantity({name: "ch4", value: latest.best * 1e3, unit: "t", pollutant: "ch4"}, "of methane");
  return html`<span>${mines} emitted about ${total} in ${latest.year}.</span>`;
}

/** The best estimate beside its rivals, and what it rests on. */
export function worldEstimates({latest}: WorldView): HTMLElement {
  const gwp = GWP.of.AR5.value;
  const warming = quantity({name: "co2e", value: latest.best * 1e3 * gwp, unit: "t"}, "of CO₂");
  const rows = (["best", "iea", "fitted", "tier1"] as const).flatMap((name) => {
    const kt = latest[name];
    return kt === null ? [] : [{name, label: ESTIMATES[name].label, value: kt * 1e3, unit: "t"}];
  });
  return html`<div>
    ${estimates(rows)}
    <p>These mines produced ${formatQuantity(latest.productionMt * 1e6, "t")} of coal. For ${formatPercent(100 * latest.reportedShare)} of that coal, the best estimate is based on the country’s own reports.</p>
    <p>At a global warming potential of ${gwp}, this methane warms the climate as much as ${warming}.</p>
  </div>`;
}

export function seriesChart({series, dataset}: WorldView): Chart {
  const line = (name: "best" | "tier1" | "iea", colour: string, mark?: Series["mark"]): Series => {
    const points = series.flatMap(({year, [name]: kt}): Point[] => (kt === null ? [] : [[year, kt * 1e3]]));
    return {label: ESTIMATES[name].label, colour, mark, points, current: name === "best" ? points.at(-1) : undefined};
  };
  const lines = [line("best", CH4), line("tier1", COLOURS.neutral, "dashed"), line("iea", COLOURS.ink, "ring")];
  return lineChart({
    title: "Methane from coal mining, year by year",
    subtitle: "The IPCC’s default factors (Tier 1) give far more than countries report.",
    source: `${SOURCE}; IPCC; IEA`,
    x: {label: "Year", unit: "", domain: [dataset.firstYear, dataset.latestYear], year: true},
    y: {label: "Methane per year", unit: "t"},
    digits: 2,
    series: lines.filter(({points}) => points.length),
  });
}

export function topChart({top, dataset}: WorldView): Chart {
  return rowChart({
    title: `The largest emitters in ${dataset.latestYear}`,
    subtitle: "The brackets give the year of the report that each estimate is based on.",
    source: SOURCE,
    label: "Methane",
    unit: "t",
    digits: 2,
    rows: top.map(({name, ch4_best_kt: kt, ch4_best_report_year: year}) => ({
      label: `${name} (${isKey(year) ? "no report used" : year})`,
      value: kt * 1e3,
      colour: CH4,
    })),
  });
}
