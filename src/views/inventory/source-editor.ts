import {formatQuantity} from "../../core/model/format.js";
import {carriedOver, inputsToStore} from "../../core/inventory/edits.js";
import {measureFaults} from "../../core/inventory/measures.js";
import {
  emits,
  FIELDS,
  measureFits,
  SOURCE_MODELS,
  type Facility,
  type Project,
  type Source,
} from "../../core/inventory/project.js";
import {MASSES, resultOf} from "../../core/inventory/source-result.js";
import {POLLUTANTS} from "../../core/model/model.js";
import {requireScenario} from "../../core/model/scenario.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {html, setText} from "../../components/dom.js";
import {modelPicker} from "../../components/inputs/model-picker.js";
import {Store} from "../../components/state/store.js";
import {field} from "./fields.js";
import {measureEditor} from "./measure-editor.js";
import {doneButton} from "./refusals.js";

interface Host {
  readonly project: () => Project;
  readonly type: Facility["type"];
  readonly onChange: (source: Source, dragging: boolean) => void;
  readonly onClose: () => void;
  /** Is given controls that are about to be replaced. */
  readonly onDiscard: (part: Element) => void;
}

/** The site's own controls, on one source. Every change goes to the project at once. */
export function sourceEditor(initial: Source, {project, type, onChange, onClose, onDiscard}: Host): HTMLElement {
  let source = initial;
  const inputs = html`<div></div>`;
  const outcome = html`<p role="status"></p>`;
  const cautions = html`<p class="aside"></p>`;
  const model = () => SOURCE_MODELS.get(source.model)!;
  const measure = measureEditor(type, (changed, dragging) => change({measure: changed}, dragging));

  function describe(): void {
    const result = resultOf(source, project().overrides);
    const {after, notes} = result;
    const faults = source.measure ? measureFaults(result, source.measure) : [];
    measure.show(result, source.measure);
    setText(
      outcome,
      MASSES.flatMap((name) =>
        after[name] === undefined ? [] : `${POLLUTANTS[name]}: ${formatQuantity(after[name], "t")}.`,
      ).join(" "),
    );
    setText(
      cautions,
      [...faults.map(({message}) => `This source ${message}`), ...notes.map(({message}) => message)].join(" "),
    );
  }

  function change(changes: Partial<Source>, dragging = false): void {
    onChange((source = {...source, ...changes}), dragging);
    describe();
  }

  function drawInputs(): void {
    const store = new Store(model(), requireScenario(model(), source.inputs));
    let ready = false;
    onDiscard(inputs);
    inputs.replaceChildren(
      storeForm(
        store,
        Object.keys(model().inputs).filter((name) => name !== "gwp"),
      ),
    );
    store.subscribe(({values, dragging}) => ready && change({inputs: inputsToStore(model(), values)}, dragging));
    ready = true;
  }

  const models = modelPicker((id) => {
    const next = SOURCE_MODELS.get(id)!;
    change({
      model: id,
      inputs: carriedOver(source, next, type),
      measure: source.measure && measureFits(source.measure.kind, next) ? source.measure : undefined,
    });
    drawInputs();
  }, emits);
  models.value = source.model;
  drawInputs();
  describe();
  return html`<div class="editor source-editor" role="group" aria-label="Edit a source">
    <div class="controls">
      ${field("source", FIELDS.source, source.name, (name) => change({name})).element}
      ${field("year", FIELDS.year, source.year, (year, dragging) => change({year}, dragging)).element}
      <label class="picker">Method ${models}</label>
    </div>
    <p class="aside">Amounts start at the year's production or at zero, and other inputs at an example's values. Put in this year's own.</p>
    ${inputs}${measure.element}${outcome}${cautions}${doneButton(onClose)}
  </div>`;
}
