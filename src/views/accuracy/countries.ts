import {pollutantColour} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {agreementChart} from "../../components/charts/scatter.js";
import {html} from "../../components/dom.js";
import {formatNumber} from "../../core/model/format.js";
import {FORESIGHT, SCORED, scoreFor, type Scored, type Trial} from "../../core/national/accuracy.js";
import {describeSpread} from "../../core/national/estimate-notes.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import {dataNotice} from "../countries/data-notice.js";
import {scoreTable} from "./score-table.js";

interface Accuracy {
  readonly dataset: DatasetSummary;
  readonly trials: readonly Trial[];
}

const HOW: Record<Scored, string> = {
  earlier: `How the best estimate extrapolates: from reports at least ${FORESIGHT} years older, scaled by production.`,
  fitted: "Each country is left out of the fit that estimates it.",
  tier1: "World factors by depth, with no gas captured.",
  gasContent: "The mine tracker’s method: each listed mine’s gas by its depth and rank, scaled to the country’s coal.",
  iea: "The IEA’s nearest year, scaled by production.",
};

/** Fewer pairs than this make neither a chart nor a score. */
export const FEWEST = 5;

function scatter(name: Scored, trials: readonly Trial[]) {
  const panel = figure(agreementChart, {half: true});
  panel.update({
    title: `${SCORED[name]} against the latest report`,
    subtitle: HOW[name],
    source: `UNFCCC; US EIA; ${name === "iea" ? "IEA" : "Global Energy Monitor"}`,
    x: "Reported",
    y: "Estimated",
    unit: "kt",
    colour: pollutantColour("ch4"),
    dots: trials.flatMap(({name: label, reported: x, estimates: {[name]: y}}) => (y ? {label, x, y} : [])),
  });
  return panel.element;
}

export function countryAccuracy({dataset, trials}: Accuracy): HTMLElement {
  const names = (Object.keys(SCORED) as Scored[]).filter((name) => (scoreFor(trials, name)?.count ?? 0) >= FEWEST);
  const miss = (name: Scored, said: (factor: string) => string) =>
    names.includes(name) ? said(formatNumber(scoreFor(trials, name)!.factor, 2)) : "";
  const held = trials.filter(({withinTier1Interval}) => withinTier1Interval).length;
  const few = dataset.spreads.count > trials.length;
  return html`<div class="workbench">
    <p class="sentence"><b>${miss("tier1", (factor) => `Default factors typically miss a country’s report by a factor of ${factor}.`)}</b>
      ${miss("fitted", (factor) => `Fitted ones miss by ${factor}, but with less bias.`)}
      ${miss("earlier", (factor) => `A country’s own earlier reports miss by ${factor}, so the best estimate follows them.`)}
      Tier 1’s published “95 %” interval holds ${held} of these ${trials.length} reports.</p>
    ${scoreTable(
      "Countries",
      names.map((name) => [SCORED[name], scoreFor(trials, name)]),
    )}
    <p class="aside" hidden=${!few}>These are too few countries to score on. For Tier 1 on the full statistics, ${describeSpread(dataset.spreads, "tier1")}, and the other pages use those ranges.</p>
    <div class="results">${names.map((name) => scatter(name, trials))}</div>
    ${dataNotice(dataset)}
  </div>`;
}
