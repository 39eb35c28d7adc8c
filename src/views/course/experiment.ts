import {pointsAcross} from "../../core/analysis/sweep.js";
import {formatExact, formatQuantity} from "../../core/model/format.js";
import {readScenario} from "../../core/model/scenario.js";
import {runCase, type Lesson} from "../../core/teaching/lesson.js";
import {CATEGORICAL, pollutantColour} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {lineChart} from "../../components/charts/lines.js";
import {button, html, setText} from "../../components/dom.js";
import {control} from "../../components/inputs/control.js";

/** A lesson's one slider, with its live figure and chart. `onGoal` is called whenever the slider is at the goal or past it. */
export function experiment(lesson: Lesson, start: number, onGoal: () => void): HTMLElement {
  const {slider, cases, model, goal, chart} = lesson;
  const {unit, pollutant = "pm10"} = model.outputs[lesson.output]!;
  const curves = cases.map((each, i) => ({
    label: each.label,
    colour: cases.length > 1 ? CATEGORICAL[i]! : pollutantColour(pollutant),
    points: pointsAcross(slider.slider, 80).map((x) => [x, runCase(lesson, each, x).value] as const),
  }));
  const plot = figure(({x}: {x: number}) => {
    const runs = cases.map((each) => runCase(lesson, each, x));
    const drawn = lineChart({
      ...chart,
      source: model.sources[0]!.short,
      notes: runs[0]!.notes,
      x: {label: slider.label, unit: slider.unit, domain: slider.slider},
      y: {label: chart.quantity, unit},
      series: curves.map((curve, i) => ({...curve, current: [x, runs[i]!.value]})),
      height: 220,
    });
    return cases.length > 1 ? drawn : {...drawn, legend: []};
  });
  const figures = cases.map(() => html`<b data-output=${lesson.output}></b>`);
  const show = (x: number) => {
    knob.show(x);
    cases.forEach((each, i) => setText(figures[i]!, formatQuantity(runCase(lesson, each, x).value, unit)));
    plot.update({x});
    if (x >= goal) onGoal();
  };
  const knob = control(lesson.id, slider, (raw) => {
    const {values, problems} = readScenario({inputs: {[lesson.id]: slider}}, {[lesson.id]: raw});
    if (!problems.length) show(values[lesson.id]!);
    return problems;
  });
  show(start);
  const reading = ({label}: {label: string}, i: number) => {
    const first = formatQuantity(runCase(lesson, cases[i]!, slider.default).value, unit);
    return html`<span>${label} ${figures[i]} <small>${first} at ${formatExact(slider.default, slider.unit)}</small></span>`;
  };
  return html`<div>
    <p>Move the slider to ${formatExact(goal, slider.unit)}. ${button("Do it for me", () => show(goal))}</p>
    <div class="experiment">
      <div>${knob.element}<p class="live" role="status">${cases.map(reading)}</p></div>
      ${plot.element}
    </div>
  </div>`;
}
