import {drop} from "../../core/methods/ap42/drop.js";
import {methane} from "../../core/methods/ipcc/methane.js";
import {pile} from "../../core/methods/pile/erosion.js";
import {FAMILIES} from "../../core/methods/registry.js";
import type {Inputs, ValuesOf} from "../../core/model/input.js";
import {evaluate, type Model, type Results} from "../../core/model/model.js";
import {requireScenario} from "../../core/model/scenario.js";
import {html, pageUrl} from "../../components/dom.js";
import {redrawn} from "../../components/state/panel.js";
import {handlingScene} from "../scenes/handling.js";
import {methaneScene} from "../scenes/methane.js";
import {pileScene} from "../scenes/pile.js";

/** A drawing of the scenario on which a model's page opens. */
function openingScene<I extends Inputs, R extends Results>(
  model: Model<I, R>,
  draw: (result: {values: ValuesOf<I>; outputs: R}, width: number) => Element,
): HTMLElement {
  const values = requireScenario(model, {});
  const scene = redrawn(draw, "scene");
  scene.update({values, outputs: evaluate(model, values).results});
  return scene.element;
}

/** The families that have a drawing, by the id of their first model. */
const SCENES: Readonly<Record<string, () => HTMLElement>> = {
  pile: () => openingScene(pile, pileScene),
  drop: () => openingScene(drop, handlingScene),
  methane: () => openingScene(methane, methaneScene),
};

function familyCard(name: string, models: readonly Model[]): HTMLElement {
  const item = ({id, title, summary}: Model) =>
    html`<li><a href=${pageUrl(`methods/${id}`)} title=${summary}>${title}</a></li>`;
  return html`<section class="panel">
    ${SCENES[models[0]!.id]?.()}
    <div><h2>${name}</h2><ul>${models.map(item)}</ul></div>
  </section>`;
}

/** A card for each family of methods. Those with a drawing come first. */
export function allMethods(): HTMLElement {
  const cards = Object.entries(FAMILIES).map(([name, models]) => familyCard(name, models));
  const drawn = cards.filter((card) => card.querySelector(".scene"));
  const plain = cards.filter((card) => !drawn.includes(card));
  return html`<div class="families">${drawn}${plain}</div>`;
}
