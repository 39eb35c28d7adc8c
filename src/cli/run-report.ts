import {formatQuantity} from "../core/model/format.js";
import {describeValue} from "../core/model/input.js";
import type {Model} from "../core/model/model.js";
import type {RunResult, WorkedStep} from "../core/run.js";
import {formatTerm} from "../core/model/steps.js";
import {isKey, NOTATION_KEYS} from "../core/model/value.js";
import {bullets, columns, paragraph} from "./layout.js";

function describeStep(step: WorkedStep, index: number): string {
  const sides = new Set([step.formula, step.substituted, formatTerm(step)].filter((side) => side !== undefined));
  const lines = [...sides].map((side, i) => `     ${i ? " ".repeat(step.symbol.length) : step.symbol} = ${side}`);
  const why = step.why ? [paragraph(step.why, 5)] : [];
  return [`${String(index + 1).padStart(3)}. ${step.title}`, ...lines, ...why].join("\n");
}

/** A result for reading: what went in, the steps if asked for, what came out, and the cautions. */
export function describeRun(model: Model, result: RunResult, steps?: readonly WorkedStep[]): string {
  const inputs = Object.entries(model.inputs).map(([name, input]) => {
    return [name, describeValue(input, result.inputs[name] ?? null), input.label];
  });
  const outputs = Object.entries(model.outputs).map(([name, {label, unit}]) => {
    const value = result.outputs[name]!;
    return [name, isKey(value) ? `${value} (${NOTATION_KEYS[value]})` : formatQuantity(value, unit), label];
  });
  const notes = result.notes.map(({message}) => message);
  return [
    model.title,
    `Inputs:\n${columns(inputs)}`,
    ...(steps ? [`Steps:\n${steps.map(describeStep).join("\n")}`] : []),
    `Results:\n${columns(outputs)}`,
    ...(notes.length ? [`Notes:\n${bullets(notes)}`] : []),
  ].join("\n\n");
}
