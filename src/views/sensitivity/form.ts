import type {Citable} from "../../core/model/methods-text.js";
import {writeDistribution} from "../../core/analysis/distribution.js";
import {settingsOf, suggestDistribution, type Study} from "../../core/analysis/study.js";
import type {Input, InputValue, NumberInput} from "../../core/model/input.js";
import {RECORD_MODELS} from "../../core/wind/record-inputs.js";
import {studyModel} from "../../core/wind/record-models.js";
import {control} from "../../components/inputs/control.js";
import {button, html, setText} from "../../components/dom.js";
import {modelPicker} from "../../components/inputs/model-picker.js";
import {citeButton, copyLinkButton} from "../../components/frame/toolbar.js";
import {rangeControl} from "./range-control.js";
import type {Session} from "./session.js";

/** The controls for one model's study, and how to bring them up to date. */
function modelForm(session: Session) {
  const {model} = session.study;
  const updates: ((study: Study) => void)[] = [];
  const bound = (
    name: string,
    input: Input,
    valueOf: (study: Study) => InputValue,
    hidden?: (study: Study) => boolean,
  ) => {
    const each = control(name, input, (raw, dragging) => session.set(name, raw, dragging));
    updates.push((study) => {
      each.show(valueOf(study));
      each.element.hidden = hidden?.(study) ?? false;
    });
    return each.element;
  };
  const settings = settingsOf(model);
  const setting = (name: keyof typeof settings) => bound(name, settings[name], (study) => study[name]);
  const fixed = Object.entries(model.inputs).map(([name, input]) =>
    bound(
      name,
      input,
      ({values}) => values[name] as InputValue,
      ({values, distributions}) => name in distributions || input.applies?.(values) === false,
    ),
  );

  const numeric = Object.entries(model.inputs).filter(
    (entry): entry is [string, NumberInput] => entry[1].kind === "number",
  );
  const ranges = numeric.map(([name, input]) => {
    const fix = () => session.set(name, session.study.values[name]);
    const range = rangeControl(name, input, (raw) => session.set(name, raw), fix);
    updates.push(({distributions}) => {
      range.element.hidden = !distributions[name];
      if (distributions[name]) range.show(distributions[name]);
    });
    return range.element;
  });
  const add = html<HTMLSelectElement>`<select name="vary" aria-label="Vary another input"></select>`;
  const refusal = html`<p class="error" role="alert"></p>`;
  add.onchange = () => {
    const name = add.value;
    const range = suggestDistribution(model.inputs[name] as NumberInput, session.study.values[name] as number | null);
    setText(refusal, session.set(name, writeDistribution(range))[0]?.message ?? "");
    add.value = "";
  };
  updates.push(({distributions, values}) => {
    const free = numeric.filter(([name, input]) => !distributions[name] && input.applies?.(values) !== false);
    add.replaceChildren(
      new Option("Vary another input…", ""),
      ...free.map(([name, {label}]) => new Option(label, name)),
    );
    add.hidden = !free.length;
  });

  const threshold = setting("exceed");
  updates.push(({output}) => setText(threshold.querySelector(".unit")!, model.outputs[output]!.unit));

  const fold = (title: string, parts: HTMLElement[]) =>
    html`<details class="more"><summary>${title}</summary><div class="controls">${parts}</div></details>`;
  const element = html`<div>
    <div class="controls">
      ${setting("output")}${ranges}<div class="control">${add}${refusal}</div>${setting("published")}${threshold}
    </div>
    <p class="aside">The starting ranges are only assumed. Put in what you know.</p>
    ${fold("Fixed inputs", fixed)}
    ${fold("Sweeps and sampling", (["sweep", "against", "draws", "seed"] as const).map(setting))}
  </div>`;
  return {model, element, updates};
}

export function studyForm(session: Session, cite: () => Citable | undefined): HTMLElement {
  const picker = modelPicker((id) => session.start(studyModel(id)));
  const onFile = Object.values(RECORD_MODELS).map(({id, title}) => new Option(title, id));
  picker.append(html`<optgroup label="Your weather file">${onFile}</optgroup>`);
  const slot = html`<div></div>`;
  let form: ReturnType<typeof modelForm> | undefined;
  session.subscribe((study) => {
    if (form?.model !== study.model) slot.replaceChildren((form = modelForm(session)).element);
    picker.value = study.model.id;
    for (const update of form.updates) update(study);
  });
  return html`<div class="study">
    <label class="preset stacked">Model ${picker}</label>${slot}
    <div class="toolbar buttons">${button("Reset", () => session.start(session.study.model))}${copyLinkButton(() => session.link)}${citeButton(() => session.link, cite)}</div>
  </div>`;
}
