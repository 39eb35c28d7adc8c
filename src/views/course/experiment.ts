import {pointsAcross} from "../../core/analysis/sweep.js";
import {formatCost} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {runCase, type Lesson, type Run} from "../../core/teaching/lesson.js";
import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, pollutantColour} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {lineChart} from "../../components/charts/lines.js";
import {html} from "../../components/dom.js";
import {boundControl} from "../../components/inputs/store-form.js";
import {quantity} from "../../components/results/amount.js";
import {redrawn} from "../../components/state/panel.js";
import {Store} from "../../components/state/store.js";
import {SCENES} from "./scenes.js";

interface Position {
  readonly x: number;
  readonly runs: readonly Run[];
  readonly notes: readonly Note[];
}

function lessonChart(lesson: Lesson): (position: Position) => Chart {
  const {slider, cases, model, chart} = lesson;
  const {unit, pollutant = "pm10"} = model.outputs[lesson.output]!;
  const curves = cases.map((each, i) => ({
    label: each.label,
    colour: cases.length > 1 ? CATEGORICAL[i]! : pollutantColour(pollutant),
    points: pointsAcross(slider.slider, 80).map((x) => [x, runCase(lesson, each, x).value] as const),
  }));
  return ({x, runs}) =>
    lineChart({
      ...chart,
      source: model.sources[0]!.short,
      x: {label: slider.label, unit: slider.unit, domain: slider.slider},
      y: {label: chart.quantity, unit},
      series: curves.map((curve, i) => ({...curve, current: [x, runs[i]!.value]})),
      height: 240,
      digits: 2,
    });
}

function reading({model, output, cases}: Lesson, runs: readonly Run[]): HTMLElement[] {
  const {unit, pollutant} = model.outputs[output]!;
  return cases.map(({sentence: [start, end]}, i) => {
    const {value} = runs[i]!;
    const text = unit === "$/t" ? formatCost(value) : undefined;
    return html`<span>${start} ${quantity({name: output, value, unit, pollutant, text})} ${end} </span>`;
  });
}

/** A lesson's one slider, with the drawing, the sentence and the chart that follow it. */
export function experimentOf(lesson: Lesson, start: number) {
  const {id, slider, cases} = lesson;
  const store = new Store({inputs: {[id]: slider}}, {[id]: start});
  const position = () => store.value[id]!;
  const scene = redrawn(SCENES[id]!, "scene");
  const plot = figure(lessonChart(lesson), {name: "lesson", formerly: 1});
  const sentence = html`<p class="answer" role="status"></p>`;
  store.subscribe(() => {
    const x = position();
    const runs = cases.map((each) => runCase(lesson, each, x));
    scene.update(runs);
    plot.update({x, runs, notes: runs[0]!.notes});
    sentence.replaceChildren(...reading(lesson, runs));
  });
  return {
    element: html`<div class="panel">${scene.element}<div class="dial">${boundControl(store, id)}${sentence}</div></div>`,
    chart: plot.element,
    store,
    position,
    moveTo: (x: number) => store.set({[id]: x}),
  };
}
