import {formatQuantity} from "../../core/model/format.js";
import {carriedOver, inputsToStore} from "../../core/inventory/edits.js";
import {measuresFor} from "../../core/inventory/measures.js";
import {
  emits,
  FIELDS,
  MEASURE_KINDS,
  measureFits,
  SOURCE_MODELS,
  type Facility,
  type Project,
  type Source,
  type SourceMeasure,
} from "../../core/inventory/project.js";
import {readWith} from "../../core/inventory/reference.js";
import {MASSES, resultOf} from "../../core/inventory/source-result.js";
import {evaluate, POLLUTANTS} from "../../core/model/model.js";
import {requireScenario} from "../../core/model/scenario.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {button, html, setText} from "../../components/dom.js";
import {modelPicker} from "../../components/inputs/model-picker.js";
import {picker} from "../../components/inputs/picker.js";
import {Store} from "../../components/state/store.js";
import {field} from "./fields.js";

interface Host {
  readonly project: () => Project;
  readonly type: Facility["type"];
  readonly onChange: (source: Source, dragging: boolean) => void;
  readonly onClose: () => void;
}

/** The site's own controls, on one source. Every change goes to the project at once. */
export function sourceEditor(initial: Source, {project, type, onChange, onClose}: Host): HTMLElement {
  let source = initial;
  const [inputs, measure, outcome, cautions] = [
    html`<div></div>`,
    html`<div class="controls"></div>`,
    html`<p role="status"></p>`,
    html`<p class="aside"></p>`,
  ];
  const model = () => SOURCE_MODELS.get(source.model)!;

  function describe(): void {
    const {after, values} = resultOf(source, project().overrides);
    setText(
      outcome,
      MASSES.flatMap((name) =>
        after[name] === undefined ? [] : `${POLLUTANTS[name]}: ${formatQuantity(after[name], "t")}.`,
      ).join(" "),
    );
    setText(
      cautions,
      evaluate(model(), values, readWith(project().overrides))
        .notes.map(({message}) => message)
        .join(" "),
    );
  }

  function change(changes: Partial<Source>, dragging = false): void {
    onChange((source = {...source, ...changes}), dragging);
    describe();
  }

  function drawInputs(): void {
    const store = new Store(model(), requireScenario(model(), source.inputs));
    let ready = false;
    inputs.replaceChildren(
      storeForm(
        store,
        Object.keys(model().inputs).filter((name) => name !== "gwp"),
      ),
    );
    store.subscribe(({values, dragging}) => ready && change({inputs: inputsToStore(model(), values)}, dragging));
    ready = true;
  }

  function drawMeasure(): void {
    const offered = () => measuresFor(resultOf(source, project().overrides), type);
    const listed = [...offered()];
    const choice = picker("Measure", "catalogue", (id) => {
      const own = {name: "", kind: measureFits("dust", model()) ? "dust" : "burnt", efficiency: 0} as const;
      change({measure: offered().get(id) ?? (id ? own : undefined)});
      drawMeasure();
      measure.querySelector("select")!.focus();
    });
    const now = source.measure;
    choice.show(
      [["", "None"], ["own", "Your own"], ...listed.map(([id, {name}]) => [id, name] as const)],
      now ? (listed.find(([, {name}]) => name === now.name)?.[0] ?? "own") : "",
    );
    const set = (changes: Partial<SourceMeasure>, dragging?: boolean) =>
      change({measure: {...source.measure!, ...changes}}, dragging);
    const {burnt, used} = MEASURE_KINDS;
    const parts = now && [
      field("measure_name", FIELDS.measure_name, now.name, (name) => set({name})),
      field("measure_efficiency", FIELDS.measure_efficiency, now.efficiency, (efficiency, dragging) =>
        set({efficiency}, dragging),
      ),
      ...(now.kind === "dust"
        ? []
        : [
            field(
              "measure_kind",
              {...FIELDS.measure_kind, options: {burnt, used} as typeof MEASURE_KINDS},
              now.kind,
              (kind) => set({kind}),
            ),
          ]),
    ];
    measure.replaceChildren(...(listed.length ? [choice.element, ...(parts ?? []).map(({element}) => element)] : []));
  }

  const models = modelPicker((id) => {
    const next = SOURCE_MODELS.get(id)!;
    change({
      model: id,
      inputs: carriedOver(source, next, type),
      measure: source.measure && measureFits(source.measure.kind, next) ? source.measure : undefined,
    });
    drawInputs();
    drawMeasure();
  }, emits);
  models.value = source.model;
  drawInputs();
  drawMeasure();
  describe();
  return html`<div class="editor source-editor" role="group" aria-label="Edit a source">
    <div class="controls">
      ${field("source", FIELDS.source, source.name, (name) => change({name})).element}
      ${field("year", FIELDS.year, source.year, (year, dragging) => change({year}, dragging)).element}
      <label class="picker">Method ${models}</label>
    </div>
    <p class="aside">Amounts start at zero, and other inputs at an example's values. Put in this year's own.</p>
    ${inputs}${measure}${outcome}${cautions}${button("Done", onClose)}
  </div>`;
}
