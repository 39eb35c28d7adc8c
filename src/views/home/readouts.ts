// The three numbers above the drawing. Each is a link to its own page, with the same scenario.
import {html, pageUrl} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {queryOf} from "../../components/state/link.js";
import {Store} from "../../components/state/store.js";
import {formatExact, formatTonnes} from "../../core/model/format.js";
import type {Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {writeScenario} from "../../core/model/scenario.js";
import {exceededLayer} from "../scenes/pile.js";
import {SITE_FORM, type SiteResult} from "./site.js";

export const site = new Store(SITE_FORM);

const dust = (name: string, value: number) => quantity({name, value, unit: "t", pollutant: "pm10"});

function readout(title: string, page: string, source: {model: Model; values: Values}, text: HTMLElement): HTMLElement {
  const href = pageUrl(page, queryOf(writeScenario(source.model.inputs, source.values)));
  return html`<a href=${href}><strong>${title}</strong> ${text}</a>`;
}

/** The equation has no limit of supply. Where it gives more than the pile can lose, the limit leads. */
function pileText({pile}: SiteResult): HTMLElement {
  const equation = dust("pileDust", pile.outputs.dustMass);
  const layer = exceededLayer(pile);
  if (layer !== undefined) {
    return html`<span>${dust("layerDust", layer)} of dust is all that its surface holds. <small>The equation gives ${equation}.</small></span>`;
  }
  if (pile.outputs.m0 === 0) return html`<span>${equation} of dust, because the wind is too light</span>`;
  return html`<span>${equation} of dust from one hectare in ${formatExact(pile.values.age, "months")}</span>`;
}

function handlingText({handling: {values, outputs}}: SiteResult): HTMLElement {
  const coal = formatTonnes(values.tonnage);
  return html`<span>${dust("handlingDust", outputs.pm10)} of dust from moving ${coal}</span>`;
}

function pitText({pit: {values, outputs}}: SiteResult): HTMLElement {
  const gas = quantity({name: "pitMethane", value: outputs.ch4, unit: "t", pollutant: "ch4"});
  return html`<span>${gas} of methane from mining ${formatTonnes(values.surface)}</span>`;
}

export function readouts(result: SiteResult): HTMLElement {
  return html`<div class="readouts">
    ${readout("Coal pile", "pile", result.pile, pileText(result))}
    ${readout("Coal handling", "dust", result.handling, handlingText(result))}
    ${readout("Open pit", "methane", result.pit, pitText(result))}
  </div>`;
}
