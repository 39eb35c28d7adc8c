// What a study found, in sentences. While the next study runs, sensitivity.css hides all that is marked `found`.
import type {Findings} from "../../core/analysis/findings.js";
import {areTied, percentOf, rankingOf} from "../../core/analysis/reading.js";
import {formatExact, formatInterval, formatNumber} from "../../core/model/format.js";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {cautionCount, cautions, estimates} from "../../components/results/reliability.js";
import {subjectOf} from "./view.js";

/** The state of a study. One that has none of these is waiting for its weather file. */
export interface Work {
  /** Present while the study runs. Any `findings` are then the last ones, which only keep the layout still. */
  readonly progress?: HTMLElement;
  readonly findings?: Findings & {readonly isPrivate: boolean};
  readonly error?: string;
}

function whatMatters(findings: Findings): HTMLElement | string {
  const [top, next] = rankingOf(findings);
  if (!top && findings.central === 0) return "The result is zero over all these ranges, so no input changes it.";
  if (!top) return "The result does not change over these ranges.";
  const {pollutant, label} = subjectOf(findings);
  const share = (value: number) =>
    quantity({name: "share", value: 100 * value, unit: "%", pollutant, text: percentOf(value)});
  if (!next)
    return html`<span>Only “${top.label}” varies, so it causes ${share(1)} of the uncertainty in “${label}”.</span>`;
  if (areTied(top, next))
    return html`<span>“${top.label}” and “${next.label}” matter most, and the two cause ${share(top.first + next.first)} of the uncertainty in “${label}”.</span>`;
  return html`<span>“${top.label}” matters most, and causes ${share(top.first)} of the uncertainty in “${label}”.</span>`;
}

export function answer({progress, findings, error}: Work): HTMLElement | string {
  if (progress) return html`<span class="working" aria-busy="true">The answer is being worked out. ${progress}</span>`;
  if (error) return html`<span class="refused" role="alert">${error}</span>`;
  return findings ? whatMatters(findings) : "Choose a weather file to see which input matters most.";
}

/** Holds the first chart's place until there is one. */
export const placeholder = ({progress, findings}: Work) =>
  progress && !findings ? html`<div class="panel awaited"><div></div></div>` : "";

export const warningCount = (findings?: Findings) => (findings ? cautionCount(findings) : "");

export function spread(findings?: Findings): HTMLElement | string {
  if (!findings) return "";
  const {unit} = findings;
  const {median, interval, threshold, exceedance} = findings.monteCarlo;
  const chance = quantity({name: "exceedance", value: 100 * (exceedance ?? 0), unit: "%"});
  return html`<div class="found"><p>
    The median result is ${quantity({name: "median", value: median, unit})}, and 95 % of the samples lie within ${formatInterval(interval, unit, median)}.
    ${threshold === null ? "" : html`<span>The chance of more than ${formatExact(threshold, unit)} is ${chance}.</span>`}
  </p></div>`;
}

function propagation({approach1, monteCarlo, unit}: Findings): string {
  const {interval, percent, applies, reasons} = approach1;
  const width = percent === null ? "" : `, or ±${formatNumber(percent, 2)} %`;
  const verdict = applies
    ? "The formula holds here."
    : `Use the range above instead, because the formula does not hold here. ${reasons.join(" ")}`;
  return `A simpler formula, from the Intergovernmental Panel on Climate Change (its Approach 1), gives ${formatInterval(interval, unit, monteCarlo.median)}${width}. ${verdict}`;
}

export function reliability(findings?: Findings): HTMLElement | string {
  if (!findings) return "";
  const {unit, central, intervalName, reading} = findings;
  const {median, mean, interval, standardDeviation} = findings.monteCarlo;
  const figures = [
    {name: "median", label: "Median", value: median, unit, interval},
    {name: "mean", label: "Mean", value: mean, unit},
    {name: "deviation", label: "Standard deviation", value: standardDeviation, unit},
    {name: "central", label: "With every input at its median", value: central, unit},
  ];
  return html`<div class="found">
    <p>${reading}</p>
    ${estimates(figures, intervalName)}
    ${cautions(findings)}
    <p>${propagation(findings)}</p>
  </div>`;
}
