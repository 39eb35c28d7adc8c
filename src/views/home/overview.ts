import {formatNumber, formatQuantity} from "../../core/model/format.js";
import {GWP} from "../../core/methods/ipcc/gas.js";
import type {Headline} from "../../core/national/headline.js";
import {SOURCES} from "../../core/model/sources.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {dataNotice} from "../countries/data-notice.js";
import {html} from "../../components/dom.js";
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {headline, type Stat} from "../../components/results/headline.js";

const CH4 = pollutantColour("ch4");
const source = `US EIA; Global Energy Monitor; ${SOURCES.ipcc.short}`;

function stats({totals}: Headline): Stat[] {
  const [ch4, gwp] = [totals.ch4Kt * 1e3, GWP.of.AR5.value];
  const range = `${formatNumber(totals.ch4LowKt / 1e3)}–${formatQuantity(totals.ch4HighKt * 1e3, "t")}`;
  const stat = (name: "ch4" | "co2e" | "nmvoc" | "pm10", label: string, value: number, detail: string) => ({
    name,
    label,
    value,
    detail,
    unit: "t",
    colour: pollutantColour(name),
  });
  return [
    stat("ch4", "Methane", ch4, `low to high class: ${range}`),
    stat("co2e", "As CO₂e", ch4 * gwp, `at a GWP of ${gwp}`),
    stat("nmvoc", "NMVOC", totals.nmvocKt * 1e3, "other organic gases"),
    stat("pm10", "PM10", totals.pm10Kt * 1e3, "dust below 10 µm"),
  ];
}

function caveat({totals: {calibrated, ieaKt}}: Headline): string {
  const mass = (kt: number) => formatQuantity(kt * 1e3, "t");
  return [
    "These are Tier 1 estimates: tonnes of coal times default factors.",
    calibrated &&
      `For the ${calibrated.countries} countries with a report of their own, Tier 1 gives ${mass(calibrated.tier1Kt)} of methane, while their reports imply ${mass(calibrated.ch4Kt)}.`,
    ieaKt !== null && `The IEA puts the world at ${mass(ieaKt)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function seriesChart({series, dataset}: Headline): Chart {
  const line = (label: string, colour: string, key: "undergroundKt" | "surfaceKt") => {
    const points = series.map((row) => [row.year, row[key] * 1e3] as const);
    return {label, colour, points, current: points.at(-1)};
  };
  return lineChart({
    title: "Most of the methane comes from underground",
    subtitle: "Tier 1, with the 2024 mix of mines in every year.",
    source,
    x: {label: "Year", unit: "", domain: [dataset.firstYear, dataset.latestYear], year: true},
    y: {label: "Methane a year", unit: "t"},
    series: [line("Underground", CH4, "undergroundKt"), line("Surface", COLOURS.coal, "surfaceKt")],
  });
}

function topChart({top, dataset}: Headline): Chart {
  return rowChart({
    title: `The largest emitters in ${dataset.latestYear}`,
    subtitle: "Tier 1 methane from mining and post-mining.",
    source,
    label: "Methane",
    unit: "t",
    rows: top.slice(0, 7).map(({name, ch4Kt}) => ({label: name, value: ch4Kt * 1e3, colour: CH4})),
  });
}

/** The national data in four numbers. */
export function worldTotals(data: Headline): HTMLElement {
  const {dataset, totals} = data;
  const cards = headline();
  cards.update(stats(data));
  const who = dataset.kind === "full" ? "The world" : `${dataset.producers} countries`;
  return html`<div class="workbench overview">
    <p class="opening">${who} mined <b>${formatQuantity(totals.productionMt * 1e6, "t")}</b> of coal in ${dataset.latestYear}. By the default factors, that emitted:</p>
    ${cards.element}
    <p class="aside">${caveat(data)}</p>
  </div>`;
}

export function worldCharts(data: Headline): HTMLElement {
  const figures = [seriesChart, topChart].map((chart) => figure(chart, {half: true}));
  for (const each of figures) each.update(data);
  return html`<div class="workbench">
    <div class="results">${figures.map(({element}) => element)}</div>
    ${dataNotice(data.dataset)}
  </div>`;
}
