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
export function measureEditor(type: Facility["type"], onChange: (measure?: SourceMeasure, dragging?: boolean) => void) {
  let offered = new Map<string, SourceMeasure | undefined>();
  let now: SourceMeasure | undefined;
  /** The measure that the fields last showed or made. Any other needs new fields. */
  let drawn: SourceMeasure | undefined;
  const set = (changes: Partial<SourceMeasure>, dragging?: boolean) =>
    onChange((drawn = {...now!, ...changes}), dragging);
  const choice = picker("Measure", "catalogue", (id) => onChange(offered.get(id)));
  const part = picker("Acts on", "measure_part", (id) => set({part: (id || undefined) as Stream | undefined}));
  const element = html`<div class="controls">${choice.element}</div>`;

  function drawFields(measure: SourceMeasure | undefined): void {
    while (choice.element.nextSibling) choice.element.nextSibling.remove();
    if (!measure) return;
    element.append(
      part.element,
      field("measure_name", FIELDS.measure_name, measure.name, (name) => set({name})).element,
      field("measure_efficiency", FIELDS.measure_efficiency, measure.efficiency, (efficiency, dragging) =>
        set({efficiency}, dragging),
      ).element,
      measure.kind === "dust" ? "" : field("measure_kind", GAS_KINDS, measure.kind, (kind) => set({kind})).element,
    );
  }

  function show(result: SourceResult, measure: SourceMeasure | undefined): void {
    const listed = [...measuresFor(result, type)];
    const own = ownMeasure(result, type) ?? measure;
    [now, offered] = [measure, new Map([["own", own], ...listed])];
    element.hidden = !own;
    const same = listed.find(([, each]) => each.name === measure?.name && each.part === measure.part);
    choice.show(
      [["", "None"], ["own", "Your own"], ...listed.map(([id, {name}]) => [id, name] as const)],
      measure ? (same?.[0] ?? "own") : "",
    );
    const parts = new Set([...partsFor(result, type), ...(measure?.part ? [measure.part] : [])]);
    part.show(
      [["", "The whole source"], ...[...parts].map((id) => [id, STREAMS[id].label] as const)],
      measure?.part ?? "",
    );
    if (drawn !== measure) drawFields((drawn = measure));
  }
  return {element, show};
}
