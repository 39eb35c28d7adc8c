import {STREAMS, type Stream} from "../../core/abatement/streams.js";
import {measuresFor, ownMeasure, partsFor} from "../../core/inventory/measures.js";
import {FIELDS, MEASURE_KINDS, type Facility, type SourceMeasure} from "../../core/inventory/project.js";
import type {SourceResult} from "../../core/inventory/source-result.js";
import {html} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {field} from "./fields.js";

const {burnt, used} = MEASURE_KINDS;
const GAS_KINDS = {...FIELDS.measure_kind, options: {burnt, used} as typeof MEASURE_KINDS};

/** The controls for a source's measure. What they offer follows the source's inputs. */
export function measureEditor(type: Facility["type"], onChange: (measure?: SourceMeasure) => void) {
  let offered = new Map<string, SourceMeasure | undefined>();
  /** The measure that the fields last showed or made. Any other needs new fields. */
  let drawn: SourceMeasure | undefined;
  const choice = picker("Measure to cut these emissions", "catalogue", (id) => onChange(offered.get(id)));
  const part = picker("Part that it acts on", "measure_part", (id) => set({part: (id as Stream | "") || undefined}));
  const fields = html`<div class="controls"></div>`;
  const element = html`<div class="measure"><div class="controls">${choice.element}${part.element}</div>${fields}</div>`;

  function set(changes: Partial<SourceMeasure>): void {
    drawn = {...drawn!, ...changes};
    onChange(drawn);
  }

  function fieldsFor(measure: SourceMeasure): HTMLElement[] {
    const common = [
      field("measure_name", FIELDS.measure_name, measure.name, (name) => set({name})),
      field("measure_efficiency", FIELDS.measure_efficiency, measure.efficiency, (efficiency) => set({efficiency})),
    ];
    if (measure.kind === "dust") return common;
    return [...common, field("measure_kind", GAS_KINDS, measure.kind, (kind) => set({kind}))];
  }

  function showChoice(result: SourceResult, measure: SourceMeasure | undefined): void {
    const listed = [...measuresFor(result, type)];
    const own = ownMeasure(result, type) ?? measure;
    offered = new Map([["own", own], ...listed]);
    element.hidden = !own;
    const [same = "own"] = listed.find(([, each]) => each.name === measure?.name && each.part === measure.part) ?? [];
    const options = listed.map(([id, {name}]) => [id, name] as const);
    choice.show([["", "None"], ...options, ["own", "Your own measure"]], measure ? same : "");
  }

  function showPart(result: SourceResult, measure: SourceMeasure): void {
    const parts = new Set(partsFor(result, type));
    if (measure.part) parts.add(measure.part);
    const options = [...parts].map((id) => [id, STREAMS[id].label] as const);
    part.show([["", "The whole source"], ...options], measure.part ?? "");
  }

  function show(result: SourceResult, measure: SourceMeasure | undefined): void {
    showChoice(result, measure);
    part.element.hidden = !measure;
    if (measure) showPart(result, measure);
    if (drawn === measure) return;
    drawn = measure;
    fields.replaceChildren(...(measure ? fieldsFor(measure) : []));
  }
  return {element, show};
}
