// A study in words, for a chart's labels and for the methods paragraph of a paper.
import {formatExact, formatInterval, formatNumber, formatQuantity, withUnit} from "../model/format.js";
import type {Model} from "../model/model.js";
import {parseDistribution} from "./distribution.js";
import type {Findings} from "./findings.js";
import {percentOf, rankingOf} from "./reading.js";

const list = new Intl.ListFormat("en-GB");

/** An input's distribution, such as "3–5 m/s". A plain range is uniform. */
export function describeRange({variables}: Findings, model: Model, name: string): string {
  const input = model.inputs[name];
  if (input?.kind !== "number" || variables[name]!.kind === "factor") return "published range";
  const {shape, parameters} = parseDistribution(input, variables[name]!.distribution);
  const [first = "", second = "", third = ""] = parameters.map((each) => formatNumber(each, 4));
  const inUnit = (number: string) => withUnit(number, input.unit);
  if (shape === "uniform") return inUnit(`${first}–${second}`);
  if (shape === "triangular") return `triangular, ${inUnit(`${first}–${third}`)}, most likely ${second}`;
  if (shape === "normal") return `normal, mean ${inUnit(first)}, standard deviation ${second}`;
  return `lognormal, median ${inUnit(first)}, geometric standard deviation ${second}`;
}

const midSentence = (label: string) => label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());

function variedSentence(findings: Findings, model: Model): string {
  const all = Object.entries(findings.variables);
  const inputs = all.filter(([, {kind}]) => kind === "input");
  const varied = inputs.map(([name, {label}]) => `${midSentence(label)} (${describeRange(findings, model, name)})`);
  if (inputs.length < all.length) varied.push("the emission factors (within their published intervals)");
  const isUniform = inputs.some(([, {distribution}]) => distribution.includes(".."));
  return `We varied ${list.format(varied)}${isUniform ? ", with uniform distributions unless stated" : ""}.`;
}

export function studyParagraph(findings: Findings, model: Model): string[] {
  const {monteCarlo, seed, unit, output} = findings;
  const {median, interval, draws} = monteCarlo;
  const [top] = rankingOf(findings);
  const sentences = [
    variedSentence(findings, model),
    `We drew ${formatExact(draws)} quasi-random Monte Carlo samples (seed ${seed}).`,
    `The result “${model.outputs[output]!.label}” had a median of ${formatQuantity(median, unit, 2)}, and 95 % of the samples lay within ${formatInterval(interval, unit, median)}.`,
  ];
  if (!top) return sentences;
  return [
    ...sentences,
    `By first-order Sobol indices, ${midSentence(top.label)} caused ${percentOf(top.first)} of the variance.`,
  ];
}
