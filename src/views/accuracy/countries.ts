import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {caution} from "../../core/model/caution.js";
import {formatNumber} from "../../core/model/format.js";
import type {SourceName} from "../../core/model/sources.js";
import {FORESIGHT, SCORED, scoreFor, type Scored, type Trial} from "../../core/national/accuracy.js";
import {cancellationNotes, type Cancellation} from "../../core/national/cancellation.js";
import {creditFor} from "../../core/national/credit.js";
import {describeSpread} from "../../core/national/estimate-notes.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import {scoreTable} from "./score-table.js";
import {FEWEST, type Test} from "./test-chart.js";

export interface Accuracy {
  readonly dataset: DatasetSummary;
  readonly trials: readonly Trial[];
  readonly cancellation: Cancellation | null;
}

const CHARTS: Record<Scored, {name: string; title: string; how: string; sources: SourceName[]}> = {
  earlier: {
    name: "earlier-reports",
    title: "Estimates from a country’s earlier reports",
    how: `We scale a report from ${FORESIGHT} or more years before.`,
    sources: [],
  },
  fitted: {
    name: "fitted",
    title: "Estimates from fitted factors",
    how: "We fit the factors to all the other countries.",
    sources: ["gem"],
  },
  tier1: {
    name: "tier1",
    title: "Estimates from default factors (IPCC Tier 1)",
    how: "The factors assume that no gas is captured.",
    sources: ["gem", "ipcc"],
  },
  gasContent: {
    name: "gas-content",
    title: "Estimates from the gas content of coal",
    how: "The gas content follows from each mine’s depth and its kind of coal.",
    sources: ["gem"],
  },
  iea: {
    name: "iea",
    title: "Estimates of the International Energy Agency",
    how: "We take the IEA’s nearest year, and scale it by the coal mined.",
    sources: ["ieaEstimates"],
  },
};

const fewCountries = caution<{count: number}>(
  "few-countries",
  ({count}) =>
    `This data has reports from only ${count} countries, which is too few for a fair test. The other pages use ranges that were measured on the full statistics.`,
);

const areFew = ({dataset, trials}: Accuracy) => dataset.spreads.count > trials.length;

/** The estimates that have enough reports to be scored. */
export const scoredIn = ({trials}: Accuracy) =>
  (Object.keys(SCORED) as Scored[]).filter((name) => (scoreFor(trials, name)?.count ?? 0) >= FEWEST);

/** The cautions of the whole page. */
export const cautionsOf = (data: Accuracy) => ({
  notes: areFew(data) ? [fewCountries({count: data.trials.length})] : [],
});

/** The totals agree with the IEA's far better than the countries do. */
export const describeCancellation = ({cancellation}: Accuracy) => cancellationNotes(cancellation)[0]?.message ?? "";

function sourceOf(name: Scored, {dataset, trials}: Accuracy): string {
  const reports = trials.filter(({estimates}) => estimates[name]).map(({reportSource}) => reportSource);
  return creditFor(dataset, [...reports, "eia", ...CHARTS[name].sources]).line;
}

export function countryTests(data: Accuracy): Record<string, Test> {
  const testOf = (name: Scored, i: number): Test => ({
    title: CHARTS[name].title,
    subtitle: `Each dot is a country. ${CHARTS[name].how}`,
    source: sourceOf(name, data),
    dots: data.trials.flatMap(({name: label, reported: x, estimates: {[name]: y}}) => (y ? {label, x, y} : [])),
    ...cautionsOf(data),
    embed: {name: CHARTS[name].name, formerly: i + 1},
  });
  return Object.fromEntries(scoredIn(data).map((name, i) => [name, testOf(name, i)]));
}

export function answer(data: Accuracy): HTMLElement {
  if (!scoredIn(data).includes("tier1")) return html`<span>This data has too few reports to test the estimates.</span>`;
  const {factor, count} = scoreFor(data.trials, "tier1")!;
  const text = `a factor of ${formatNumber(factor, 2)}`;
  const miss = quantity({name: "miss", value: factor, unit: "", pollutant: "ch4", text});
  const earlier = scoredIn(data).includes("earlier") && formatNumber(scoreFor(data.trials, "earlier")!.factor, 2);
  const best = earlier ? `Our best estimate follows earlier reports, which miss by a factor of ${earlier}.` : "";
  return html`<span>In ${count} countries, default factors typically miss the reported methane by ${miss}. ${best}</span>`;
}

export function describeScores(data: Accuracy): string {
  const {trials, dataset} = data;
  const scored = scoredIn(data);
  const miss = (name: Scored) => formatNumber(scoreFor(trials, name)!.factor, 2);
  const held = trials.filter(({withinTier1Interval}) => withinTier1Interval).length;
  const sentences: string[] = [];
  if (scored.includes("earlier")) {
    sentences.push(
      `A country’s own earlier reports typically miss by a factor of ${miss("earlier")}, so our best estimate follows them.`,
    );
  }
  if (scored.includes("fitted")) {
    sentences.push(
      `Fitted factors miss by a factor of ${miss("fitted")}, and have less bias than the default factors (Tier 1).`,
    );
  }
  sentences.push(`The published 95\u00a0% range of Tier 1 holds ${held} of these ${trials.length} reports.`);
  if (areFew(data))
    sentences.push("We also tested Tier 1 on the full statistics.", describeSpread(dataset.spreads, "tier1"));
  return sentences.join(" ");
}

export const countryScores = (data: Accuracy) =>
  scoreTable(
    "Countries",
    scoredIn(data).map((name) => [SCORED[name], scoreFor(data.trials, name)]),
  );
