import {formatPercent, formatTonnes} from "../../core/model/format.js";
import {methane as model} from "../../core/methods/ipcc/methane.js";
import {html} from "../../components/dom.js";
import {Explorer} from "../../components/frame/explore.js";
import {amount} from "../../components/results/amount.js";
import type {MethaneView} from "./charts.js";

export const methane = new Explorer({
  model,
  first: ["underground", "depth", "surface", "overburden", "capture", "flared", "used"],
  headline: ["ch4", "co2", "co2e"],
  // A basin's mean or an own factor has no published interval, and one without it would look far too sure.
  spreads: ({factors, ownUnderground, ownSurface}) =>
    (factors === "ipcc" || factors === "interpolated") && (ownUnderground ?? ownSurface) === null ? {} : undefined,
});

function effectOfCapture({outputs: {captured, ch4, released}}: MethaneView): string {
  if (ch4 < released)
    return `Burning the captured gas cuts the emission by ${formatPercent(100 * (1 - ch4 / released))}.`;
  return captured > 0 ? "Captured gas counts too, until it is flared or used." : "";
}

export function answer(result: MethaneView): HTMLElement | string {
  const tonnes = result.values.underground + result.values.surface;
  if (!tonnes && result.outputs.released === 0) return "No coal is mined, so no methane is released.";
  const coal = formatTonnes(tonnes);
  return html`<span>Mining ${coal} of coal emits about ${amount(result, "ch4", "of methane")}. ${effectOfCapture(result)}</span>`;
}
