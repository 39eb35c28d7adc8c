import {parseValue, quote, Refusal, type Inputs, type InputValue, type ValuesOf} from "./input.js";
import {inWords} from "./prose.js";

/** Why some inputs were refused. */
export interface Problem {
  readonly inputs: readonly string[];
  /** It starts with the inputs' names, as a link or a command line has them. */
  readonly message: string;
  /** The same with their labels, for a page that shows their controls. */
  readonly labelled?: string;
}

/** The problem with some of a form's inputs. `reason` is worded to follow their names: "must be at least 0". */
export function problemWith(inputs: Inputs, names: readonly string[], reason: string): Problem {
  const labels = names.map((name) => `“${inputs[name]!.label}”`);
  return {inputs: names, message: `${inWords(names)} ${reason}.`, labelled: `${inWords(labels)} ${reason}.`};
}

export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({message}) => message).join("\n"));
    this.problems = problems.map(({inputs, message}) => ({inputs, message}));
  }
}

/** A set of inputs with the rules that bind them together. Every model is one; so is the state of any page. */
export interface Form<I extends Inputs = Inputs> {
  readonly inputs: I;
  /** Values that follow from which inputs a link or a call names. Any that it gives itself stand. */
  implied?(named: readonly string[]): Readonly<Record<string, InputValue>>;
  /** Finds values that are each allowed but impossible together. */
  conflicts?(values: ValuesOf<I>): Problem[];
}

export function defaultsOf<I extends Inputs>(inputs: I): ValuesOf<I> {
  return Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, input.default])) as ValuesOf<I>;
}

/** The values that unnamed inputs take, given which inputs are named. */
function startingValues<I extends Inputs>(inputs: I, named: readonly string[]): ValuesOf<I> {
  const values: Record<string, InputValue> = defaultsOf(inputs);
  const activities = Object.entries(inputs).filter(([, input]) => input.kind === "number" && input.activity);
  if (activities.some(([name]) => named.includes(name))) {
    for (const [name, input] of activities) values[name] = input.kind === "number" && input.optional ? null : 0;
  }
  return values as ValuesOf<I>;
}

function unknownInput(inputs: Inputs, name: string): Problem {
  const known = Object.keys(inputs).filter((each) => !each.includes("."));
  return {inputs: [name], message: `${quote(name)} is not an input here. The inputs are ${known.join(", ")}.`};
}

/** Reads each given value on its own, and sorts the results into values taken and problems. */
function readEach(inputs: Inputs, given: readonly [string, unknown][]) {
  const taken = new Map<string, InputValue>();
  const problems: Problem[] = [];
  for (const [name, raw] of given) {
    if (!Object.hasOwn(inputs, name)) {
      problems.push(unknownInput(inputs, name));
      continue;
    }
    try {
      taken.set(name, parseValue(inputs[name]!, raw));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(problemWith(inputs, [name], error.message));
    }
  }
  return {taken, problems};
}

/**
 * Takes what can be taken from `raw`, on top of `current` or the defaults. A refused input keeps its earlier value and
 * is listed among the problems, so the values returned are always safe to compute with.
 */
export function readScenario<I extends Inputs>(
  form: Form<I>,
  raw: Readonly<Record<string, unknown>>,
  current?: ValuesOf<I>,
): {values: ValuesOf<I>; problems: Problem[]} {
  const given = Object.entries(raw).filter(([, value]) => value !== undefined);
  const implied = current ? undefined : form.implied?.(given.map(([name]) => name));
  const {taken: own, problems} = readEach(form.inputs, given);
  const taken = new Map([...Object.entries(implied ?? {}), ...own]);
  // While some values are impossible together, give up the last of them and try again.
  for (;;) {
    const start = current ?? startingValues(form.inputs, [...taken.keys()]);
    const values = {...start, ...Object.fromEntries(taken)};
    const [conflict] = form.conflicts?.(values) ?? [];
    if (!conflict) return {values, problems};
    const isListed = problems.some(({inputs}) => inputs.join() === conflict.inputs.join());
    if (!isListed) problems.push(conflict);
    const dropped = conflict.inputs.findLast((name) => taken.has(name));
    if (dropped === undefined) throw new InputError(problems);
    taken.delete(dropped);
  }
}

/** Like `readScenario`, but throws an `InputError` for any problem. */
export function requireScenario<I extends Inputs>(form: Form<I>, raw: Readonly<Record<string, unknown>>): ValuesOf<I> {
  const {values, problems} = readScenario(form, raw);
  if (problems.length) throw new InputError(problems);
  return values;
}

/** The fewest `name=value` pairs from which `readScenario` gives these values back. */
export function writeScenario<I extends Inputs>(inputs: I, values: ValuesOf<I>): [string, string][] {
  const changed = Object.keys(inputs).filter((name) => values[name] !== inputs[name]?.default);
  const start = startingValues(inputs, changed);
  const needed = Object.keys(inputs).filter((name) => values[name] !== start[name]);
  const exact = Object.entries(startingValues(inputs, needed)).every(([name, value]) => value === start[name]);
  return (exact ? needed : changed).map((name) => [name, String(values[name] ?? "")]);
}
