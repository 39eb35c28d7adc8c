import {formatInterval, formatPercent, formatQuantity} from "../../core/model/format.js";
import {GWP} from "../../core/methods/ipcc/gas.js";
import type {Headline, Totals} from "../../core/national/headline.js";
import {isKey} from "../../core/model/value.js";
import {estimateNote} from "../../core/national/estimate-notes.js";
import {ESTIMATES} from "../../core/national/estimates.js";
import {emepInterval} from "../../core/national/series.js";
import type {Point, Series} from "../../components/charts/series.js";
import {rivals} from "../../components/results/rivals.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {dataNotice} from "../countries/data-notice.js";
import {html, pageUrl} from "../../components/dom.js";
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {headline, type Stat} from "../../components/results/headline.js";

const CH4 = pollutantColour("ch4");
const source = "UNFCCC; US EIA; Global Energy Monitor";

function stats({best, nmvocKt, pm10Kt}: Totals): Stat[] {
  const gwp = GWP.of.AR5.value;
  const stat = (name: "ch4" | "co2e" | "nmvoc" | "pm10", label: string, kt: number, detail: string) => ({
    name,
    label,
    value: kt * 1e3,
    detail,
    unit: "t",
    colour: pollutantColour(name),
  });
  const screening = (name: "nmvoc" | "pm10", label: string, kt: number) => ({
    ...stat(
      name,
      label,
      kt,
      `rough: EMEP’s one factor allows ${formatInterval(emepInterval(name, kt * 1e3), "t", kt * 1e3)}`,
    ),
    digits: 2,
  });
  return [
    stat("ch4", "Methane", best, "our best estimate"),
    stat("co2e", "As CO₂e", best * gwp, `at a GWP of ${gwp}`),
    screening("nmvoc", "NMVOC, other organic gases", nmvocKt),
    screening("pm10", "PM10, dust below 10 µm", pm10Kt),
  ];
}

function seriesChart({series, dataset}: Headline): Chart {
  const line = (name: "best" | "tier1" | "iea", colour: string, mark?: Series["mark"]): Series => {
    const points = series.flatMap(({year, [name]: kt}): Point[] => (kt === null ? [] : [[year, kt * 1e3]]));
    return {label: ESTIMATES[name].label, colour, mark, points, current: name === "best" ? points.at(-1) : undefined};
  };
  return lineChart({
    title: "Default factors give far more than reports do",
    subtitle: "Methane from coal mining.",
    source: `${source}; IPCC; IEA`,
    x: {label: "Year", unit: "", domain: [dataset.firstYear, dataset.latestYear], year: true},
    y: {label: "Methane a year", unit: "t"},
    series: [line("best", CH4), line("tier1", COLOURS.neutral, "dashed"), line("iea", COLOURS.ink, "ring")].filter(
      ({points}) => points.length,
    ),
  });
}

function topChart({top, dataset}: Headline): Chart {
  return rowChart({
    title: `The largest emitters in ${dataset.latestYear}`,
    subtitle: "Best estimate, with the year of the report that it rests on.",
    source,
    label: "Methane",
    unit: "t",
    rows: top.map(({name, ch4_best_kt: kt, ch4_best_report_year: year}) => ({
      label: `${name} (${isKey(year) ? "fitted" : year})`,
      value: kt * 1e3,
      colour: CH4,
    })),
  });
}

/** The national data in four numbers. */
export function worldTotals({dataset, series}: Headline): HTMLElement {
  const totals = series.at(-1)!;
  const cards = headline();
  const others = rivals();
  cards.update(stats(totals));
  others.update(
    (["iea", "fitted", "tier1"] as const).flatMap((name) =>
      totals[name] === null ? [] : {name, label: ESTIMATES[name].label, value: totals[name] * 1e3},
    ),
  );
  const who = dataset.kind === "full" ? "The world" : `The ${dataset.producers} countries built in here`;
  return html`<div class="workbench overview">
    <p class="opening">${who} mined <b>${formatQuantity(totals.productionMt * 1e6, "t")}</b> of coal in ${dataset.latestYear}. That emitted about:</p>
    ${cards.element}${others.element}
    <p class="aside">For ${formatPercent(100 * totals.reportedShare)} of the coal, the methane rests on countries’ own reports, scaled by production. <a href=${pageUrl("accuracy")}>How good are the estimates?</a></p>
  </div>`;
}

export function worldCharts(data: Headline): HTMLElement {
  const figures = [seriesChart, topChart].map((chart) => figure(chart, {half: true}));
  const view = {...data, notes: [estimateNote("best", data.dataset.spreads)]};
  for (const each of figures) each.update(view);
  return html`<div class="workbench">
    <div class="results">${figures.map(({element}) => element)}</div>
    ${dataNotice(data.dataset)}
  </div>`;
}
