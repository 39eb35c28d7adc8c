import {formatExact, unitAfter} from "../../core/model/format.js";
import type {ChoiceInput, FlagInput, Input, InputValue, NumberInput, TextInput} from "../../core/model/input.js";
import type {Problem} from "../../core/model/scenario.js";
import {html, setText, uniqueId} from "../dom.js";
import {slider} from "./slider.js";

/** How long typing must pause before the text is taken, in ms. */
const TYPING_PAUSE = 450;

export interface Control {
  readonly element: HTMLElement;
  show(value: InputValue): void;
}

/** Offers a value to whoever holds the state, and gets back what was refused. */
export type Offer = (raw: unknown, dragging?: boolean) => readonly Problem[];

interface Field {
  /** Goes on the label's line, and under it. */
  readonly beside?: unknown;
  readonly below?: unknown;
  show(value: InputValue): void;
}

interface Context {
  readonly attributes: Record<string, string>;
  /** Returns whether the value was taken. */
  readonly offer: (raw: unknown, dragging?: boolean) => boolean;
}

/** Thin spaces group the digits, because a comma may be a decimal mark here. */
function editable(value: InputValue): string {
  if (typeof value !== "number" || Math.abs(value) < 1e4) return String(value ?? "");
  return formatExact(value).includes("×") ? String(value) : formatExact(value).replaceAll(",", "\u202f");
}

function textBox({attributes, offer}: Context, extra: Record<string, string>) {
  const element = html<HTMLInputElement>`<input type="text" autocomplete="off" spellcheck="false" ${attributes} ${extra}>`;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let settled: InputValue = null;
  let current: InputValue = null;
  let typing = false;
  const take = (finished: boolean) => {
    clearTimeout(timer);
    typing = true;
    // On the way to a refused "150", "15" may have been taken. Go back to the value from before the typing.
    if (current !== settled) offer(settled);
    const taken = offer(element.value);
    typing = false;
    if (!taken || !finished) return;
    settled = current;
    element.value = editable(current);
  };
  element.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(take, TYPING_PAUSE, false);
  };
  element.onchange = () => take(true);
  const show = (value: InputValue) => {
    current = value;
    if (typing) return;
    clearTimeout(timer);
    settled = value;
    element.value = editable(value);
  };
  return {element, show};
}

function namedValues(input: NumberInput, {offer}: Context) {
  const named = Object.values(input.named ?? {});
  const element = html<HTMLSelectElement>`<select aria-label=${`${input.label}: published values`}>
    ${named.map(({label, value}) => html`<option value=${value}>${label}: ${value}</option>`)}
    <option value="" hidden>Your own value</option>
  </select>`;
  element.onchange = () => offer(element.value);
  const show = (value: number | null) => {
    element.value = named.some((entry) => entry.value === value) ? String(value) : "";
  };
  return {element, show};
}

function numberField(input: NumberInput, context: Context): Field {
  const box = textBox(context, {
    inputmode: input.limits[0] < 0 ? "text" : "decimal",
    placeholder: input.whenEmpty ?? "",
  });
  const picker = input.named ? namedValues(input, context) : slider(input, context.offer);
  box.element.classList.toggle("long", input.step === "log" || input.optional);
  const unit = html`<span class="unit"></span>`;
  return {
    beside: html`<span class="entry">${box.element}${unit}</span>`,
    below: picker.element,
    show(value) {
      box.show(value);
      setText(unit, unitAfter(String(value), input.unit));
      picker.show(value as number | null);
    },
  };
}

function flagField(_: FlagInput, {attributes, offer}: Context): Field {
  const box = html<HTMLInputElement>`<input type="checkbox" ${attributes}>`;
  box.onchange = () => offer(box.checked);
  return {beside: box, show: (value) => (box.checked = value === true)};
}

function choiceField({options}: ChoiceInput, {attributes, offer}: Context): Field {
  const select = html<HTMLSelectElement>`<select ${attributes}>
    ${Object.entries(options).map(([value, label]) => html`<option value=${value}>${label}</option>`)}
  </select>`;
  select.onchange = () => offer(select.value);
  return {below: select, show: (value) => (select.value = String(value))};
}

function textField({example}: TextInput, context: Context): Field {
  const {element, show} = textBox(context, {placeholder: example});
  return {below: element, show};
}

function fieldFor(input: Input, context: Context): Field {
  if (input.kind === "number") return numberField(input, context);
  if (input.kind === "flag") return flagField(input, context);
  return input.kind === "choice" ? choiceField(input, context) : textField(input, context);
}

/** The control whose offer is being answered. Any other that is shown a value meanwhile is its sibling. */
let offering: HTMLElement | undefined;

/** The control for any declared input. It holds no state: it offers values, and shows the one that it is given. */
export function control(name: string, input: Input, offer: Offer): Control {
  const id = uniqueId(name);
  let shown: InputValue | undefined;
  const error = html`<p class="error" id=${`${id}-error`} role="alert"></p>`;
  const help = html`<p class="help" id=${`${id}-help`} hidden>${input.help}</p>`;
  const toggleHelp = ({currentTarget}: MouseEvent) => {
    help.hidden = !help.hidden;
    (currentTarget as HTMLElement).ariaExpanded = String(!help.hidden);
  };
  const complain = (message: string) => {
    setText(error, message);
    element.querySelector(`[name]`)?.setAttribute("aria-invalid", String(message !== ""));
  };
  const field = fieldFor(input, {
    attributes: {id, name, "aria-describedby": `${id}-error ${id}-help`},
    offer(raw, dragging) {
      offering = element;
      try {
        const [problem] = offer(raw, dragging);
        complain(problem ? `${problem.labelled ?? problem.message} The last good value is still in use.` : "");
        return !problem;
      } finally {
        offering = undefined;
      }
    },
  });
  const element: HTMLElement = html`<div class=${`control ${input.kind}`} data-input=${name}>
    <div class="line">
      <span class="name"><label for=${id}>${input.label}</label>${
        input.help &&
        html`<button type="button" class="hint" aria-expanded="false" aria-label=${`Explain: ${name}`} title=${input.help} onclick=${toggleHelp}>?</button>`
      }</span>
      ${field.beside}
    </div>
    ${field.below}${help}${error}
  </div>`;
  return {
    element,
    show(value) {
      if (value === shown && !error.textContent) return;
      const box = element.querySelector("input[type=text]");
      // Refused text outlasts a sibling's change, and is offered again in case that has made room for it.
      if (value === shown && box && offering && offering !== element)
        return queueMicrotask(() => error.textContent && box.isConnected && box.dispatchEvent(new Event("change")));
      shown = value;
      complain("");
      field.show(value);
    },
  };
}
