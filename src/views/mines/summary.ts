import {sum as total} from "d3";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {cautions, estimates, type Estimate} from "../../components/results/reliability.js";
import type {MineRow} from "../../core/mines/rows.js";
import {describeMatched} from "../../core/mines/wording.js";
import type {Range} from "../../core/model/factor.js";
import {formatNumber, formatPercent, formatQuantity} from "../../core/model/format.js";
import type {Citable} from "../../core/model/methods-text.js";
import {SOURCES} from "../../core/model/sources.js";
import {isKey, scale} from "../../core/model/value.js";
import {dataDates} from "../../core/national/data-dates.js";
import type {Atlas, View} from "./view.js";

const count = (n: number) => formatNumber(n, 9);
const counted = (n: number) => `${count(n)} ${n === 1 ? "mine" : "mines"}`;
const mass = (kt: number) => formatQuantity(kt * 1000, "t");

/** A report earns three figures, and an estimate two. */
export const digitsOf = ({ch4_basis}: MineRow) => (ch4_basis === "reported" ? 3 : 2);

/** In t. */
function rangeOf({ch4_low_kt: low, ch4_high_kt: high}: MineRow): Range | undefined {
  return isKey(low) || isKey(high) || !high ? undefined : [low * 1000, high * 1000];
}

const methaneOf = ({outputs, chosen}: View): Estimate => ({
  name: "ch4",
  label: "Methane in a year",
  value: outputs.ch4,
  unit: "t",
  pollutant: "ch4",
  digits: chosen && digitsOf(chosen),
  interval: chosen && rangeOf(chosen),
});

function describeHalf({mines, outputs: {half}}: View): string {
  if (!half || mines.length < 2) return "";
  return half === 1 ? "The largest emitted at least half of it." : `The ${count(half)} largest emitted half of it.`;
}

export function answer(view: View): HTMLElement {
  const {mines, chosen, outputs, atlas} = view;
  const methane = quantity(methaneOf(view), "of methane");
  if (chosen) {
    if (isKey(outputs.ch4)) return html`<span>We have no figure for the methane of ${chosen.name}.</span>`;
    if (chosen.ch4_basis === "reported") return html`<span>${chosen.name} reports ${methane} a year.</span>`;
    return html`<span>We estimate that ${chosen.name} emits about ${methane} a year.</span>`;
  }
  if (!mines.length) return html`<span>No mine matches your search. Try fewer filters, or include idle mines.</span>`;
  const these = mines.length === 1 ? "this mine" : `these ${counted(mines.length)}`;
  if (isKey(outputs.ch4)) return html`<span>We have no figure for the methane of ${these}.</span>`;
  return html`<span>In ${atlas.year}, ${these} emitted about ${methane}. ${describeHalf(view)}</span>`;
}

function coalOf({status, output_basis, output_mt}: MineRow): Estimate {
  const kind = output_basis === "capacity" ? "Coal that it can mine in a year" : "Coal mined in a year";
  const label = status === "mothballed" ? `${kind}, when it was last working` : kind;
  return {name: "coal", label, value: scale(output_mt, 1e6), unit: "t", digits: 3};
}

/** The figures with any range, the cautions, and how many reports were used. */
export function reliability(view: View): HTMLElement {
  const {outputs, chosen, atlas} = view;
  const figures: Estimate[] = [
    methaneOf(view),
    {name: "abatable", label: "Methane that could be avoided, at any cost", value: outputs.abatable, unit: "t"},
    chosen
      ? coalOf(chosen)
      : {name: "half", label: "Mines that emit half of the methane", value: outputs.half || "NA", unit: "", digits: 9},
  ];
  const reports =
    atlas.dataset.kind === "full"
      ? atlas.matched.map(describeMatched).join(" ")
      : "The built-in data has only a few well-known mines of each country.";
  return html`<div>
    ${estimates(figures, "Range that holds 80\u00a0% of reports")}${cautions(view)}
    <p class="matched">${reports}</p>
  </div>`;
}

function amongPeers({name, country, ch4_kt: kt}: MineRow, {all, totals, nameOf}: Atlas): string {
  const whole = totals[country]?.kt;
  if (isKey(kt) || !whole) return "";
  const peers = all.filter((each) => each.country === country && !isKey(each.ch4_kt));
  const rank = peers.filter((each) => Number(each.ch4_kt) > kt).length + 1;
  const share = formatPercent((100 * kt) / whole);
  return `${name} is number ${count(rank)} of the ${counted(peers.length)} listed in ${nameOf(country)}. It emits ${share} of our best estimate for that country, which is ${mass(whole)}.`;
}

/** It is empty where the filters leave only a part of a country. */
function withinEstimate({values: {country, basin, type, search}, outputs, atlas}: View): string {
  const totals = country ? [atlas.totals[country] ?? []].flat() : Object.values(atlas.totals);
  if (basin || type !== "all" || search.trim() || !totals.length) return "";
  const everywhere = atlas.dataset.kind === "full" ? "the world" : `these ${totals.length} countries`;
  const estimate = `Our best estimate for ${country ? atlas.nameOf(country) : everywhere} is ${mass(total(totals, ({kt}) => kt))}.`;
  if (isKey(outputs.ch4)) return `${estimate} None of it comes from a listed mine.`;
  const notListed = total(totals, (each) => each.notListed);
  const closed = total(totals, (each) => each.closed);
  const parts = [`${formatQuantity(outputs.ch4, "t")} from these mines`];
  if (notListed) parts.push(`${mass(notListed)} from mines that are not listed`);
  if (closed) parts.push(`${mass(closed)} from closed mines`);
  return `${estimate} It includes ${new Intl.ListFormat("en-GB").format(parts)}.`;
}

/** How the chosen mine, or the mines on the map, compare with the best estimate for their country or for the world. */
export function standing(view: View): string {
  if (view.chosen) return amongPeers(view.chosen, view.atlas);
  const unknown = view.mines.filter(({ch4_kt}) => isKey(ch4_kt)).length;
  return `${withinEstimate(view)} ${unknown ? `We have no figure for ${counted(unknown)}.` : ""}`.trim();
}

const METHOD =
  "A mine's methane is taken from its own report where it has one. Otherwise it is the mine's coal, multiplied by its country's average for that type of mine.";

export const citableOf = (view: View): Citable => ({
  method: [METHOD, answer(view).textContent.trim(), standing(view)].filter(Boolean),
  notes: view.notes,
  sources: [SOURCES.gem, SOURCES.unfccc, SOURCES.eia],
  data: dataDates(view.atlas.dataset),
});
