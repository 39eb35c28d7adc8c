import {sum as total} from "d3";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {cautions, estimates, type Estimate} from "../../components/results/reliability.js";
import {hasEvidenceOfGas, periodOf, sourcesOf} from "../../core/mines/evidence.js";
import {explainFigure} from "../../core/mines/profile.js";
import type {MineRow} from "../../core/mines/rows.js";
import {describeMatched, describeUntraced} from "../../core/mines/wording.js";
import type {Range} from "../../core/model/factor.js";
import {formatNumber, formatPercent, formatQuantity} from "../../core/model/format.js";
import type {Citable} from "../../core/model/methods-text.js";
import {isKey, scale} from "../../core/model/value.js";
import {creditFor} from "../../core/national/credit.js";
import type {Atlas, View} from "./view.js";

const count = (n: number) => formatNumber(n, 9);
const counted = (n: number) => `${count(n)} ${n === 1 ? "mine" : "mines"}`;

/** A report earns three figures, and an estimate two. */
export const digitsOf = ({ch4_basis}: MineRow) => (ch4_basis === "reported" ? 3 : 2);

/** In t. */
function rangeOf({ch4_low_kt: low, ch4_high_kt: high}: MineRow): Range | undefined {
  return isKey(low) || isKey(high) || !high ? undefined : [low * 1000, high * 1000];
}

export const methaneOf = ({outputs, chosen}: View): Estimate => ({
  name: "ch4",
  label: "Methane in a year",
  value: outputs.ch4,
  unit: "t",
  pollutant: "ch4",
  digits: chosen && digitsOf(chosen),
  interval: chosen && rangeOf(chosen),
});

const untracedIn = ({totals}: View) => total(totals, ({untraced}) => untraced);

/** A mine that leads by its size alone is not named. */
function leader({mines}: View): string {
  const [first, second] = mines;
  return first && second && hasEvidenceOfGas(first) ? `, and ${first.name} emits the most` : "";
}

/** Gas that is not traced changes the answer, so it comes first. */
function secondSentence(view: View): string {
  const untraced = formatQuantity(untracedIn(view) * 1000, "t", 2);
  const whole = formatQuantity(total(view.totals, ({kt}) => kt) * 1000, "t", 2);
  const owner = view.totals.length === 1 ? "Their country emits" : "Their countries emit";
  // Beside a few example mines of many countries, this sum would puzzle more than it explains.
  const isComparable = view.atlas.dataset.kind === "full" || view.totals.length === 1;
  if (untracedIn(view) && isComparable) return `${owner} ${whole}, of which ${untraced} cannot be traced to a mine.`;
  const {half} = view.outputs;
  if (!half || view.mines.length < 2) return "";
  return half === 1 ? "The largest emits at least half of it." : `The ${count(half)} largest emit half of it.`;
}

function answerForMine(mine: MineRow, methane: Node): HTMLElement {
  if (isKey(mine.ch4_kt)) return html`<span>We have no figure for the methane of ${mine.name}.</span>`;
  if (mine.ch4_basis === "reported") return html`<span>${mine.name} reported ${methane} for ${periodOf(mine)}.</span>`;
  if (mine.ch4_basis === "country-factor")
    return html`<span>From its size alone, we estimate that ${mine.name} emits about ${methane} a year.</span>`;
  return html`<span>We estimate that ${mine.name} emits about ${methane} a year.</span>`;
}

export function answer(view: View): HTMLElement {
  const {mines, chosen, outputs} = view;
  const methane = quantity(methaneOf(view), "of methane");
  if (chosen) return answerForMine(chosen, methane);
  if (!mines.length) return html`<span>No mine matches your search. Try fewer filters, or include idle mines.</span>`;
  const these = mines.length === 1 ? "this mine" : `these ${counted(mines.length)}`;
  if (isKey(outputs.ch4)) return html`<span>We have no figure for the methane of ${these}.</span>`;
  const kind = view.atlas.dataset.kind === "full" ? "mines" : "example mines";
  const subject = mines.length === 1 ? "This mine emits" : `These ${count(mines.length)} ${kind} emit`;
  return html`<span>${subject} about ${methane} a year${leader(view)}. ${secondSentence(view)}</span>`;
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
      : "The built-in data has only a few mines of each country: the largest emitters, and some well-known others.";
  return html`<div>
    ${estimates(figures, "Likely range")}${cautions(view)}
    <p class="matched">${reports}</p>
  </div>`;
}

function amongPeers({name, country, ch4_kt: kt}: MineRow, {all, totals, nameOf}: Atlas): string {
  const whole = totals[country]?.kt;
  if (isKey(kt) || !whole) return "";
  const peers = all.filter((each) => each.country === country && !isKey(each.ch4_kt));
  const rank = peers.filter((each) => Number(each.ch4_kt) > kt).length + 1;
  const share = formatPercent((100 * kt) / whole);
  return `${name} is number ${count(rank)} of the ${counted(peers.length)} in ${nameOf(country)} that have a figure. It emits ${share} of that country’s coal mine methane.`;
}

function describeTotal(view: View): string {
  const {totals, values, atlas} = view;
  if (!totals.length) return "";
  const everywhere = atlas.dataset.kind === "full" ? "the world" : `these ${totals.length} countries`;
  const place = values.country ? atlas.nameOf(values.country) : everywhere;
  const kt = total(totals, (each) => each.kt);
  const estimate = `Our best estimate for ${place} in ${atlas.year} is ${formatQuantity(kt * 1000, "t", 2)}.`;
  return untracedIn(view) ? `${estimate} ${describeUntraced(untracedIn(view), kt)}` : estimate;
}

/** How the chosen mine and the mines on the map compare with the best estimate for their country or for the world. */
export function standing(view: View): string {
  const unknown = view.mines.filter(({ch4_kt}) => isKey(ch4_kt)).length;
  const sentences = [view.chosen && amongPeers(view.chosen, view.atlas), describeTotal(view)];
  if (unknown) sentences.push(`We have no figure for ${counted(unknown)}.`);
  return sentences.filter(Boolean).join(" ");
}

const METHOD =
  "A mine's methane comes from its own report where it has one. Otherwise it comes from Kazakhstan's official factors, from a low-gas rating, or from the mine's coal at its country's average, which a reporting threshold may limit.";

export function citableOf(view: View): Citable {
  const {chosen, mines, totals, atlas, notes} = view;
  const result = answer(view).textContent.trim();
  const method = chosen ? [result, explainFigure(chosen)] : [METHOD, result, describeTotal(view)];
  const national = chosen ? [] : totals.flatMap(({sources}) => sources);
  const used = [...sourcesOf(chosen ? [chosen] : mines, atlas), ...national];
  const {sources, data} = creditFor(atlas.dataset, used);
  return {method: method.filter(Boolean), notes, sources, data};
}
