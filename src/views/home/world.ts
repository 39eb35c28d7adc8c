// The world's methane from coal mining: its total and its largest emitters.
import type {Chart} from "../../components/charts/chart.js";
import {pollutantColour} from "../../components/charts/colours.js";
import {rowChart} from "../../components/charts/rows.js";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {estimates} from "../../components/results/reliability.js";
import {GWP} from "../../core/methods/ipcc/gas.js";
import {formatPercent, formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {ESTIMATES} from "../../core/national/estimates.js";
import type {Headline} from "../../core/national/headline.js";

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

export function topChart({top, dataset}: Headline): Chart {
  return rowChart({
    title: `The largest emitters in ${dataset.latestYear}`,
    subtitle: "The brackets give the year of the report that each estimate is based on.",
    source: "UNFCCC; US EIA; Global Energy Monitor",
    label: "Methane",
    unit: "t",
    digits: 2,
    rows: top.map(({name, ch4_best_kt: kt, ch4_best_report_year: year}) => ({
      label: `${name} (${isKey(year) ? "no report used" : year})`,
      value: kt * 1e3,
      colour: pollutantColour("ch4"),
    })),
  });
}
