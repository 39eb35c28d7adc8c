// A scenario as the methods paragraph of a paper.
import {published, type Factor} from "./factor.js";
import {formatExact, formatQuantity} from "./format.js";
import {describeValue, type Inputs, type Values} from "./input.js";
import type {Evaluation, Model, Note} from "./model.js";
import type {Source} from "./sources.js";
import {symbolic} from "./steps.js";

/** What there is to say of how a page's result came about. */
export interface Citable {
  /** Sentences, in order. */
  readonly method: readonly string[];
  readonly notes: readonly Note[];
  readonly sources: readonly Source[];
  /** The dates of any statistics that it rests on. */
  readonly data?: string;
}

const listed = (heading: string, items: readonly string[]) =>
  items.length ? [`${heading}: ${items.join("; ")}.`] : [];

export const describeInputs = (inputs: Inputs, values: Values) =>
  listed(
    "The inputs were",
    Object.entries(inputs)
      .filter(([name, input]) => input.applies?.(values) !== false && values[name] !== null && values[name] !== "")
      .map(([name, input]) => `${input.label}, ${describeValue(input, values[name]!)}`),
  );

const describeFactor = ({label, value, unit, source, where, grade}: Factor) =>
  `${label}, ${formatExact(value, unit)} (${[source.short, where, `evidence: ${grade}`].filter(Boolean).join(", ")})`;

export function citableOf(model: Model, {values, results, factors, notes}: Evaluation): Citable {
  const equations = model
    .steps(values, results, published)
    .map(
      ({title, result, formula, why = ""}) =>
        `${title}, ${result.symbol}${formula ? ` = ${symbolic(formula)}` : ` (${why.replace(/\.$/, "")})`}`,
    );
  const outputs = Object.entries(model.outputs);
  const emitted = outputs.filter(([, {pollutant}]) => pollutant);
  return {
    method: [
      `The model was “${model.title}”.`,
      ...listed("Its equations were", equations),
      ...describeInputs(model.inputs, values),
      ...listed("The factors were", factors.filter(({grade}) => grade !== "assumed").map(describeFactor)),
      ...listed("We assumed", factors.filter(({grade}) => grade === "assumed").map(describeFactor)),
      ...listed(
        "The results were",
        (emitted.length ? emitted : outputs).map(
          ([name, {label, unit}]) => `${label}, ${formatQuantity(results[name]!, unit)}`,
        ),
      ),
    ],
    notes,
    sources: [...new Set([...model.sources, ...factors.map(({source}) => source)])],
  };
}
