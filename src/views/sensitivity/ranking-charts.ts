import {sort} from "d3";
import type {Findings} from "../../core/analysis/findings.js";
import {formatNumber, formatQuantity} from "../../core/model/format.js";
import {rowChart} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {subjectOf} from "./view.js";

const [FIRST, SECOND] = CATEGORICAL as [string, string];

/** An index means nothing without the range that it was found for, so an exported figure must carry it. */
function withRange({label, unit, kind, distribution}: Findings["variables"][string]): string {
  if (kind === "factor") return label;
  const [shape = "", ...numbers] = distribution.includes("..")
    ? ["", ...distribution.split("..")]
    : distribution.split(":");
  const parameters = numbers.map((each) => formatNumber(Number(each), 4));
  return `${label}, ${shape ? `${shape}(${parameters.join("; ")})` : parameters.join("–")} ${unit}`.trim();
}

export function sobolChart(findings: Findings): Chart {
  const {label, source} = subjectOf(findings);
  const ranked = sort(Object.entries(findings.sobol), ([, {total}]) => -total);
  const chart = rowChart({
    title: `${label}: what drives the uncertainty`,
    subtitle:
      "Sobol indices: each input's share of the variance, with 95 % confidence intervals. A plain range is uniform.",
    source,
    label: "Share of the variance",
    unit: "",
    legend: [
      {label: "Alone (first order)", colour: FIRST},
      {label: "With its interactions (total)", colour: SECOND},
    ],
    rows: ranked.map(([name, {first, total, firstInterval, totalInterval}]) => ({
      label: withRange(findings.variables[name]!),
      value: first,
      interval: firstInterval,
      colour: FIRST,
      behind: {value: total, interval: totalInterval, colour: SECOND},
      text: `${first.toFixed(2)} | ${total.toFixed(2)}`,
    })),
  });
  return {
    ...chart,
    table: () => ({
      columns: [
        "Input",
        "First order",
        "Lower bound",
        "Upper bound",
        "Total",
        "Total, lower bound",
        "Total, upper bound",
      ],
      rows: ranked.map(([name, each]) => [
        findings.variables[name]!.label,
        each.first,
        ...each.firstInterval,
        each.total,
        ...each.totalInterval,
      ]),
    }),
  };
}

export function tornadoChart(findings: Findings): Chart {
  const {label, unit, source} = subjectOf(findings);
  const {central, variables} = findings;
  const ranked = sort(Object.entries(findings.tornado), ([, {results}]) => -Math.abs(results[1] - results[0]));
  const span = (name: string, ends: readonly number[]) =>
    `${ends.map((end) => formatNumber(end)).join("–")} ${variables[name]!.kind === "factor" ? "×" : variables[name]!.unit}`.trim();
  const chart = rowChart({
    title: "One input at a time",
    subtitle: `The change from ${formatQuantity(central, unit)} as each input crosses its own 95 % range, with the rest at their medians.`,
    source,
    label: `${label}, change`,
    unit,
    legend: [
      {label: "Input at its low end", colour: FIRST},
      {label: "At its high end", colour: SECOND},
    ],
    rows: ranked.map(([name, {ends, results}]) => {
      const low = {value: results[0] - central, colour: FIRST};
      const high = {value: results[1] - central, colour: SECOND};
      const [near, far] = Math.abs(low.value) < Math.abs(high.value) ? [low, high] : [high, low];
      const text = formatQuantity(Math.abs(high.value - low.value), unit);
      return {label: `${variables[name]!.label}, ${span(name, ends)}`, ...near, behind: far, text};
    }),
  });
  return {
    ...chart,
    table: () => ({
      columns: [
        "Input",
        "Low end",
        "High end",
        "Unit",
        `${label} at the low end (${unit})`,
        `At the high end (${unit})`,
      ],
      rows: ranked.map(([name, {ends, results}]) => {
        const {label, unit, kind} = variables[name]!;
        return [label, ...ends, kind === "factor" ? "× published" : unit, ...results];
      }),
    }),
  };
}

export function elasticityChart(findings: Findings): Chart {
  const {label, source, model} = subjectOf(findings);
  const ranked = sort(Object.entries(findings.elasticities), ([, {value}]) => -Math.abs(value)).slice(0, 14);
  const figure = (value: number) => formatNumber(Number(value.toFixed(2)));
  return rowChart({
    title: "Local elasticities",
    subtitle: `${label}: the % change for 1 % more of each input, whatever its range. At a bend or a step, both sides are given.`,
    source,
    label: "Elasticity",
    unit: "",
    rows: ranked.map(([name, {value, below, above}]) => ({
      label: model.inputs[name]!.label,
      value,
      colour: COLOURS.neutral,
      text: Math.abs(above - below) > 0.05 ? `${figure(below)} | ${figure(above)}` : figure(value),
    })),
  });
}
