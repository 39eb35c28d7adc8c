// Reading and writing by computed key costs more than a small model does, so the code around a model is compiled.
import type {Read} from "../model/factor.js";
import type {Values} from "../model/input.js";
import type {Model} from "../model/model.js";

export interface Compiled {
  /** The `fixed` inputs, with those that vary taken from `x`. */
  scenario(fixed: Values, x: Float64Array): Values;
  /**
   * Fills `results` from the variables' `columns`, and returns how many it filled: it stops at a draw that is impossible
   * or gives no number. `x` follows the draws of the factors, for `read`.
   */
  run(
    model: Model,
    fixed: Values,
    read: Read,
    x: Float64Array,
    columns: readonly Float64Array[],
    results: Float64Array,
  ): number;
}

/** What the code depends on. The variables are the `varying` inputs, in order, and then the groups of factors. */
export interface Layout {
  readonly model: Model;
  readonly output: string;
  readonly varying: readonly string[];
  readonly variables: number;
  /** Whether `read` only gives each factor's published value, which can then be inlined. */
  readonly plain: boolean;
}

function sourceOf({model, output, varying, variables, plain}: Layout): string {
  const all = [...Array(variables).keys()];
  const literal = (drawn: (j: number) => string) =>
    Object.keys(model.inputs)
      .map((name) => [JSON.stringify(name), varying.indexOf(name)] as const)
      .map(([key, j]) => `${key}: ${j < 0 ? `fixed[${key}]` : drawn(j)}`)
      .join();
  const scores = all.slice(varying.length).map((j) => `x[${j}] = c${j}[i];`);
  // The id gives each model a loop of its own, into which the engine can inline it.
  return `return {
    id: ${JSON.stringify(model.id)},
    scenario: (fixed, x) => ({${literal((j) => `x[${j}]`)}}),
    run(model, fixed, read, x, columns, results) {
      ${plain ? "read = (factor) => factor.value;" : ""}
      ${all.map((j) => `const c${j} = columns[${j}];`).join("")}
      for (let i = 0; i < results.length; i++) {
        ${scores.join("")}
        const values = {${literal((j) => `c${j}[i]`)}};
        if (model.conflicts?.(values).length) return i;
        const value = model.compute(values, read)[${JSON.stringify(output)}];
        if (typeof value !== "number") return i;
        results[i] = value;
      }
      return results.length;
    },
  };`;
}

/** Code that is used again has been optimised already. */
const cache = new Map<string, Compiled>();
const MOST_CACHED = 64;

export function compile(layout: Layout): Compiled {
  const source = sourceOf(layout);
  if (cache.has(source)) return cache.get(source)!;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the names come from a declaration, never a user
    const compiled = (new Function(source) as () => Compiled)();
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(source, compiled);
    return compiled;
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    // A host's content security policy may forbid compiling. Every draw is then left to the caller.
    return {
      scenario: (fixed, x) => ({...fixed, ...Object.fromEntries(layout.varying.map((name, j) => [name, x[j]!]))}),
      run: () => 0,
    };
  }
}
