import * as Plot from "@observablehq/plot";
import {cumsum} from "d3";
import {HALO, marginFor, PLOT, tickFormat, xTicks} from "../../components/charts/axes.js";
import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS} from "../../components/charts/colours.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {whoseCosts} from "../../core/abatement/cost-wording.js";
import {epaCurve} from "../../core/abatement/published-costs.js";
import {creditOf} from "../../core/abatement/sources.js";
import {countedName, isLowEndCurve, pollutantName} from "../../core/abatement/wording.js";
import {formatMoney} from "../../core/model/format.js";
import {SOURCES} from "../../core/model/sources.js";

/** The curve's steps, placed by the % of the emission that they cut. One that gains no CO2e has no price to draw. */
function barsOf({curve, total}: Assessment) {
  const ends = cumsum(curve, ({avoided}) => (100 * avoided) / total);
  return curve
    .map(({measure, replaces, avoided, counted, cost, costPerTonne}, i) => ({
      label: `${measure.label}${replaces ? `, in place of “${replaces.label}”` : ""}`,
      priced: measure.priced,
      from: ends[i - 1] ?? 0,
      to: ends[i]!,
      avoided,
      counted,
      cost,
      price: costPerTonne,
    }))
    .filter(({price}) => Number.isFinite(price));
}

type Bar = ReturnType<typeof barsOf>[number];

/** The last slivers of a curve can cost a hundred times the rest, so the axis follows the first 90 % of the tonnes. */
function priceDomain(bars: readonly Bar[], price: number): [number, number] {
  const prices = bars.map((bar) => bar.price);
  const bulk = bars.filter(({from}) => from < 0.9 * bars.at(-1)!.to).map((bar) => bar.price);
  const top = Math.min(Math.max(price, ...prices), 2 * Math.max(price, ...bulk));
  return [Math.min(0, ...prices), Math.max(top * 1.08, 1)];
}

function subtitleOf(all: Assessment): string {
  const {gwp, pollution} = all.prices;
  const sentences = [`Steps below the dashed line pay for themselves at ${formatMoney(pollution)} a tonne.`];
  if (isLowEndCurve(all))
    sentences.push("We assume that the mines with the lowest costs act first, and that they sell their gas.");
  if (gwp) sentences.push(`A tonne of methane counts as ${gwp} tonnes of CO₂ equivalent (CO₂e).`);
  return sentences.join(" ");
}

const epaCurveOf = ({plan, prices: {gwp}}: Assessment) => (gwp ? epaCurve(plan.country, gwp) : []);

export const aboutEpaCurve = (all: Assessment) =>
  epaCurveOf(all).length
    ? "The rings come from an older study by the US EPA, which ignores how much coal comes from surface mines."
    : "";

export function curveChart(all: Assessment): Chart {
  const {prices, plan, goal, total} = all;
  const unit = countedName(all);
  const costs = whoseCosts(plan, all.measures);
  const bars = barsOf(all);
  const labels = [...new Set(bars.map(({label}) => label))];
  const colourOf = (label: string) => CATEGORICAL[labels.indexOf(label) % CATEGORICAL.length]!;
  const epa = epaCurveOf(all);
  const epaName = "The US EPA’s own curve for 2030";
  const drawn = all.curve.map(({measure}) => measure);
  return {
    title: `What does each further tonne cost, with ${costs}?`,
    subtitle: subtitleOf(all),
    source: creditOf([all], {measures: drawn, sources: epa.length ? [SOURCES.epaCurves] : []}).line,
    legend: [
      ...labels.map((label) => ({label, colour: colourOf(label)})),
      ...(epa.length ? [{label: epaName, colour: COLOURS.ink, mark: "ring" as const}] : []),
    ],
    table: () => ({
      columns: [
        "Step",
        "Cut so far (%)",
        `Cost ($/t ${unit})`,
        `Avoided (t ${pollutantName(all)})`,
        `Counted (t ${unit})`,
        "Yearly cost ($)",
        "Kind of cost",
      ],
      rows: [
        ...bars.map((bar) => [bar.label, bar.to, bar.price, bar.avoided, bar.counted, bar.cost, bar.priced]),
        ...epa.map(({percent, price}) => [epaName, percent, price, null, null, null, "published"]),
      ],
    }),
    plot(width) {
      if (!bars.length) return "No measure with a known cost avoids anything here.";
      const domain = priceDomain(bars, Math.max(prices.pollution, ...epa.map(({price}) => price)));
      const target = (100 * goal.needed) / total;
      const cuts = [0, Math.max(bars.at(-1)!.to, target, ...epa.map(({percent}) => percent)) * 1.03] as const;
      const colour = ({label}: Bar) => colourOf(label);
      const cutOff = bars.some(({price}) => price > domain[1]) ? " (the most expensive steps are cut off)" : "";
      return Plot.plot({
        ...PLOT,
        width,
        height: 340,
        marginLeft: marginFor(domain.map(tickFormat)) + 6,
        x: {
          domain: cuts,
          ticks: xTicks(cuts, width - 60),
          tickFormat,
          label: `Cut in ${pollutantName(all)} (%)`,
          labelAnchor: "center",
          labelArrow: "none",
        },
        y: {domain, label: `$ per tonne of ${unit}${cutOff}`, labelArrow: "none", grid: true, ticks: 5, tickFormat},
        color: {type: "identity"},
        marks: [
          Plot.rectY(bars, {
            x1: "from",
            x2: "to",
            y1: 0,
            y2: ({price}: Bar) => Math.min(domain[1], price),
            fill: colour,
            stroke: colour,
            strokeWidth: 0.5,
          }),
          Plot.ruleY([0], {stroke: COLOURS.ink}),
          Plot.ruleY([prices.pollution], {stroke: COLOURS.ink, strokeDasharray: "4,3"}),
          Plot.ruleX([target], {stroke: COLOURS.ink}),
          Plot.text([target], {
            ...HALO,
            x: (x: number) => x,
            text: () => "Target",
            frameAnchor: "top",
            dy: 4,
            ...(target < cuts[1] / 4 ? {textAnchor: "start", dx: 4} : {textAnchor: "end", dx: -4}),
          }),
          epa.length ? Plot.line(epa, {x: "percent", y: "price", stroke: COLOURS.ink, strokeWidth: 1}) : null,
          epa.length ? Plot.dot(epa, {x: "percent", y: "price", stroke: COLOURS.ink, fill: COLOURS.paper, r: 4}) : null,
        ],
      });
    },
  };
}
