import * as Plot from "@observablehq/plot";
import {cumsum, sum} from "d3";
import type {Assessment} from "../../core/abatement/assessment.js";
import {costLabel, countedName, pollutantName, shareCut} from "../../core/abatement/wording.js";
import {fittingUnit, formatMoney, formatQuantity} from "../../core/model/format.js";
import {HALO, marginFor, PLOT, tickFormat, xTicks} from "../../components/charts/axes.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";

export const colourOf = ({plan}: Assessment) => pollutantColour(plan.pollutant === "methane" ? "ch4" : "pm10");

export const sourcesOf = ({baseline, measures}: Assessment) => [
  ...new Set([...baseline.sources, ...measures.filter(({barred}) => !barred).map(({efficiency}) => efficiency.source)]),
];

export const sourceLine = (all: Assessment) =>
  sourcesOf(all)
    .map(({short}) => short)
    .join("; ");

const heading = (all: Assessment) => (all.plan.pollutant === "methane" ? "Methane a year" : "PM10 a year");

export function optionsChart(all: Assessment): Chart {
  return rowChart({
    title: `What each option avoids, of ${formatQuantity(all.total, "t")} a year`,
    subtitle: `Whiskers: ${all.baseline.rangeName.toLowerCase()}. They move together, as all options share one baseline.`,
    source: sourceLine(all),
    label: `${heading(all)}, avoided`,
    unit: "t",
    rows: all.options.map(({label, avoided, interval}) => ({
      label,
      value: avoided,
      interval,
      colour: COLOURS.saved,
      text: `${formatQuantity(avoided, "t")}, ${shareCut(all, avoided)}`,
    })),
  });
}

export function waterfallChart(all: Assessment): Chart {
  const {shown, total} = all;
  let level = total;
  const steps = shown.parts.map(({measure, avoided}): Row => ({
    label: measure.label,
    from: level,
    value: (level -= avoided),
    colour: COLOURS.saved,
  }));
  return rowChart({
    title: `${shown.label}, measure by measure`,
    subtitle: `Each measure acts on the ${pollutantName(all)} that those above it left.`,
    source: sourceLine(all),
    label: heading(all),
    unit: "t",
    rows: [
      {label: "Baseline", value: total, colour: COLOURS.neutral},
      ...steps,
      {label: "What remains", value: shown.remaining, colour: colourOf(all)},
    ],
  });
}

export function curveChart(all: Assessment, height = 300): Chart {
  const {curve, prices} = all;
  const [unit, costs] = [countedName(all), costLabel(all.measures)];
  const ends = cumsum(curve, ({counted}) => counted);
  const bars = curve.map((step, i) => ({
    ...step,
    label: `${i + 1}. ${step.measure.label}${step.replaces ? ` (upgrade of ${curve.findIndex(({measure}) => measure === step.replaces) + 1})` : ""}`,
    colour: CATEGORICAL[i % CATEGORICAL.length]!,
    from: ends[i]! - step.counted,
    to: ends[i]!,
    rank: i + 1,
  }));
  type Bar = (typeof bars)[number];
  return {
    title: `The cost of each further tonne, on ${costs}`,
    subtitle: `Each measure acts on what the cheaper ones left. Those below the dashed line pay at ${formatMoney(prices.pollution)} a tonne.${prices.gwp ? ` GWP ${prices.gwp}, net of CO₂ from burning.` : ""}`,
    source: `${sourceLine(all)}; ${costs}`,
    legend: bars.map(({label, colour, costPerTonne}) => ({label: `${label}: ${formatMoney(costPerTonne)}`, colour})),
    table: () => ({
      columns: [
        "Step",
        `Avoided (t ${pollutantName(all)})`,
        `Counted (t ${unit})`,
        "Yearly cost ($)",
        `Cost ($/t ${unit})`,
        "Costs are",
      ],
      rows: bars.map((bar) => [
        bar.label,
        bar.avoided,
        bar.counted,
        bar.cost,
        bar.costPerTonne,
        bar.measure.illustrative ? "illustrative" : "the user's",
      ]),
    }),
    plot(width) {
      if (!bars.length) return "No measure avoids anything here.";
      const whole = sum(bars, ({counted}) => counted);
      const fit = fittingUnit(whole, "t");
      // The last slivers of a curve can cost a hundred times the rest, so the axis follows the first 90 % of the tonnes.
      const bulk = bars.filter(({from}) => from < 0.9 * whole).map((bar) => bar.costPerTonne);
      const top = Math.min(
        Math.max(prices.pollution, ...bars.map((bar) => bar.costPerTonne)),
        2 * Math.max(prices.pollution, ...bulk),
      );
      const domain = [Math.min(0, ...bars.map((bar) => bar.costPerTonne)), Math.max(top * 1.08, 1)] as const;
      const marginLeft = marginFor(domain.map(tickFormat)) + 6;
      const y = (bar: Bar) => Math.min(domain[1], bar.costPerTonne);
      return Plot.plot({
        ...PLOT,
        width,
        height,
        marginLeft,
        x: {
          domain: [0, whole / fit.size],
          ticks: xTicks([0, whole / fit.size], width - 60),
          tickFormat,
          label: `${unit} avoided a year (${fit.unit})`,
          labelAnchor: "center",
          labelArrow: "none",
        },
        y: {
          domain,
          label: `$ per tonne of ${unit}${bars.some((bar) => bar.costPerTonne > domain[1]) ? " (the dearest run off the top)" : ""}`,
          labelArrow: "none",
          grid: true,
          ticks: 5,
          tickFormat,
        },
        color: {type: "identity"},
        marks: [
          Plot.rectY(bars, {
            x1: (bar: Bar) => bar.from / fit.size,
            x2: (bar: Bar) => bar.to / fit.size,
            y1: 0,
            y2: y,
            fill: "colour",
            stroke: "colour",
            strokeWidth: 0.5,
          }),
          Plot.ruleY([0], {stroke: COLOURS.ink}),
          Plot.ruleY([prices.pollution], {stroke: COLOURS.ink, strokeDasharray: "4,3"}),
          Plot.text(
            bars.filter(({counted}) => (counted / whole) * width > 12),
            {
              ...HALO,
              x: (bar: Bar) => (bar.from + bar.to) / 2 / fit.size,
              y: (bar: Bar) => Math.max(0, y(bar)),
              text: "rank",
              dy: -7,
            },
          ),
        ],
      });
    },
  };
}
