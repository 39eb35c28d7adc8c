import * as Plot from "@observablehq/plot";
import {max} from "d3";
import type {Findings} from "../../core/analysis/findings.js";
import {fittingUnit, formatExact, formatNumber} from "../../core/model/format.js";
import {kept} from "../../core/model/lists.js";
import {axisLabel, PLOT, tickFormat} from "../../components/charts/axes.js";
import {COLOURS} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {subjectOf} from "./view.js";

export function histogramChart(findings: Findings): Chart {
  const {label, unit, colour, source} = subjectOf(findings);
  const {histogram, interval, median, threshold, draws} = findings.monteCarlo;
  const {bins, log} = histogram;
  const {approach1} = findings;
  return {
    title: "How uncertain is the result?",
    subtitle: `The model was run for ${formatNumber(draws, 9)} samples. The highest and lowest 0.25 % of the results are not drawn.`,
    source,
    legend: [
      {label: "Median", colour: COLOURS.ink, mark: "dot"},
      {label: findings.intervalName, colour: COLOURS.ink, mark: "whisker"},
      ...kept([
        approach1.applies && {
          label: "The IPCC’s simple error propagation",
          colour: COLOURS.neutral,
          mark: "dashed" as const,
        },
        threshold !== null && {
          label: `Your limit of ${formatExact(threshold, unit)}`,
          colour: COLOURS.ink,
          mark: "line" as const,
        },
      ]),
    ],
    table: () => ({
      columns: [axisLabel("From", unit), axisLabel("To", unit), "Share of samples (%)"],
      rows: bins.map(({from, to, share}) => [from, to, share * 100]),
    }),
    plot(width) {
      if (!bins.length) return "The result is the same in nearly every sample.";
      const fit = fittingUnit(bins.at(-1)!.to, unit);
      const from = bins[0]!.from;
      const to = bins.at(-1)!.to;
      const at = (value: number) => Math.min(to, Math.max(from, value)) / fit.size;
      const top = max(bins, ({share}) => share * 100)!;
      const span = ([low, high]: readonly [number, number], height: number, options: Plot.RuleYOptions) =>
        Plot.ruleY([top * height], {x1: () => at(low), x2: () => at(high), strokeWidth: 2, ...options});
      return Plot.plot({
        ...PLOT,
        width,
        height: 250,
        x: {
          type: log ? "log" : "linear",
          domain: [at(from), at(to)],
          label: axisLabel(label, log ? `${fit.unit}, log scale` : fit.unit),
          labelAnchor: "center",
          labelArrow: "none",
          ticks: width / 110,
          tickFormat: log ? "~g" : tickFormat,
        },
        y: {label: "Share of samples (%)", labelArrow: "none", grid: true, ticks: 4},
        marks: [
          Plot.rectY(bins, {
            x1: (bin: (typeof bins)[number]) => at(bin.from),
            x2: (bin: (typeof bins)[number]) => at(bin.to),
            y: (bin: (typeof bins)[number]) => bin.share * 100,
            fill: colour,
            insetLeft: 0.5,
          }),
          span(interval, 1.18, {stroke: COLOURS.ink, marker: "tick"}),
          Plot.dot([median], {x: at, y: () => top * 1.18, fill: COLOURS.ink, r: 4}),
          approach1.applies ? span(approach1.interval, 1.08, {stroke: COLOURS.neutral, strokeDasharray: "4,3"}) : null,
          threshold !== null && threshold >= from && threshold <= to
            ? Plot.ruleX([at(threshold)], {stroke: COLOURS.ink, strokeWidth: 2})
            : null,
        ],
      });
    },
  };
}
