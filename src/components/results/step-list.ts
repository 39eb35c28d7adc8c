import {formatTerm, substituted, symbolic, type Step} from "../../core/model/steps.js";
import {html} from "../dom.js";

/** A subscript; or a power, which is a number, a symbol or a bracket nested up to two deep. */
const SCRIPT =
  /(_[\p{L}\d]+|\^(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|−?[\p{L}\d.,×⁻⁰-⁹]*[\p{L}\d⁰-⁹](?:\u00a0[\p{L}%]+)?))/u;

/** Sets the `_` and `^` of a step's text as subscripts and superscripts. */
export function scripted(text: string): (string | HTMLElement)[] {
  return text.split(SCRIPT).map((part, i) => {
    if (i % 2 === 0) return part;
    if (part.startsWith("_")) return html`<sub>${part.slice(1)}</sub>`;
    return html`<sup>${scripted(part.slice(1).replace(/^\((.*)\)$/, "$1"))}</sup>`;
  });
}

function stepItem({title, result, formula, why}: Step): HTMLElement {
  const sides = formula ? [...new Set([symbolic(formula), substituted(formula)])] : [];
  return html`<li>
    <span class="title">${title}</span>
    <span class="working">${scripted(result.symbol)}${sides.map((side) => html`<span> = ${scripted(side)}</span>`)}<span> = <b>${formatTerm(result)}</b></span></span>
    ${why && html`<span class="why">${scripted(why)}</span>`}
  </li>`;
}

/** Each step in symbols, then with the reader's numbers and units. */
export function stepList(steps: readonly Step[]): HTMLElement {
  return html`<ol class="steps">${steps.map(stepItem)}</ol>`;
}
