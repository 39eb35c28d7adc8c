import {describeBasis, ESTIMATES} from "../../core/national/estimates.js";
import {formatNumber} from "../../core/model/format.js";
import {inWords} from "../../core/model/prose.js";
import type {EmepPollutant} from "../../core/methods/emep/coal-tables.js";
import {explainGap, formatKt, nearest} from "../../core/national/gap.js";
import type {PageRow} from "../../core/national/page-rows.js";
import {emepInterval} from "../../core/national/series.js";
import {isKey, NOTATION_KEYS, type Value} from "../../core/model/value.js";
import {html} from "../../components/dom.js";
import {inCell, redrawn} from "../../components/state/panel.js";
import {table} from "../../components/results/table.js";
import type {Producer} from "./table.js";
import type {View} from "./view.js";

/** A figure with a few words under it. `data-cell` is the country's code and the column's name. */
function cell(id: string, kt: Value, detail = ""): HTMLElement {
  const figure = isKey(kt) ? kt : formatKt(kt);
  const words = isKey(kt) ? detail || NOTATION_KEYS[kt] : detail;
  return html`<span class="figure"><b data-cell=${id}>${figure}</b> <small>${words}</small></span>`;
}

/** Someone else's figure for the year or, failing that, for the nearest year, which is then named. */
function outside({code, rows}: Producer, column: Parameters<typeof nearest>[1], year: number, detail = "") {
  const own = rows.find((row) => row.year === year)?.[column] ?? "NE";
  const other = own === "NE" ? nearest(rows, column, year) : undefined;
  const id = `${code} ${column}`;
  if (other) return cell(id, other[column], [`for ${other.year}`, detail].filter(Boolean).join(", "));
  if (own === "NE") return cell(id, own, "not in this data");
  return cell(id, own, isKey(own) ? "" : detail);
}

function methaneCells(producer: Producer, row: PageRow, {dataset}: View): HTMLElement[] {
  const {code, vintage} = producer;
  const measured = (name: "fitted" | "tier1") => {
    const {column} = ESTIMATES[name];
    const ends = dataset.spreads[name].map((by) => formatNumber(by * row[column], 2));
    return cell(`${code} ${column}`, row[column], `range ${ends.join("–")}`);
  };
  return [
    cell(`${code} ch4_best_kt`, row.ch4_best_kt, `based on ${describeBasis(row)}`),
    outside(producer, "ch4_reported_kt", row.year, vintage ? `retrieved in ${vintage.retrieved}` : ""),
    measured("fitted"),
    measured("tier1"),
    outside(producer, "ch4_iea_kt", row.year),
  ];
}

function emepCells(producer: Producer, row: PageRow, pollutant: EmepPollutant): HTMLElement[] {
  const tier1 = `${pollutant}_kt` as const;
  const tier2 = `${pollutant}_tier2_kt` as const;
  const range = emepInterval(pollutant, row[tier1])
    .map((end) => formatNumber(end, 2))
    .join("–");
  const covered = pollutant === "nmvoc" ? "mining only" : "surface mining and handling only";
  return [
    cell(`${producer.code} ${tier1}`, row[tier1], `95\u00a0% range ${range}`),
    cell(`${producer.code} ${tier2}`, row[tier2], isKey(row[tier2]) ? "the types of mine are not known" : covered),
    ...(pollutant === "pm10" ? [outside(producer, "pm10_reported_kt", row.year)] : []),
  ];
}

const PRODUCTION_BASES = {statistics: "", interpolated: ", interpolated", chained: ", scaled from a later file"};

function headingsOf({pollutant}: View): string[] {
  if (pollutant === "ch4") return ["Best estimate", "Reported", "Fitted factors", "Tier\u00a01", "IEA"];
  return ["Tier\u00a01", "Tier\u00a02", ...(pollutant === "pm10" ? ["Reported"] : [])];
}

function comparisonTable(view: View): HTMLElement {
  const {pollutant, year} = view;
  const headings = headingsOf(view).map((heading) => `${heading} (kt)`);
  const rows = view.chosen.map((producer) => {
    const title = (coal: string) => html`<span class="figure"><b>${producer.name}</b> <small>${coal}</small></span>`;
    const row = producer.rows.find((each) => each.year === year);
    if (!row) return [title(`no production figure for ${year}`), ...headings.map(() => null)];
    const cells = pollutant === "ch4" ? methaneCells(producer, row, view) : emepCells(producer, row, pollutant);
    return [title(`${formatNumber(row.production_mt)} Mt of coal${PRODUCTION_BASES[row.production_basis]}`), ...cells];
  });
  return table({columns: ["Country", ...headings], rows}, "Estimates side by side");
}

function describeMethane({chosen}: View): string {
  const sentences = [
    "A report has no published uncertainty. The span between it and the figure of the International Energy Agency (IEA) shows how far experts disagree.",
    "Each range is wide enough to hold the reports of 80 % of the countries that we tested.",
  ];
  const exported = chosen.filter(({vintage}) => vintage?.unofficial).map(({name}) => name);
  const whose = exported.length === chosen.length ? "" : ` of ${inWords(exported)}`;
  if (exported.length) sentences.push(`The reports${whose} come from an unofficial export of the UNFCCC’s data.`);
  return sentences.join(" ");
}

function describeTable(view: View): string {
  const {pollutant} = view;
  if (pollutant === "ch4") return describeMethane(view);
  const sentences = [
    "Tier 1 uses one factor for every tonne of coal, and assumes no controls.",
    pollutant === "nmvoc"
      ? "Tier 2 has one factor for underground coal and one for surface coal. It has none for storage or handling."
      : "Tier 2 assumes that each tonne is handled once. It leaves out underground mining and storage, because no statistics give the holes drilled or the storage areas.",
  ];
  if (pollutant === "pm10") sentences.push("The reported figures are old. They were sent to EMEP up to about 2013.");
  return sentences.join(" ");
}

/** The chosen countries' estimates side by side. */
export function comparison(view: View): HTMLElement {
  if (!view.chosen.length) return html`<div class="comparison">Choose a country, by its name or on the map.</div>`;
  return html`<div class="comparison">${comparisonTable(view)}<p class="aside">${describeTable(view)}</p></div>`;
}

function reasons({chosen, year}: View): HTMLElement {
  const about = (producer: Producer) => html`<section data-gap=${producer.code}>
    <h3>${producer.name}</h3>
    <ul>${explainGap(producer, producer.rows, year).map((reason) => html`<li>${reason}</li>`)}</ul>
  </section>`;
  return html`<div>${chosen.length ? chosen.map(about) : html`<p>Choose a country first.</p>`}</div>`;
}

/** Why the estimates of methane differ, for each chosen country. */
export const whyTheyDiffer = (view: View) => inCell(reasons, () => redrawn(reasons), view);
