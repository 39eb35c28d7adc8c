import {reshaped, SHAPES, writeDistribution, type Distribution, type Shape} from "../../core/analysis/distribution.js";
import {formatPercent, significant} from "../../core/model/format.js";
import {share, type NumberInput} from "../../core/model/input.js";
import {slider} from "../../components/inputs/slider.js";
import type {Offer} from "../../components/inputs/control.js";
import {button, html, setText} from "../../components/dom.js";

const CAPTIONS: Record<string, string> = {mode: "most likely"};

const centreOf = ({parameters: [low, high]}: Distribution) => (low! + high!) / 2;

/** How far a uniform range reaches on each side, in % of its centre. Other distributions have no such width. */
function widthOf(range: Distribution): number | undefined {
  if (range.shape !== "uniform" || centreOf(range) <= 0) return undefined;
  return 100 * (range.parameters[1]! / centreOf(range) - 1);
}

/** A uniform range with the same centre and another width, as far as the input's limits allow. */
function withWidth(range: Distribution, percent: number, [min, max]: NumberInput["limits"]): Distribution {
  const centre = centreOf(range);
  const reach = Math.min(significant((centre * percent) / 100), centre - min, max - centre);
  return {shape: "uniform", parameters: [significant(centre - reach, 12), significant(centre + reach, 12)]};
}

/** A distribution's shape and parameters. It holds no state: it offers them as text, and shows what it is given. */
export function rangeControl(name: string, input: NumberInput, offer: Offer, fix: () => void) {
  let shown: Distribution | undefined;
  const error = html`<p class="error" role="alert"></p>`;
  const fields = html`<div class="parameters"></div>`;
  const boxes = () => [...fields.querySelectorAll("input")];

  function send(text: string, dragging = false): void {
    const [problem] = offer(text, dragging);
    const said = problem?.labelled ?? problem?.message;
    setText(error, said ? `${said} The last good range is still in use.` : "");
  }

  const shape = html<HTMLSelectElement>`<select aria-label=${`${input.label}: distribution`}>
    ${Object.keys(SHAPES).map((each) => html`<option>${each}</option>`)}
  </select>`;
  shape.onchange = () => {
    send(writeDistribution(reshaped(shown!, shape.value as Shape, input.limits)));
    shape.value = shown!.shape;
  };
  fields.onchange = () => send([shown!.shape, ...boxes().map(({value}) => value)].join(":"));
  const widthInput = share({label: `${input.label}: width of the range`, slider: [1, 95]});
  const width = slider(widthInput, (percent, dragging) => {
    // A slider repeats its value when it loses the focus, which it does on being hidden for another shape.
    if (widthOf(shown!) !== undefined) send(writeDistribution(withWidth(shown!, percent, input.limits)), dragging);
  });

  function field(parameter: string): HTMLElement {
    const caption = CAPTIONS[parameter] ?? parameter;
    return html`<label>${caption}<input type="text" inputmode="decimal" autocomplete="off" aria-label=${`${input.label}: ${caption}`}></label>`;
  }

  const reach = html`<b></b>`;
  const remove = button("×", fix, "link");
  remove.ariaLabel = `Stop varying ${input.label}`;
  remove.title = "Stop varying this input";
  return {
    element: html`<div class="control range" data-range=${name}>
      <div class="line"><span class="name">${input.label} <span class="unit">${input.unit && `(${input.unit})`}</span></span><span class="entry">${reach}${remove}</span></div>
      <div class="distribution">${fields}${shape}</div>
      ${width.element}${error}
    </div>`,
    show(distribution: Distribution) {
      if (distribution.shape !== shown?.shape) fields.replaceChildren(...SHAPES[distribution.shape].map(field));
      else if (writeDistribution(distribution) === writeDistribution(shown)) return;
      shown = distribution;
      shape.value = distribution.shape;
      for (const [i, box] of boxes().entries()) box.value = String(distribution.parameters[i]);
      const percent = widthOf(distribution);
      width.element.hidden = percent === undefined;
      setText(reach, percent === undefined ? "" : `±${formatPercent(percent)}`);
      width.show(Math.round(percent ?? 1));
    },
  };
}
