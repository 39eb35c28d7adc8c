// The page's answer, and the figures behind it.
import {html} from "../../components/dom.js";
import {keptScenarios} from "../../components/frame/kept-scenarios.js";
import {quantity} from "../../components/results/amount.js";
import {cautionCount, cautions, estimates, type Estimate} from "../../components/results/reliability.js";
import type {Store} from "../../components/state/store.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {isBasis} from "../../core/abatement/cautions.js";
import {costOf, describeCost, isPartlyPriced} from "../../core/abatement/cost-wording.js";
import {headlineOf} from "../../core/abatement/headline.js";
import {assumptions, costSentence, otherEstimatesSentence, pollutantName} from "../../core/abatement/wording.js";
import {pollutantOf, sourceLine} from "./charts.js";

export function answer(all: Assessment): HTMLElement {
  const {before, figure, after} = headlineOf(all);
  return html`<span>${before}${figure && quantity({...figure, pollutant: pollutantOf(all)})}${after}</span>`;
}

function figuresOf(all: Assessment): Estimate[] {
  const {total, interval, shown} = all;
  const name = pollutantName(all);
  const cost = costOf(shown);
  const costLabel = isPartlyPriced(shown) ? "Yearly cost of the measures that have a known cost" : "Yearly cost";
  const common = {unit: "t", pollutant: pollutantOf(all)} as const;
  return [
    {...common, name: "avoided", label: `Yearly ${name} avoided`, value: shown.avoided, interval: shown.interval},
    {...common, name: "baseline", label: `Yearly ${name} today`, value: total, interval},
    {name: "cost", label: costLabel, value: cost, unit: "$/yr", text: describeCost(cost)},
  ];
}

const warningsOf = ({notes}: Assessment) => ({notes: notes.filter((note) => !isBasis(note))});

export const warningCount = (all: Assessment) => cautionCount(warningsOf(all));

export const bullets = (lines: readonly string[]) => html`<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;

export function reliability(all: Assessment): HTMLElement {
  return html`<div>
    <p>${costSentence(all, all.shown)}</p>
    ${estimates(figuresOf(all), all.baseline.rangeName)}
    <p>${all.baseline.basis} ${otherEstimatesSentence(all)}</p>
    ${cautions(warningsOf(all))}
    <p><b>The plan makes these assumptions.</b></p>
    ${bullets(assumptions(all))}
  </div>`;
}

export const keptPlans = (store: Store, all: Assessment) => keptScenarios(store, all, figuresOf, sourceLine(all));
