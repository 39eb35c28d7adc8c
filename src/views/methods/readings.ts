// The pile method as it is printed, beside the corrected one.
import {pointsAcross, sweep} from "../../core/analysis/sweep.js";
import {pile} from "../../core/methods/pile/erosion.js";
import {SETTLED_AGE, type Reading} from "../../core/methods/pile/factors.js";
import {published} from "../../core/model/factor.js";
import {SOURCES} from "../../core/model/sources.js";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import type {ResultOf} from "../../components/results/result.js";
import {table} from "../../components/results/table.js";

type Pile = ResultOf<typeof pile>;

const AGES = pointsAcross([0, 6], 60, [1e-3, SETTLED_AGE - 1e-6, SETTLED_AGE + 1e-6]);

function bothReadings({values}: Pile, output: "k4" | "erodedMass", title: string): Chart {
  const points = (reading: Reading) =>
    sweep(pile, {...values, reading}, "age", AGES).map(({x, results}) => [x, results[output]] as const);
  return lineChart({
    title,
    subtitle: "The chart is for the pile that you set above.",
    source: SOURCES.pile.short,
    x: {label: "Age of the pile", unit: "months", domain: [0, 6]},
    y: pile.outputs[output],
    series: [
      {label: "Corrected", colour: pollutantColour("pm10"), points: points("corrected")},
      {label: "As printed", colour: COLOURS.ink, mark: "dashed", points: points("printed")},
    ],
  });
}

export const printedAgeChart = (result: Pile) =>
  bothReadings(result, "k4", "The printed age factor starts too low, and then jumps");

export const printedLossChart = (result: Pile) =>
  bothReadings(result, "erodedMass", "The printed total loss falls, which is impossible");

export function readingsTable({values}: Pile): HTMLElement {
  const corrected = pile.compute({...values, reading: "corrected"}, published);
  const printed = pile.compute({...values, reading: "printed"}, published);
  const rows = (["k3", "k4", "k4Mean", "erosionRate", "erodedMass", "dustMass"] as const).map((name) => {
    const {label, unit} = pile.outputs[name];
    return [unit ? `${label} (${unit})` : label, corrected[name], printed[name]];
  });
  return table({columns: ["Your pile", "Corrected", "As printed"], rows}, "Corrected and printed results");
}
