import {sourceChecks} from "../../core/inventory/checks.js";
import {carriedOver, inputsToStore, withSource} from "../../core/inventory/edits.js";
import {usualCode} from "../../core/inventory/permit.js";
import {emits, FIELDS, measureFits, SOURCE_MODELS, type Source} from "../../core/inventory/project.js";
import {rowsOf} from "../../core/inventory/rows.js";
import {matters} from "../../core/inventory/source-inputs.js";
import {resultOf, type SourceResult} from "../../core/inventory/source-result.js";
import {formatQuantity} from "../../core/model/format.js";
import type {Inputs, Values} from "../../core/model/input.js";
import type {Model, Note} from "../../core/model/model.js";
import {requireScenario} from "../../core/model/scenario.js";
import {html, setText} from "../../components/dom.js";
import {modelPicker} from "../../components/inputs/model-picker.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {cautions} from "../../components/results/reliability.js";
import {Store} from "../../components/state/store.js";
import {openEditor} from "./editor.js";
import {field} from "./fields.js";
import {measureEditor} from "./measure-editor.js";
import {POLLUTANT_NAMES} from "./words.js";
import type {Workspace} from "./workspace.js";

/** A source's main emissions in words, such as "13.7 kt of methane and 4 kt of carbon dioxide". */
export function emissionsOf({after}: SourceResult): string {
  const amounts = (["ch4", "co2", "nmvoc", "pm10"] as const).flatMap((pollutant) => {
    const amount = after[pollutant];
    if (typeof amount !== "number" || amount === 0) return [];
    return `${formatQuantity(amount, "t")} of ${POLLUTANT_NAMES[pollutant]}`;
  });
  if (amounts.length) return new Intl.ListFormat("en-GB").format(amounts);
  return Object.values(after).includes(0) ? "nothing with these inputs" : "an amount that is not estimated";
}

/** A method's own controls, without those that do not matter to this source. */
function inputControls(model: Model, source: Source, onChange: (inputs: Source["inputs"]) => void): HTMLElement {
  const inputs = Object.entries(model.inputs).map(([name, input]) => {
    const applies = (values: Values) => matters(model, name, values);
    // The GWP is not among these controls, so its fold must not be named after it.
    const refolded = input.group && input.group === model.inputs.gwp?.group ? {group: undefined, advanced: true} : {};
    return [name, {...input, ...refolded, applies}] as const;
  });
  const initial = requireScenario(model, source.inputs);
  const form = {...model, inputs: Object.fromEntries(inputs) as Inputs};
  const store = new Store(form, initial);
  const given = new Set(Object.keys(source.inputs));
  store.subscribe(({values}) => {
    if (values !== initial) onChange(inputsToStore(model, values, given));
  });
  const names = Object.keys(model.inputs).filter((name) => name !== "gwp");
  const element = storeForm(store, names);
  // A value that the user enters is their own, even where it equals the default.
  element.addEventListener("input", ({target}) => {
    const name = (target as HTMLElement).closest<HTMLElement>("[data-input]")?.dataset.input;
    if (!name || given.has(name)) return;
    given.add(name);
    onChange(inputsToStore(model, store.value, given));
  });
  return element;
}

/** The source's code in the permit table, which is empty until the user changes it. */
function permitFold(code: string, usual: string, onChange: (code: string) => void): HTMLElement {
  return html`<details class="more" open=${code !== ""}><summary>Russian permit table</summary>
    <p class="aside">The Export menu gives rows for the form 2-ТП (воздух), not the form itself.</p>
    <div class="controls">${field("permit_code", {...FIELDS.permit_code, example: usual}, code, onChange)}</div>
  </details>`;
}

/** Edits a copy of a source, which goes to `index` when it is saved. An index past the end adds a source. */
export function editSource(workspace: Workspace, facilityIndex: number, index: number, initial: Source): void {
  const facility = workspace.project.facilities[facilityIndex]!;
  const existing = facility.sources[index];
  let draft = initial;
  const inputs = html`<div></div>`;
  const permit = html`<div></div>`;
  const outcome = html`<p class="outcome" role="status"></p>`;
  const remarks = html`<div></div>`;
  const measure = measureEditor(facility.type, (changed) => change({measure: changed}));

  /** What the checks would say of the facility in the draft's year, once the draft is saved. */
  function checksAhead(): Note[] {
    const sources = facility.sources.toSpliced(index, 1, draft).filter(({year}) => year === draft.year);
    return sourceChecks(rowsOf({...workspace.project, fill: false, facilities: [{...facility, sources}]}));
  }

  function change(changes: Partial<Source>): void {
    draft = {...draft, ...changes};
    const result = resultOf(draft, workspace.project.overrides);
    measure.show(result, draft.measure);
    const checks = checksAhead();
    const isDoubled = checks.some(({code}) => code === "double-counting");
    setText(
      outcome,
      `This source emits ${emissionsOf(result)}. ${isDoubled ? "It may count some emissions twice." : ""}`,
    );
    remarks.replaceChildren(cautions({notes: [...checks, ...result.notes]}));
  }

  function drawInputs(): void {
    const model = SOURCE_MODELS.get(draft.model)!;
    inputs.replaceChildren(inputControls(model, draft, (changed) => change({inputs: changed})));
    const usual = usualCode(resultOf(draft, workspace.project.overrides), facility.type);
    const setCode = (code: string) => change({permitCode: code || undefined});
    permit.replaceChildren(usual ? permitFold(draft.permitCode ?? "", usual, setCode) : "");
  }

  function changeMethod(id: string): void {
    const next = SOURCE_MODELS.get(id)!;
    const kept = draft.measure && measureFits(draft.measure.kind, next) ? draft.measure : undefined;
    change({model: id, inputs: carriedOver(draft, next, facility.type), measure: kept, permitCode: undefined});
    drawInputs();
  }

  const methods = modelPicker(changeMethod, emits);
  methods.value = draft.model;
  drawInputs();
  change({});
  openEditor(workspace, {
    title: existing ? `Edit a source at ${facility.name}` : `Add a source to ${facility.name}`,
    content: html`<div>
      <div class="controls">
        ${field("source", FIELDS.source, draft.name, (name) => change({name}))}
        ${field("year", FIELDS.year, draft.year, (year) => change({year}))}
        <label class="picker wide">Method ${methods}</label>
      </div>
      <p class="aside" hidden=${existing !== undefined}>Some inputs start with example values. Replace them with your own figures for this year.</p>
      ${inputs}${measure.element}${permit}${remarks}
    </div>`,
    status: outcome,
    save: () => workspace.edit(withSource(workspace.project, facilityIndex, index, draft)),
    removal: existing && {
      label: "Delete this source",
      remove: () => workspace.edit(withSource(workspace.project, facilityIndex, index)),
    },
  });
}
