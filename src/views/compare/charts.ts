import {pointsAcross} from "../../core/analysis/sweep.js";
import type {Range} from "../../core/model/factor.js";
import {compare, COMPARISON_INPUTS, type Estimate} from "../../core/teaching/comparison.js";
import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import type {Compared} from "./page.js";

const SUBJECTS = {
  pile: {
    label: "Fine dust (PM10)",
    log: true,
    estimatesTitle: "Three methods give three answers for one pile",
    by: "wind",
    responseTitle: "Only two of the methods depend on the wind",
  },
  mine: {
    label: "Methane",
    log: false,
    estimatesTitle: "Four methods give four answers for one mine",
    by: "depth",
    responseTitle: "Only two of the methods depend on the depth",
  },
} as const;

/** Depths in m just outside the IPCC's middle class, where its line steps. */
const DEPTH_STEPS = [199.9, 400.1];

export const sourcesOf = ({estimates}: Compared) => estimates.map(({model}) => model.sources[0]!.short).join("; ");

function subtitleOf({values}: Compared): string {
  const {label, log} = SUBJECTS[values.subject];
  return `${label} in one year, with no emission controls${log ? ", on a logarithmic scale" : ""}`;
}

function rowsOf({label, value, interval, layer}: Estimate, i: number): Row[] {
  const row = {label, value, interval, colour: CATEGORICAL[i]!};
  return layer === undefined
    ? [row]
    : [row, {label: "All the dust in the surface", value: layer, colour: COLOURS.coal}];
}

export function estimatesChart(result: Compared): Chart {
  const {label, log, estimatesTitle} = SUBJECTS[result.values.subject];
  return rowChart({
    title: estimatesTitle,
    subtitle: subtitleOf(result),
    source: sourcesOf(result),
    label,
    unit: "t",
    log,
    digits: 2,
    intervalName: "Range of the published factors",
    rows: result.estimates.flatMap(rowsOf),
  });
}

export function responseChart(result: Compared): Chart {
  const {values, estimates} = result;
  const {label, log, by, responseTitle} = SUBJECTS[values.subject];
  const input = COMPARISON_INPUTS[by];
  const domain: Range = [0, Math.max(input.slider[1], values[by])];
  const xs = pointsAcross(domain, 40, [values[by], ...DEPTH_STEPS]);
  const runs = xs.map((x) => ({x, all: compare({...values, [by]: x})}));
  const impossible = runs.find(({all}) => all.some(({layer}) => layer !== undefined));
  return lineChart({
    title: responseTitle,
    subtitle: subtitleOf(result),
    source: sourcesOf(result),
    x: {label: input.label, unit: input.unit, domain},
    y: {label, unit: "t", log},
    height: 340,
    digits: 2,
    series: estimates.map((each, i) => ({
      label: each.label,
      colour: CATEGORICAL[i]!,
      points: runs.map(({x, all}) => [x, all[i]!.value]),
      current: [values[by], each.value],
    })),
    valid: impossible && {range: [0, impossible.x], label: "The Russian method gives more than the surface holds"},
  });
}
