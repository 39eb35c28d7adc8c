import {reshaped, SHAPES, writeDistribution, type Distribution, type Shape} from "../../core/analysis/distribution.js";
import type {NumberInput} from "../../core/model/input.js";
import type {Offer} from "../../components/inputs/control.js";
import {button, html, setText} from "../../components/dom.js";

const CAPTIONS: Record<string, string> = {"standard deviation": "SD", "geometric standard deviation": "geometric SD"};

/** A distribution's shape and parameters. It holds no state: it offers them as text, and shows what it is given. */
export function rangeControl(name: string, input: NumberInput, offer: Offer, fix: () => void) {
  let shown: Distribution | undefined;
  const error = html`<p class="error" role="alert"></p>`;
  const fields = html`<div class="parameters"></div>`;
  const boxes = () => [...fields.querySelectorAll("input")];
  const send = (text: string) => {
    const [problem] = offer(text);
    setText(error, problem ? `Not used: ${problem.message}` : "");
  };
  const shape = html<HTMLSelectElement>`<select aria-label=${`${input.label}: distribution`}>
    ${Object.keys(SHAPES).map((each) => html`<option>${each}</option>`)}
  </select>`;
  shape.onchange = () => {
    send(writeDistribution(reshaped(shown!, shape.value as Shape, input.limits)));
    shape.value = shown!.shape;
  };
  fields.onchange = () => send([shown!.shape, ...boxes().map(({value}) => value)].join(":"));
  const field = (caption: string) =>
    html`<label>${CAPTIONS[caption] ?? caption}<input type="text" inputmode="decimal" autocomplete="off" aria-label=${`${input.label}: ${CAPTIONS[caption] ?? caption}`}></label>`;
  const remove = button("Fix", fix);
  remove.ariaLabel = `Fix ${input.label} at its median`;
  return {
    element: html`<div class="control range" data-range=${name}>
      <div class="line"><b class="name">${input.label} <span class="unit">${input.unit}</span></b><span class="entry">${shape} ${remove}</span></div>
      ${fields}${error}
    </div>`,
    show(distribution: Distribution) {
      if (distribution.shape !== shown?.shape) fields.replaceChildren(...SHAPES[distribution.shape].map(field));
      else if (writeDistribution(distribution) === writeDistribution(shown)) return;
      shown = distribution;
      shape.value = distribution.shape;
      boxes().forEach((box, i) => (box.value = String(distribution.parameters[i])));
    },
  };
}
