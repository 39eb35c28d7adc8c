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
  /** Whether the lines go on beyond the slider, which gives the prediction away. */
  readonly revealed: boolean;
}

function lessonChart(lesson: Lesson): (position: Position) => Chart {
  const {slider, cases, model, chart} = lesson;
  const {unit, pollutant = "pm10"} = model.outputs[lesson.output]!;
  const curves = cases.map((each, i) => ({
    label: each.label,
    colour: cases.length > 1 ? CATEGORICAL[i]! : pollutantColour(pollutant),
    points: pointsAcross(slider.slider, 80).map((x) => [x, runCase(lesson, each, x).value] as const),
  }));
  return ({x, runs, revealed}) =>
    lineChart({
      ...chart,
      source: model.sources[0]!.short,
      x: {label: slider.label, unit: slider.unit, domain: slider.slider},
      y: {label: chart.quantity, unit},
      series: curves.map((curve, i) => ({
        ...curve,
        points: curve.points.filter(([at]) => revealed || at <= x),
        current: [x, runs[i]!.value],
      })),
      height: SCENES[lesson.id] ? 240 : 290,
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
export class Experiment extends Store {
  /** The picture with the slider under it. */
  readonly element: HTMLElement;
  /** The chart, where it is not the picture already. */
  readonly chart: HTMLElement | undefined;
  private revealed = false;

  constructor(
    private readonly lesson: Lesson,
    start: number,
  ) {
    super({inputs: {[lesson.id]: lesson.slider}}, {[lesson.id]: start});
    const draw = SCENES[lesson.id];
    const scene = draw && redrawn(draw, "scene");
    const plot = figure(lessonChart(lesson), {name: "lesson", formerly: 1});
    const sentence = html`<p class="answer" role="status"></p>`;
    this.subscribe(() => {
      const {x, revealed} = this;
      const runs = lesson.cases.map((each) => runCase(lesson, each, x));
      scene?.update(runs[0]!);
      plot.update({x, runs, revealed, notes: runs[0]!.notes});
      sentence.replaceChildren(...reading(lesson, runs));
    });
    this.chart = scene && plot.element;
    this.element = html`<div class="panel experiment">
      ${(scene ?? plot).element}
      <div class="dial">${boundControl(this, lesson.id)}${sentence}</div>
    </div>`;
  }

  /** Where the slider is. */
  get x(): number {
    return Number(this.value[this.lesson.id]);
  }

  moveTo(x: number): void {
    this.set({[this.lesson.id]: x});
  }

  reveal(): void {
    this.revealed = true;
    this.changed();
  }
}
