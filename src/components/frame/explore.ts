import {coverageOf, restsOnIntervals} from "../../core/analysis/coverage.js";
import {modelIntervals} from "../../core/analysis/intervals.js";
import type {Inputs, Values, ValuesOf} from "../../core/model/input.js";
import type {Citable} from "../../core/model/methods-text.js";
import {evaluate, type Model, type Results} from "../../core/model/model.js";
import type {Result} from "../results/result.js";
import type {PageForm} from "../state/link.js";
import {Store} from "../state/store.js";

export interface Explored<I extends Inputs, R extends Results> extends Pick<PageForm, "first" | "opening"> {
  readonly model: Model<I, R>;
  /** The model's inputs and the page's own, where it has any. */
  readonly inputs?: Inputs;
  /** The outputs that the page is about, the most important first. */
  readonly headline: readonly (keyof R & string)[];
  /** Asks for 95 % intervals, with these inputs uncertain by ± % besides the factors. Undefined where none would hold. */
  readonly spreads?: (values: ValuesOf<I> & Values) => Record<string, number> | undefined;
  /** Outputs besides the headline's that get an interval. */
  readonly ranged?: readonly (keyof R & string)[];
  /** Fewer samples for the intervals, where the model is too slow to follow a slider. A power of two. */
  readonly draws?: number;
}

/** A page for one model: the inputs that its link holds, and what it asks of the model. */
export class Explorer<I extends Inputs = Inputs, R extends Results = Results> extends Store<I> {
  constructor(readonly page: Explored<I, R>) {
    const {model, inputs = model.inputs, first, opening} = page;
    super({...model, inputs: inputs as I, first, opening});
  }

  resultOf(values: ValuesOf<I>): Result<I, R> {
    return resultOf(this.page, values);
  }

  /** The methods paragraph for the scenario that is shown. */
  protected async citable(): Promise<Citable | undefined> {
    const {citableOf} = await import("../../core/model/methods-text.js");
    const result = this.resultOf(this.value);
    return citableOf(this.page.model, {...result, results: result.outputs});
  }

  readonly cite = () => this.citable();
}

/** One scenario's outputs and cautions, with any intervals and what they cover. */
export function resultOf<I extends Inputs, R extends Results>(page: Explored<I, R>, values: ValuesOf<I>): Result<I, R> {
  const {model, headline} = page;
  const {results: outputs, notes, factors} = evaluate(model, values);
  const result = {model, headline, values, outputs, notes, factors};
  const spreads = page.spreads?.(values);
  if (!spreads) return result;
  const names = [...headline, ...(page.ranged ?? [])];
  const found = modelIntervals(model, values, (each) => names.map((name) => each[name]!), spreads, page.draws);
  if (!found.some(Boolean)) return result;
  const coverage = coverageOf(model, restsOnIntervals(model, names[0]!, [values]));
  const intervals = Object.fromEntries(names.map((name, i) => [name, found[i]]));
  return {...result, notes: [...notes, coverage.note], intervals, intervalName: coverage.name};
}

/** The result of a scenario, with those of the scenarios that the reader has kept. */
export function explore<I extends Inputs, R extends Results>(
  explorer: Explorer<I, R>,
  scenario: ValuesOf<I>,
): Result<I, R> {
  return {...explorer.resultOf(scenario), scenarios: explorer.kept((values) => explorer.resultOf(values))};
}
