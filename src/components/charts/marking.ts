// What a chart takes from the result that it is drawn from: its cautions, and its kept scenarios.
import type {Note} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import type {Chart, Marked} from "./chart.js";
import {SCENARIO_COLOURS} from "./colours.js";

/** Whatever a chart is drawn from brings its cautions, so that no download can lose them. */
export interface Charted {
  readonly notes: readonly Note[];
  /** Rests on data that only this browser has, so that a link cannot show it. */
  readonly isPrivate?: boolean;
  /** The kept scenarios, each with a result of the same kind where it has one. */
  readonly scenarios?: readonly {readonly name: string; readonly view: Charted | undefined}[];
}

export const isPrivate = (data: Charted) =>
  [data, ...(data.scenarios ?? []).map(({view}) => view)].some((each) => each?.isPrivate);

/** The chart with the cautions of its result and of that result's kept scenarios. */
export function withNotes(chart: Chart, {notes, scenarios = []}: Charted): Chart {
  const kept = scenarios.map(({name, view}) => ({about: name, notes: view?.notes ?? []}));
  return {...chart, notes: gatherNotes([{notes: [...notes, ...(chart.notes ?? [])]}, ...kept])};
}

/** Marks each kept scenario on the current chart. `specs` holds their own charts, so that each is worked out once. */
export function withScenarios<S extends Charted>(
  chartOf: (data: S) => Chart,
  data: S,
  specs: WeakMap<Charted, object | undefined>,
): Chart {
  const chart = chartOf(data);
  if (!chart.marking) return chart;
  const others: Marked[] = [];
  for (const [i, {name, view}] of (data.scenarios ?? []).entries()) {
    if (!view) continue;
    if (!specs.has(view)) specs.set(view, chartOf(view as S).spec);
    const spec = specs.get(view);
    if (spec) others.push({name, colour: SCENARIO_COLOURS[i]!, spec});
  }
  return others.length ? {...chart, ...chart.marking(others)} : chart;
}
