// The page's answer, and the figures behind it.
import {html} from "../../components/dom.js";
import {keptScenarios} from "../../components/frame/kept-scenarios.js";
import {quantity} from "../../components/results/amount.js";
import {cautionCount, cautions, estimates, type Estimate} from "../../components/results/reliability.js";
import type {Store} from "../../components/state/store.js";
import {describeCut, describeTotal} from "../../core/abatement/amounts.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {isBasis} from "../../core/abatement/cautions.js";
import {isSpanNote} from "../../core/abatement/cost-span.js";
import {costOf, describeYearlyCost, isPartlyPriced, spanOf} from "../../core/abatement/cost-wording.js";
import {headlineOf} from "../../core/abatement/headline.js";
import {creditOf} from "../../core/abatement/sources.js";
import {assumptions, costSentence, otherEstimatesSentence, pollutantName} from "../../core/abatement/wording.js";
import type {Inputs} from "../../core/model/input.js";
import {pollutantOf} from "./charts.js";
import type {Planned} from "./page.js";
import {wrapping} from "./tables.js";

export function answer(all: Assessment): HTMLElement {
  const {before, figure, after} = headlineOf(all);
  return html`<span>${before}${figure && quantity({...figure, pollutant: pollutantOf(all)})}${after}</span>`;
}

function figuresOf(all: Assessment): Estimate[] {
  const {plan, total, interval, shown} = all;
  const name = pollutantName(all);
  const costLabel = isPartlyPriced(shown) ? "Yearly cost of the measures that have a known cost" : "Yearly cost";
  const common = {unit: "t", pollutant: pollutantOf(all)} as const;
  const avoided = {value: shown.avoided, text: describeCut(all, shown.avoided), interval: shown.interval};
  return [
    {...common, ...avoided, name: "avoided", label: `Yearly ${name} avoided`},
    {...common, name: "baseline", label: `Yearly ${name} today`, value: total, text: describeTotal(all), interval},
    {
      name: "cost",
      label: costLabel,
      value: costOf(shown),
      unit: "$/yr",
      text: wrapping(describeYearlyCost(plan, shown)),
    },
  ];
}

/** Scenarios are compared number by number, so each end of a country's cost has its own row. */
function figuresToCompare(all: Assessment): Estimate[] {
  const span = spanOf(all.plan, all.shown);
  return figuresOf(all).flatMap((each) => {
    if (each.name !== "cost" || !span) return each;
    return ["low", "high"].map((end, i) => ({...each, label: `${each.label}, ${end} end`, value: span[i]!}));
  });
}

/** The fold says in its own sentences where the emission comes from, and what the ends of the cost assume. */
const warningsOf = ({notes}: Assessment) => ({notes: notes.filter((note) => !isBasis(note) && !isSpanNote(note))});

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

export function keptPlans(store: Store, all: Planned): HTMLElement | string {
  const plans = [all, ...all.scenarios.map(({view}) => view)];
  return keptScenarios<Inputs, Assessment>(store, all, figuresToCompare, creditOf(plans).line);
}
