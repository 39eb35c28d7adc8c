// The wrong answers that one slip would give, found by redoing a model's worked steps with one thing changed.
import {published} from "../model/factor.js";
import {describeValue, type InputValue} from "../model/input.js";
import type {Step, Term} from "../model/steps.js";
import {originOf, type Solution} from "./exercise.js";
import {calculate, isOperation, parse, partsOf, written, type Expression, type Operation} from "./expression.js";

export interface Slip {
  readonly value: number;
  /** Put to the reader as a question. It gives away no number of the working. */
  readonly question: string;
}

/** Each step's formula, where it has one. */
type Trees = readonly (Expression | undefined)[];
type Change = readonly [replacement: Expression, question: string];

const isTerm = (node: Expression): node is Term => typeof node === "object" && !isOperation(node);

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

function nameOf(node: Expression, steps: readonly Step[]): string {
  const symbols = written(node)
    .replace(/_(\d+)/g, (_, digits: string) => digits.replace(/\d/g, (digit) => SUBSCRIPTS.charAt(+digit)))
    .replaceAll("_", " ");
  const origin = isTerm(node) && originOf(node, steps);
  return origin ? `${symbols} (“${origin.title}”)` : symbols;
}

function operationSlips({operator, operands}: Operation, name: (node: Expression) => string): Change[] {
  const [left = 0, right = 0] = operands;
  const without = (gone: Expression, kept: Expression): Change[] =>
    isOperation(gone) && gone.operator === operator ? [] : [[kept, `Did you leave out ${name(gone)}?`]];
  const turned = (to: string, question: string): Change => [{operator: to, operands}, question];
  if (operator === "^") return [[left, `Did you forget to raise ${name(left)} to its power?`]];
  if (operator === "+" || operator === "×") return [...without(left, right), ...without(right, left)];
  if (operator === "/")
    return [
      [left, `Did you forget to divide by ${name(right)}?`],
      turned("×", `Did you multiply by ${name(right)}, where the equation divides?`),
    ];
  if (operator !== "−") return [];
  if (left === 0) return [[right, "Did you lose a minus sign?"]];
  if (left === 1) return [[right, `Did you use ${name(right)}, where the equation has 1 − ${name(right)}?`]];
  return [[left, `Did you forget to subtract ${name(right)}?`]];
}

function termSlips(term: Term, earlier: readonly Step[], percents: readonly number[]): Change[] {
  const value = Number(term.value);
  const name = nameOf(term, earlier);
  if (term.unit === "%")
    return [[value / 100, `Did you enter ${name} as a fraction? This equation needs a percentage.`]];
  if (!term.unit && percents.some((percent) => percent / 100 === value) && !originOf(term, earlier))
    return [[value * 100, `Did you enter ${name} as a percentage? This equation needs a fraction.`]];
  return earlier
    .filter(({result}) => result.symbol !== term.symbol && result.symbol.includes("_"))
    .filter(({result}) => term.symbol.startsWith(result.symbol))
    .map(({result}) => [Number(result.value), `Did you use ${nameOf(result, earlier)} in place of ${name}?`]);
}

/** The answer that the steps give when one part of one step is replaced, and the change is carried through. */
function redo(steps: readonly Step[], trees: Trees, at: number, part: Expression, replacement: Expression): number {
  const results = new Map<Step | undefined, number>();
  for (const [i, step] of steps.entries()) {
    const swap = (node: Expression) => {
      const taken = i === at && node === part ? replacement : node;
      if (!isTerm(taken)) return taken;
      return results.get(originOf(taken, steps.slice(0, i))) ?? taken;
    };
    // A step with no formula is read from a table, or repeats an earlier result.
    results.set(step, calculate(trees[i] ?? step.result, swap));
  }
  return results.get(steps.at(-1))!;
}

function workingSlips({model, values, steps}: Solution): Slip[] {
  const trees = steps.map(({formula}) => formula && parse(formula));
  const percents = Object.entries(model.inputs).flatMap(([name, input]) =>
    input.kind === "number" && input.unit === "%" ? Number(values[name]) : [],
  );
  const slips: Slip[] = [];
  for (const [i, tree] of trees.entries()) {
    if (tree === undefined) continue;
    const earlier = steps.slice(0, i);
    for (const part of partsOf(tree)) {
      if (typeof part === "number") continue;
      const changes = isTerm(part)
        ? termSlips(part, earlier, percents)
        : operationSlips(part, (node) => nameOf(node, earlier));
      for (const [replacement, question] of changes) {
        slips.push({value: redo(steps, trees, i, part, replacement), question});
      }
    }
  }
  return slips;
}

/** The right answer to another question: another output, an earlier step, or another row of a table. */
function misreadings({model, values, steps, output}: Solution): Slip[] {
  const results = model.compute(values, published);
  const outputs = Object.entries(model.outputs).map(([name, {label}]) => ({
    value: Number(results[name]),
    question: `Did you calculate “${label}”? The question asks for “${model.outputs[output]!.label}”.`,
  }));
  const stops = steps
    .filter(({formula, result}) => formula && !outputs.some(({value}) => value === result.value))
    .map(({title, result}) => ({value: Number(result.value), question: `Did you stop at the step “${title}”?`}));
  const rows = Object.entries(model.inputs).flatMap(([name, input]) => {
    if (input.kind !== "choice") return [];
    return Object.keys(input.options).map((option: InputValue) => ({
      value: Number(model.compute({...values, [name]: option}, published)[output]),
      question: `Did you use the factor for “${describeValue(input, option)}”?`,
    }));
  });
  return [...outputs, ...stops, ...rows];
}

export const slipsOf = (solution: Solution): Slip[] =>
  [...workingSlips(solution), ...misreadings(solution)].filter(({value}) => Number.isFinite(value) && value !== 0);
