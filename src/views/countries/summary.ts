import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {cautions, estimates, type Estimate} from "../../components/results/reliability.js";
import {GWP} from "../../core/methods/ipcc/gas.js";
import {formatPercent} from "../../core/model/format.js";
import {isKey, scale, type Value} from "../../core/model/value.js";
import {ESTIMATES} from "../../core/national/estimates.js";
import {emepInterval} from "../../core/national/series.js";
import {describeMethod, POLLUTANT_WORDS, pollutantName} from "./subject.js";
import {coverage, worldTotal, type View} from "./view.js";

const totalsOf = ({series, year}: View) => series.find((each) => each.year === year);

/** Names the mines that the total covers. */
function whoseMines(view: View): string {
  const {known, producers} = coverage(view.rows, view.column);
  const isWorldTotal = view.column === "ch4_iea_kt" && totalsOf(view)?.iea;
  if (known < producers && !isWorldTotal) return `the coal mines of ${known} of the ${producers} producing countries`;
  return view.dataset.kind === "full" ? "the world’s coal mines" : `the coal mines of ${producers} large producers`;
}

export function answer(view: View): HTMLElement {
  const {year, pollutant, column, outputs} = view;
  if (isKey(outputs.total)) {
    const why = totalsOf(view)
      ? `This estimate has no figures for ${year}. Choose another year or another estimate.`
      : `There is no total for ${year}, because the statistics cover less than 95 % of that year’s coal.`;
    return html`<span>${why}</span>`;
  }
  const total = quantity(
    {name: "total", value: outputs.total, unit: "t", pollutant},
    `of ${POLLUTANT_WORDS[pollutant].noun}`,
  );
  const about = pollutant === "ch4" ? "about" : "very roughly";
  const isRival = pollutant === "ch4" && column !== "ch4_best_kt";
  const method = isRival ? `, using ${describeMethod(view)}` : "";
  return html`<span>In ${year}, ${whoseMines(view)} emitted ${about} ${total}${method}.</span>`;
}

/** Only EMEP's factor has a range that holds for a sum of countries. That of methane is measured country by country. */
function emission({pollutant}: View, name: string, label: string, value: Value): Estimate {
  const interval = pollutant === "ch4" || isKey(value) || !value ? undefined : emepInterval(pollutant, value);
  return {name, label, value, unit: "t", pollutant, interval};
}

function headlineOf(view: View): Estimate[] {
  const {total, chosen, production} = view.outputs;
  return [
    emission(view, "total", `${pollutantName(view)}, all producers`, total),
    emission(view, "chosen", `${pollutantName(view)}, chosen countries`, chosen),
    {name: "production", label: "Coal mined, all producers", value: production, unit: "t", digits: 3},
  ];
}

/** What kept scenarios are compared by. */
export function keptFigures(view: View): Estimate[] {
  const chosen = view.emitters.filter(({code}) => view.chosen.some((each) => each.code === code));
  const own = chosen.map(({code, name, kt}) =>
    emission(view, code, `${pollutantName(view)}, ${name}`, scale(kt, 1000)),
  );
  return [...headlineOf(view), ...own];
}

/** Says so where a rival's total leaves producers out, as the IEA's does without its own total for the world. */
function partOf(view: View, estimate: View["estimate"]): string {
  const {known, producers} = coverage(view.rows, ESTIMATES[estimate].column);
  return known < producers && !totalsOf(view)?.iea ? `, for ${known} of the ${producers} countries` : "";
}

function rivalsOf(view: View): Estimate[] {
  if (view.pollutant !== "ch4") return [];
  return (["best", "iea", "fitted", "tier1"] as const)
    .filter((name) => name !== view.estimate)
    .map((name) => {
      const label = `The total using ${describeMethod({...view, estimate: name})}${partOf(view, name)}`;
      return emission(view, name, label, worldTotal(view, ESTIMATES[name].column));
    })
    .filter(({value}) => !isKey(value));
}

function describeReports(view: View): string {
  const totals = totalsOf(view);
  if (view.pollutant !== "ch4" || !totals) return "";
  if (view.estimate !== "best") return "If you need a figure to quote, choose the best estimate.";
  return `For ${formatPercent(100 * totals.reportedShare)} of the coal, the estimate is based on countries’ own reports.`;
}

/** The totals with their ranges and rivals, and the cautions. */
export function reliability(view: View): HTMLElement {
  const figures = headlineOf(view).toSpliced(1, 0, ...rivalsOf(view));
  return html`<div>
    ${estimates(figures, "95\u00a0% range of the factor")}${cautions(view)}
    <p>${describeReports(view)}</p>
  </div>`;
}

/** The year's totals of the other pollutants, by the best estimate and by EMEP's factors. */
export function otherEmissions(view: View): HTMLElement | string {
  const totals = totalsOf(view);
  if (!totals) return "";
  const gwp = GWP.of.AR5.value;
  const mass = (name: string, kt: number, words: string) => quantity({name, value: kt * 1000, unit: "t"}, words);
  return html`<span>Over 100 years, a tonne of methane warms the climate as much as ${gwp} tonnes of CO₂. Our best estimate
    for ${view.year} is therefore equal to ${mass("co2e", totals.best * gwp, "of CO₂")}. The same mines emitted very
    roughly ${mass("nmvoc", totals.nmvocKt, "of other organic gases")} (NMVOC) and ${mass("pm10", totals.pm10Kt, "of dust")}
    finer than 10 µm (PM10).</span>`;
}
