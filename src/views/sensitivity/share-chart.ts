import * as Plot from "@observablehq/plot";
import type {Findings} from "../../core/analysis/findings.js";
import {describeRange} from "../../core/analysis/paragraph.js";
import {percentOf, rankingOf} from "../../core/analysis/reading.js";
import {HALO, PLOT} from "../../components/charts/axes.js";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS} from "../../components/charts/colours.js";
import {subjectOf} from "./view.js";

type Share = ReturnType<typeof rankingOf>[number] & {readonly row: number; readonly caption: string};

/** Whether a share's confidence intervals are wide enough to draw. */
const isRough = ({firstInterval, totalInterval}: Share) =>
  [firstInterval, totalInterval].some(([low, high]) => high - low > 0.01);

/** The height of a row, with its label above its bar, in px. Few rows share the height of a large chart. */
function rowHeight(rows: number, width: number): number {
  if (width < 520) return 56;
  return Math.max(46, Math.min(130, 390 / rows));
}

function plotShares(shares: readonly Share[], colour: string, width: number): Element | string {
  if (!shares.length) return "No input changes the result, so there is nothing to draw.";
  const height = rowHeight(shares.length, width);
  const thickness = Math.round(height * (width < 520 ? 0.32 : 0.42));
  const at = (share: number) => 100 * Math.max(0, share);
  const bar = {y: "row", dy: 7, x1: 0, stroke: colour, strokeWidth: thickness};
  const whisker = (key: "firstInterval" | "totalInterval") =>
    Plot.ruleY(shares.filter(isRough), {
      y: "row",
      dy: 7,
      x1: (share: Share) => at(share[key][0]),
      x2: (share: Share) => at(share[key][1]),
      stroke: COLOURS.ink,
      strokeWidth: 1.5,
    });
  return Plot.plot({
    ...PLOT,
    width,
    height: shares.length * height + 44,
    marginTop: 10,
    marginLeft: 6,
    marginRight: 52,
    x: {label: "Share of the variance (%)", labelAnchor: "center", labelArrow: "none", ticks: width / 90, grid: true},
    y: {type: "band", domain: shares.map(({row}) => row), axis: null},
    marks: [
      Plot.ruleY(shares, {...bar, x2: ({total}: Share) => at(total), strokeOpacity: 0.25}),
      Plot.ruleY(shares, {...bar, x2: ({first}: Share) => at(first)}),
      whisker("firstInterval"),
      whisker("totalInterval"),
      Plot.text(shares, {
        ...HALO,
        y: "row",
        dy: 1 - thickness / 2,
        lineAnchor: "bottom",
        text: "caption",
        frameAnchor: "left",
        fontSize: width < 520 ? 12 : 14,
        lineWidth: width / (width < 520 ? 12 : 14),
      }),
      Plot.text(shares, {
        ...HALO,
        y: "row",
        dy: 7,
        x: ({first, total}: Share) => at(Math.max(first, total)),
        dx: 8,
        text: ({first}: Share) => percentOf(first),
        textAnchor: "start",
        fontSize: 14,
        fontWeight: 700,
      }),
    ],
  });
}

/** The Sobol indices. An index means nothing without the range that it was found for, so each label carries it. */
export function shareChart(findings: Findings): Chart {
  const {model, label, colour, source} = subjectOf(findings);
  // The input that the page's answer names comes first. The rest follow in the order of the numbers shown.
  const ranked = rankingOf(findings);
  const ordered = [...ranked.slice(0, 1), ...ranked.slice(1).sort((a, b) => b.first - a.first)];
  const shares = ordered.map((share, row) => ({
    ...share,
    row,
    caption: `${share.label} (${describeRange(findings, model, share.name)})`,
  }));
  const ends = ["lower end of its 95 % confidence interval", "upper end"];
  const headings = (name: string) => [name, ...ends.map((end) => `${name}, ${end}`)];
  return {
    title: "Where does the uncertainty come from?",
    subtitle: `The result is “${label}”. Each number is the share of its variance, or spread, that one input causes alone.`,
    source,
    legend: [
      {label: "The input alone", colour},
      {label: "Together with other inputs", colour, mark: "band"},
      ...(shares.some(isRough) ? [{label: "Sampling error", colour: COLOURS.ink, mark: "line" as const}] : []),
    ],
    plot: (width) => plotShares(shares, colour, width),
    table: () => ({
      columns: ["Input", ...headings("First order"), ...headings("Total")],
      rows: shares.map((each) => [each.label, each.first, ...each.firstInterval, each.total, ...each.totalInterval]),
    }),
  };
}
