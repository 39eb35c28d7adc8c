import {coverageOf, restsOnIntervals} from "../../core/analysis/coverage.js";
import {modelIntervals} from "../../core/analysis/intervals.js";
import type {Range} from "../../core/model/factor.js";
import type {Inputs, Values, ValuesOf} from "../../core/model/input.js";
import {evaluate, type Model, type Results} from "../../core/model/model.js";
import type {View} from "../results/workings.js";

/** A model, and which of its outputs get intervals. */
export interface Explored<I extends Inputs, R extends Results> {
  readonly model: Model<I, R>;
  /** The outputs to show as headline numbers. */
  readonly headline: readonly (keyof R & string)[];
  /** Asks for 95 % intervals, with these inputs uncertain by ± % besides the factors. Undefined where none would hold. */
  readonly spreads?: (values: ValuesOf<I> & Values) => Record<string, number> | undefined;
  /** Outputs besides the headline's that get an interval. */
  readonly ranged?: readonly (keyof R & string)[];
  /** Fewer draws for the intervals, where the model is too slow to follow a slider. A power of two. */
  readonly draws?: number;
}

/** A scenario's results and cautions, with any intervals and what they cover. */
export function viewOf<I extends Inputs, R extends Results>(page: Explored<I, R>, values: ValuesOf<I>): View<I, R> {
  const {model} = page;
  const evaluation = evaluate(model, values);
  const spreads = page.spreads?.(values);
  if (!spreads) return evaluation;
  const names = [...page.headline, ...(page.ranged ?? [])];
  const found = modelIntervals(model, values, (results) => names.map((name) => results[name]!), spreads, page.draws);
  const {name, note} = coverageOf(model, restsOnIntervals(model, names[0]!, [values]));
  if (!found.some(Boolean)) return {...evaluation, intervalName: name};
  return {
    ...evaluation,
    notes: [...evaluation.notes, note],
    intervals: Object.fromEntries(names.map((name, i) => [name, found[i]])) as View<I, R>["intervals"],
    intervalName: name,
  };
}

/**
 * The view for one step of a moving slider, without new draws: the intervals of the view before, in proportion to each
 * result. Undefined where that cannot stand in for them.
 */
export function scaledView<I extends Inputs, R extends Results>(
  page: Explored<I, R>,
  values: ValuesOf<I>,
  before: View<I, R>,
): View<I, R> | undefined {
  const evaluation = evaluate(page.model, values);
  const entries = Object.entries<Range | undefined>(before.intervals ?? {}).map(([name, ends]) => {
    const [now, was] = [evaluation.results[name], before.results[name]];
    const by = now === was ? 1 : Number(now) / Number(was);
    return [name, ends && ([ends[0] * by, ends[1] * by] as const), by] as const;
  });
  if (!entries.length || entries.some(([, , by]) => !(by > 0.5 && by < 2))) return undefined;
  const intervals = Object.fromEntries(entries.map(([name, ends]) => [name, ends])) as View<I, R>["intervals"];
  return {
    ...evaluation,
    notes: [...evaluation.notes, before.notes.at(-1)!],
    intervals,
    intervalName: before.intervalName,
  };
}
