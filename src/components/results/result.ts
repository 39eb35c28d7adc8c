import type {Range} from "../../core/model/factor.js";
import type {Inputs} from "../../core/model/input.js";
import type {Evaluation, Model, Results} from "../../core/model/model.js";

/** What a scenario gives. This is the `result` of every explorer. */
export interface Result<I extends Inputs = Inputs, R extends Results = Results> extends Omit<
  Evaluation<I, R>,
  "results"
> {
  readonly model: Model<I, R>;
  readonly outputs: R;
  /** The outputs that the page is about, the most important first. */
  readonly headline: readonly string[];
  /** The 95 % intervals of the outputs that the page asks for. */
  readonly intervals?: Partial<Record<string, Range>>;
  /** What those intervals cover. The last of the notes says it in full. */
  readonly intervalName?: string;
  /** The kept scenarios. One has no view where it cannot be worked out. */
  readonly scenarios?: readonly {readonly name: string; readonly view: Result<I, R> | undefined}[];
}

export type ResultOf<M> = M extends Model<infer I, infer R> ? Result<I, R> : never;
