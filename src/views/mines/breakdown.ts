import {max} from "d3";
import {COLOURS} from "../../components/charts/colours.js";
import {html} from "../../components/dom.js";
import {breakdownOf, type Part} from "../../core/mines/breakdown.js";
import type {Evidence} from "../../core/mines/evidence.js";
import {formatQuantity} from "../../core/model/format.js";
import {KINDS} from "./kinds.js";
import type {View} from "./view.js";

/** A bar for each kind of evidence, and for the gas that no mine on the map is given. */
export function breakdown({mines, totals}: View): HTMLElement | string {
  const parts = breakdownOf(mines, totals);
  if (!parts.length) return "";
  const most = max(parts, ({kt}) => kt)!;

  function row({kind, label, kt}: Part) {
    const isTraced = kind in KINDS;
    const style = {width: `${(100 * kt) / most}%`, color: isTraced ? KINDS[kind as Evidence].colour : COLOURS.neutral};
    return html`<tr data-part=${kind}>
      <th scope="row">${label}</th>
      <td>${formatQuantity(kt * 1000, "t", 2)}</td>
      <td><span class=${isTraced ? "bar" : "bar hatched"} style=${style}></span></td>
    </tr>`;
  }

  return html`<table class="breakdown" aria-label="Methane by what its figure rests on">
    <tbody>${parts.map(row)}</tbody>
  </table>`;
}
