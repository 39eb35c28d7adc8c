import {pointsAcross, sweep} from "../../core/analysis/sweep.js";
import {published} from "../../core/model/factor.js";
import {SETTLED_AGE, type Reading} from "../../core/methods/pile/factors.js";
import {pile} from "../../core/methods/pile/erosion.js";
import type {PileValues} from "../../core/methods/pile/inputs.js";
import {SOURCES} from "../../core/model/sources.js";
import {lineChart} from "../../components/charts/lines.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {html} from "../../components/dom.js";
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {panel, type Panel} from "../../components/state/panel.js";
import {table} from "../../components/results/table.js";
import type {PileView} from "./charts.js";

const AGES = pointsAcross([0, 6], 60, [1e-3, SETTLED_AGE - 1e-6, SETTLED_AGE + 1e-6]);

function bothReadings(values: PileValues, output: "k4" | "erodedMass", title: string): Chart {
  const points = (reading: Reading) =>
    sweep(pile, {...values, reading}, "age", AGES).map(({x, results}) => [x, results[output]] as const);
  return lineChart({
    title,
    subtitle: "For the pile in the calculator.",
    source: SOURCES.pile.short,
    x: {label: "Pile age", unit: "months", domain: [0, 6]},
    y: pile.outputs[output],
    series: [
      {label: "Corrected", colour: pollutantColour("pm10"), points: points("corrected")},
      {label: "As printed", colour: COLOURS.ink, mark: "dashed", points: points("printed")},
    ],
  });
}

function readingsTable(): Panel<PileView> {
  const element = html`<div></div>`;
  return panel(element, ({values}: PileView) => {
    const [corrected, printed] = (["corrected", "printed"] as const).map((reading) =>
      pile.compute({...values, reading}, published),
    );
    const rows = (["k3", "k4", "k4Mean", "erosionRate", "erodedMass", "dustMass"] as const).map((name) => {
      const {label, unit} = pile.outputs[name];
      return [unit ? `${label} (${unit})` : label, corrected![name], printed![name]];
    });
    element.replaceChildren(table({columns: ["Your pile", "Corrected", "As printed"], rows}, "The two readings"));
  });
}

/** The printed reading beside the corrected one. The panels follow a calculator; the element can stand anywhere. */
export function readings(): {element: HTMLElement; panels: Panel<PileView>[]} {
  const panels = [
    figure(({values}: PileView) => bothReadings(values, "k4", "As printed, K4 jumps at both ends"), {half: true}),
    figure(({values}: PileView) => bothReadings(values, "erodedMass", "As printed, lost coal comes back"), {
      half: true,
    }),
    readingsTable(),
  ];
  const element = html`<div class="workbench readings"><div class="results">${panels.map((each) => each.element)}</div></div>`;
  return {element, panels};
}
