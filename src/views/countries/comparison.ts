import {describeBasis, ESTIMATES} from "../../core/national/estimates.js";
import {formatNumber} from "../../core/model/format.js";
import type {EmepPollutant} from "../../core/methods/emep/coal-tables.js";
import {explainGap, formatKt, nearest} from "../../core/national/gap.js";
import {emepInterval, type NationalRow} from "../../core/national/series.js";
import {isKey, NOTATION_KEYS, type Value} from "../../core/model/value.js";
import {html, pageUrl} from "../../components/dom.js";
import {describeChange} from "../../components/results/headline.js";
import {panel, type Panel} from "../../components/state/panel.js";
import {table} from "../../components/results/table.js";
import {pollutantName, type Producer, type View} from "./view.js";

/** A figure with a few words under it. `data-cell` is the country's code and the column's name. */
function cell(id: string, kt: Value, detail = ""): HTMLElement {
  const [figure, words] = isKey(kt) ? [kt, detail || NOTATION_KEYS[kt]] : [formatKt(kt), detail];
  return html`<span class="figure"><b data-cell=${id}>${figure}</b> <small>${words}</small></span>`;
}

/** Someone else's figure for the year or, failing that, for the nearest year, which is then named. */
function outside({code, rows}: Producer, column: Parameters<typeof nearest>[1], year: number, detail = "") {
  const own = rows.find((row) => row.year === year)?.[column] ?? "NE";
  const other = own === "NE" ? nearest(rows, column, year) : undefined;
  const id = `${code} ${column}`;
  if (other) return cell(id, other[column], [`in ${other.year}`, detail].filter(Boolean).join(", "));
  return own === "NE" ? cell(id, own, "not in this data") : cell(id, own, isKey(own) ? "" : detail);
}

function methaneCells(producer: Producer, row: NationalRow, {national}: View): HTMLElement[] {
  const {code, vintage} = producer;
  const measured = (name: "fitted" | "tier1") => {
    const {column} = ESTIMATES[name];
    const ends = national.dataset.spreads[name].map((by) => formatNumber(by * row[column], 2));
    return cell(`${code} ${column}`, row[column], ends.join("–"));
  };
  return [
    cell(`${code} ch4_best_kt`, row.ch4_best_kt, describeBasis(row)),
    outside(producer, "ch4_reported_kt", row.year, vintage ? `as of ${vintage.retrieved}` : ""),
    measured("fitted"),
    measured("tier1"),
    outside(producer, "ch4_iea_kt", row.year),
  ];
}

function emepCells(producer: Producer, row: NationalRow, pollutant: EmepPollutant): HTMLElement[] {
  const [tier1, tier2] = [`${pollutant}_kt`, `${pollutant}_tier2_kt`] as const;
  const range = emepInterval(pollutant, row[tier1])
    .map((end) => formatNumber(end, 2))
    .join("–");
  const covered = pollutant === "nmvoc" ? "mining only" : "open cast and handling only";
  return [
    cell(`${producer.code} ${tier1}`, row[tier1], `factor’s 95\u00a0%: ${range}`),
    cell(`${producer.code} ${tier2}`, row[tier2], isKey(row[tier2]) ? "split not known" : covered),
    ...(pollutant === "pm10" ? [outside(producer, "pm10_reported_kt", row.year)] : []),
  ];
}

function comparisonTable(view: View): HTMLElement {
  const {pollutant, baseline, year} = view;
  const figures =
    pollutant === "ch4"
      ? ["Best estimate (kt)", "Reported (kt)", "Fitted (kt)", "Tier\u00a01 (kt)", "IEA (kt)"]
      : ["EMEP Tier\u00a01 (kt)", "Tier 2 (kt)", ...(pollutant === "pm10" ? ["Reported (kt)"] : [])];
  const columns = ["Country", ...figures, ...(baseline ? [`Against baseline (${baseline.year})`] : [])];
  const rows = view.chosen.map((producer) => {
    const {code, name} = producer;
    const row = producer.rows.find((each) => each.year === year);
    const marks = row && row.production_basis !== "statistics" ? `, ${row.production_basis}` : "";
    const coal = row ? `${formatNumber(row.production_mt)} Mt of coal${marks}` : `no production figure for ${year}`;
    const title = html`<span class="figure"><b>${name}</b> <small>${coal}</small></span>`;
    if (!row) return [title, ...columns.slice(1).map(() => null)];
    const cells = pollutant === "ch4" ? methaneCells(producer, row, view) : emepCells(producer, row, pollutant);
    return [title, ...cells, ...(baseline ? [describeChange(view.figureOf(code), baseline.figureOf(code), "kt")] : [])];
  });
  return table({columns, rows}, "Estimates side by side");
}

/** `open` holds the codes of the explanations that are unfolded, and outlasts a redraw. */
function gap(producer: Producer, year: number, open: Set<string>): HTMLElement {
  const {code, name, rows} = producer;
  const reasons = explainGap(producer, rows, year);
  const remember = () => (element.open ? open.add(code) : open.delete(code));
  const element = html<HTMLDetailsElement>`<details data-gap=${code} open=${open.has(code)} ontoggle=${remember}>
    <summary>Why they differ for ${name}</summary>
    <ul>${reasons.map((reason) => html`<li>${reason}</li>`)}</ul>
  </details>`;
  return element;
}

function gaps({pollutant, chosen, year}: View, open: Set<string>): HTMLElement[] {
  if (pollutant === "ch4") {
    return [
      html`<p class="aside">None of these is the truth. The ranges are measured: they would hold 80 % of countries’ reports. <a href=${pageUrl("accuracy")}>How good are the estimates?</a></p>`,
      ...chosen.map((producer) => gap(producer, year, open)),
    ];
  }
  const tier2 =
    pollutant === "nmvoc"
      ? "Tier 2 has one factor for underground and one for open-cast coal, and none for storage or handling (NE)."
      : "Tier 2 covers open-cast mining and one handling of each tonne. Underground mining and storage are not estimated (NE), as they need holes drilled and storage areas.";
  const reported = pollutant === "pm10" ? " Reported figures are old submissions to EMEP, up to about 2013." : "";
  return [html`<p class="aside">Tier 1 is one factor on every tonne, with no abatement. ${tier2}${reported}</p>`];
}

/** The chosen countries' estimates side by side, and why they differ. */
export function comparison(): Panel<View> {
  const element = html`<section class="comparison"></section>`;
  const open = new Set<string>();
  return panel(element, (view: View) => {
    element.replaceChildren(
      html`<h2>${pollutantName(view)} in ${view.year}: the estimates side by side</h2>`,
      ...(view.chosen.length
        ? [comparisonTable(view), ...gaps(view, open)]
        : [html`<p>Choose a country, by its name or on the map, to see its figures and its series.</p>`]),
    );
  });
}
