import {sort} from "d3";
import type {Findings} from "../../core/analysis/findings.js";
import {formatNumber, formatQuantity, withUnit} from "../../core/model/format.js";
import {rowChart} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {subjectOf} from "./view.js";

const [FIRST, SECOND] = CATEGORICAL as [string, string];

export function tornadoChart(findings: Findings): Chart {
  const {label, unit, source} = subjectOf(findings);
  const {central, variables} = findings;
  const ranked = sort(Object.entries(findings.tornado), ([, {results}]) => -Math.abs(results[1] - results[0]));
  /** A factor varies over its published range, so only an input's ends are worth their room. */
  function nameOf(name: string, ends: readonly number[]): string {
    const {label, unit, kind} = variables[name]!;
    return kind === "factor" ? label : `${label} (${withUnit(ends.map((end) => formatNumber(end)).join("–"), unit)})`;
  }
  const chart = rowChart({
    title: "What if only one input changes?",
    subtitle: `Each bar shows how far the result moves from ${formatQuantity(central, unit)} as one input crosses its 95 % range. The others stay at their medians. The swing is the difference between the two ends.`,
    source,
    label: "Change in the result",
    unit,
    legend: [
      {label: "Input at its low end", colour: FIRST},
      {label: "Input at its high end", colour: SECOND},
    ],
    rows: ranked.map(([name, {ends, results}]) => {
      const low = {value: results[0] - central, colour: FIRST};
      const high = {value: results[1] - central, colour: SECOND};
      const [near, far] = sort([high, low], ({value}) => Math.abs(value));
      const text = `Swing ${formatQuantity(Math.abs(high.value - low.value), unit)}`;
      return {label: nameOf(name, ends), ...near!, behind: far, text};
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
        return [label, ...ends, kind === "factor" ? "times the published value" : unit, ...results];
      }),
    }),
  };
}

export function elasticityChart(findings: Findings): Chart {
  const {label, source, model} = subjectOf(findings);
  const ranked = sort(Object.entries(findings.elasticities), ([, {value}]) => -Math.abs(value)).slice(0, 14);
  const figure = (value: number) => formatNumber(Number(value.toFixed(2)));
  return rowChart({
    title: "What does 1 % more of an input do?",
    subtitle: `Each bar shows the percentage change in “${label}” when one input rises by 1 %. This is called the elasticity. If lowering the input has an effect of a different size, we show both values.`,
    source,
    label: "Change in the result",
    unit: "%",
    rows: ranked.map(([name, {value, below, above}]) => ({
      label: model.inputs[name]!.label,
      value,
      colour: COLOURS.neutral,
      text: Math.abs(above - below) > 0.05 ? `${figure(below)} or ${figure(above)}` : figure(value),
    })),
  });
}
