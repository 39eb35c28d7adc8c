import {writeDistribution} from "../../core/analysis/distribution.js";
import {settingsOf, suggestDistribution, type Settings, type Study} from "../../core/analysis/study.js";
import type {InputValue, NumberInput} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {RECORD_MODELS} from "../../core/wind/record-inputs.js";
import {studyModel} from "../../core/wind/record-models.js";
import {control} from "../../components/inputs/control.js";
import {html, setText} from "../../components/dom.js";
import {controls} from "../../components/frame/controls.js";
import {modelPicker} from "../../components/inputs/model-picker.js";
import {rangeControl} from "./range-control.js";
import {addRangeTabs} from "./range-tabs.js";
import type {StudyStore} from "./store.js";

/** A piece of the form, and how to bring it up to date. */
interface Part {
  readonly element: HTMLElement;
  show(study: Study): void;
}

const together = (parts: readonly Part[], frame: (elements: HTMLElement[]) => HTMLElement): Part => ({
  element: frame(parts.map(({element}) => element)),
  show: (study) => parts.forEach((part) => part.show(study)),
});

const fold = (title: string, parts: readonly Part[]) =>
  together(
    parts,
    (elements) =>
      html`<details class="more"><summary>${title}</summary><div class="controls">${elements}</div></details>`,
  );

/** A place in the form whose controls are made again for each model. */
function forEachModel(store: StudyStore, make: (store: StudyStore, model: Model) => Part): HTMLElement {
  const slot = html`<div></div>`;
  let made: {model: Model; part: Part} | undefined;
  store.subscribe(() => {
    const {study} = store;
    if (made?.model !== study.model) {
      made = {model: study.model, part: make(store, study.model)};
      slot.replaceChildren(made.part.element);
    }
    made.part.show(study);
  });
  return slot;
}

function setting(store: StudyStore, model: Model, name: keyof Settings): Part {
  const field = control(name, settingsOf(model)[name], (raw, dragging) => store.set({[name]: raw}, dragging));
  return {
    element: field.element,
    show(study) {
      field.show(study[name]);
      if (name === "exceed") setText(field.element.querySelector(".unit")!, model.outputs[study.output]!.unit);
    },
  };
}

function fixedInput(store: StudyStore, model: Model, name: string): Part {
  const input = model.inputs[name]!;
  const field = control(name, input, (raw, dragging) => store.set({[name]: raw}, dragging));
  return {
    element: field.element,
    show({values, distributions}) {
      field.show(values[name] as InputValue);
      field.element.hidden = name in distributions || input.applies?.(values) === false;
    },
  };
}

const numericInputs = ({inputs}: Model) =>
  Object.entries(inputs).filter((entry): entry is [string, NumberInput] => entry[1].kind === "number");

function range(store: StudyStore, name: string, input: NumberInput): Part {
  const fix = () => store.set({[name]: store.study.values[name]});
  const field = rangeControl(name, input, (raw, dragging) => store.set({[name]: raw}, dragging), fix);
  return {
    element: field.element,
    show({distributions}) {
      field.element.hidden = !distributions[name];
      if (distributions[name]) field.show(distributions[name]);
    },
  };
}

function rangeAdder(store: StudyStore, model: Model): Part {
  const select = html<HTMLSelectElement>`<select name="vary" aria-label="Vary another input"></select>`;
  const refusal = html`<p class="error" role="alert"></p>`;
  select.onchange = () => {
    const name = select.value;
    const suggested = suggestDistribution(model.inputs[name] as NumberInput, store.study.values[name] as number | null);
    const [problem] = store.set({[name]: writeDistribution(suggested)});
    setText(refusal, problem?.message ?? "");
    select.value = "";
  };
  return {
    element: html`<div class="control">${select}${refusal}</div>`,
    show({distributions, values}) {
      const free = numericInputs(model).filter(
        ([name, {applies}]) => !distributions[name] && applies?.(values) !== false,
      );
      const options = free.map(([name, {label}]) => new Option(label, name));
      select.replaceChildren(new Option("Vary another input…", ""), ...options);
      select.hidden = !free.length;
    },
  };
}

function ranges(store: StudyStore, model: Model): Part {
  const each = numericInputs(model).map(([name, input]) => range(store, name, input));
  return together([...each, rangeAdder(store, model)], (elements) => html`<div class="ranges">${elements}</div>`);
}

function moreInputs(store: StudyStore, model: Model): Part {
  const fixed = Object.keys(model.inputs).map((name) => fixedInput(store, model, name));
  const names = ["published", "exceed", "sweep", "against", "draws", "seed"] as const;
  const settings = names.map((name) => setting(store, model, name));
  const folds = [fold("Fixed inputs", fixed), fold("More settings", settings)];
  return together(folds, (elements) => html`<div>${elements}</div>`);
}

/** The ranges and the other inputs, for Framework's `view`. */
export function studyControls(store: StudyStore) {
  const none = Object.fromEntries(Object.keys(store.form.inputs).map((name) => [name, null]));
  const advice = html`<p class="aside">We assumed the starting ranges. Change them to what you know.</p>`;
  const form = controls(store, {
    first: ["ranges"],
    own: {...none, ranges: forEachModel(store, ranges)},
    extras: [advice, forEachModel(store, moreInputs)],
  });
  addRangeTabs(store, form);
  return form;
}

/** Chooses the model, and which of its results to study. */
export function subjectPicker(store: StudyStore): HTMLElement {
  const picker = modelPicker((id) => store.start(studyModel(id)));
  const onFile = Object.values(RECORD_MODELS).map(({id, title}) => new Option(title, id));
  picker.prepend(html`<optgroup label="Your weather file">${onFile}</optgroup>`);
  picker.id = "study-model";
  store.subscribe(() => {
    picker.value = store.study.model.id;
  });
  return html`<div class="study-subject">
    <div class="control" data-input="model"><div class="line"><label for=${picker.id}>Model</label></div>${picker}</div>
    ${forEachModel(store, (_, model) => setting(store, model, "output"))}
  </div>`;
}
