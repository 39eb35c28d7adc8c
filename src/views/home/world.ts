// The world's methane from coal mining: its total and its largest emitters.
import type {Chart} from "../../components/charts/chart.js";
import {pollutantColour} from "../../components/charts/colours.js";
import {rowChart} from "../../components/charts/rows.js";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {estimates} from "../../components/results/reliability.js";
import {GWP} from "../../core/methods/ipcc/gas.js";
import {formatPercent, formatQuantity} from "../../core/model/format.js";
import {kept} from "../../core/model/lists.js";
import type {Citable} from "../../core/model/methods-text.js";
import {creditFor} from "../../core/national/credit.js";
import {basisLabel, ESTIMATE_METHODS, ESTIMATES, type Estimate} from "../../core/national/estimates.js";
import type {CitedHeadline, Headline} from "../../core/national/headline.js";
import {worldNotes} from "../countries/world.js";

export function worldTotal({dataset, series}: Headline): HTMLElement {
  const latest = series.at(-1)!;
  const mines = dataset.kind === "full" ? "The world’s coal mines" : `Coal mines in ${dataset.producers} countries`;
  const total = quantity({name: "ch4", value: latest.best * 1e3, unit: "t", pollutant: "ch4"}, "of methane");
  return html`<span>${mines} emitted about ${total} in ${latest.year}.</span>`;
}

/** The best estimate beside its rivals, and what it rests on. */
export function worldEstimates({series}: Headline): HTMLElement {
  const latest = series.at(-1)!;
  const gwp = GWP.of.AR5.value;
  const warming = quantity({name: "co2e", value: latest.best * 1e3 * gwp, unit: "t"}, "of CO₂");
  const row = (name: Estimate, kt: number, label: string = ESTIMATES[name].label) => ({
    name,
    label,
    value: kt * 1e3,
    unit: "t",
  });
  const {count, kt} = latest.ieaCountries;
  const rows = kept([
    row("best", latest.best),
    latest.iea !== null && row("iea", latest.iea),
    latest.iea === null &&
      count > 0 &&
      row("iea", kt, `International Energy Agency (IEA), for ${count} of the countries`),
    row("fitted", latest.fitted, "With factors fitted to countries’ reports"),
    row("tier1", latest.tier1, "With the IPCC’s default factors (Tier 1)"),
  ]);
  return html`<div>
    ${estimates(rows)}
    <p>These mines produced ${formatQuantity(latest.productionMt * 1e6, "t")} of coal. For ${formatPercent(100 * latest.reportedShare)} of that coal, the best estimate is based on countries’ own reports.</p>
    <p>Over 100 years, a tonne of methane warms the climate as much as ${gwp} tonnes of CO₂. This methane is therefore equal to ${warming}.</p>
  </div>`;
}

export const worldData = ({dataset, sources}: CitedHeadline) => `The total uses ${creditFor(dataset, sources).data}.`;

const SITE_METHOD =
  "The example mine follows the Russian method for piles, the US drop equation for handling, and the IPCC’s default factors for methane.";

/** Home's citation covers the world's total and the example mine above it. */
export function citableOf(headline: CitedHeadline): Citable {
  const {sources, data} = creditFor(headline.dataset, [...headline.sources, "pile", "ap42Drop", "ipcc"]);
  const method = [worldTotal(headline).textContent, ESTIMATE_METHODS.best, SITE_METHOD];
  return {method, notes: worldNotes(headline), sources, data};
}

export function topChart({top, topSources, dataset}: CitedHeadline): Chart {
  return rowChart({
    title: `The largest emitters in ${dataset.latestYear}`,
    subtitle: "Where a country has no report for this year, we scale its latest report by the coal mined.",
    source: creditFor(dataset, topSources).line,
    label: "Methane",
    unit: "t",
    digits: 2,
    rows: top.map((row) => ({
      label: `${row.name} (${basisLabel(row)})`,
      value: row.ch4_best_kt * 1e3,
      colour: pollutantColour("ch4"),
    })),
  });
}
