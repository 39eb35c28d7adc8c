import {formatExact} from "../core/model/format.js";
import type {Input, NumberInput} from "../core/model/input.js";
import type {Model} from "../core/model/model.js";
import {inWords} from "../core/model/prose.js";
import {MODELS} from "../core/methods/registry.js";
import {columns, paragraph} from "./layout.js";

export function listModels(): string {
  const table = columns(MODELS.map(({id, title}) => [id, title]));
  return `Models:\n${table}\n\nTo see a model's inputs, type: coalscope run MODEL --help`;
}

const span = ([low, high]: readonly [number, number]) => `${formatExact(low)} to ${formatExact(high)}`;

function numberTerms({default: value, whenEmpty = "not given", limits, integer, valid, named}: NumberInput): string {
  const kind = integer ? "whole numbers from " : "";
  const names = named ? `, or ${Object.keys(named).join(", ")}` : "";
  // The default has no thousands commas, so that it can be typed back.
  const terms = `The default is ${value ?? `empty (${whenEmpty})`}. It accepts ${kind}${span(limits)}${names}.`;
  return valid ? `${terms} The method is valid from ${span(valid.range)}.` : terms;
}

/** A name such as "b1" says nothing without its label. */
const choiceName = ([name, label]: [string, string]) => (name.length <= 2 ? `${name} (“${label}”)` : name);

function terms(input: Input): string {
  switch (input.kind) {
    case "number":
      return numberTerms(input);
    case "flag":
      return `The default is ${String(input.default)}. It accepts true or false.`;
    case "choice":
      return `The default is ${input.default}. It accepts ${inWords(Object.entries(input.options).map(choiceName), "or")}.`;
    case "text":
      return `The default is ${input.default || "empty"}. An example is “${input.example}”.`;
  }
}

const labelled = (label: string, unit: string) => (unit ? `${label} [${unit}]` : label);

/** A model's inputs and outputs, from its declaration. */
export function describeModel(model: Model): string {
  const inputs = Object.entries(model.inputs);
  const width = Math.max(...inputs.map(([name]) => name.length));
  const lines = inputs.flatMap(([name, input]) => [
    `  ${name.padEnd(width)}  ${labelled(input.label, input.kind === "number" ? input.unit : "")}`,
    ...[input.help ?? [], terms(input)].flat().map((text) => paragraph(text, width + 4)),
  ]);
  const activities = inputs.filter(([, input]) => input.kind === "number" && input.activity).map(([name]) => name);
  const rule = `The defaults of ${activities.join(", ")} are only an example. If you give any of these inputs, the others count as none.`;
  return [
    paragraph(`${model.title}. ${model.summary}`),
    `Inputs:\n${lines.join("\n")}`,
    ...(activities.length > 1 ? [paragraph(rule)] : []),
    `Outputs:\n${columns(Object.entries(model.outputs).map(([name, {label, unit}]) => [name, labelled(label, unit)]))}`,
  ].join("\n\n");
}
