import {pointsAcross, sweep} from "../../core/analysis/sweep.js";
import type {Range} from "../../core/model/factor.js";
import type {NumberInput} from "../../core/model/input.js";
import type {Value} from "../../core/model/value.js";
import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, pollutantColour} from "../../components/charts/colours.js";
import {chart} from "../../components/charts/figure.js";
import {lineChart} from "../../components/charts/lines.js";
import type {Result} from "../../components/results/result.js";

interface Curve {
  readonly title: string;
  /** The input along the x axis. Of several, it is the first that applies to the scenario. */
  readonly by: string | readonly string[];
  /** The outputs to draw, which share a unit. It is the first of the main outputs unless given. */
  readonly outputs?: readonly string[];
  /** The name of the y axis, where there are several outputs. */
  readonly label?: string;
  /** Fewer steps along the axis, for a model that is slow. */
  readonly steps?: number;
}

const PLAIN_NAMES: Readonly<Record<string, string>> = {
  tsp: "Total dust (TSP)",
  pm10: "Fine dust (PM10)",
  pm25: "Very fine dust (PM2.5)",
  nmvoc: "Organic gases (NMVOC)",
};

/** A logarithmic slider is too long for a straight axis, which then ends at the next round number above the value. */
function axisOf({slider, step, limits}: NumberInput, now: number): Range {
  if (step !== "log") return [Math.min(slider[0], now), Math.max(slider[1], now)];
  const decade = 10 ** Math.floor(Math.log10(Math.max(now, slider[0])));
  const digit = [2, 5].find((each) => each * decade > now) ?? 10;
  return [limits[0], Math.min(digit * decade, limits[1])];
}

/** A value that is not a number leaves a gap in its line. */
const plotted = (value: Value | undefined) => (typeof value === "number" ? value : NaN);

function curveChart({title, by, outputs: chosen, label, steps = 100}: Curve, result: Result): Chart {
  const {model, values, outputs, headline} = result;
  const candidates = [by].flat();
  const name = candidates.find((each) => model.inputs[each]!.applies?.(values) !== false) ?? candidates[0]!;
  const input = model.inputs[name] as NumberInput;
  const now = Number(values[name]);
  const domain = axisOf(input, now);
  const isPossible = (x: number) => !model.conflicts?.({...values, [name]: x}).length;
  const runs = sweep(model, values, name, pointsAcross(domain, steps, [now]).filter(isPossible));
  const names = chosen ?? headline.slice(0, 1);
  const first = model.outputs[names[0]!]!;
  const series = names.map((output, i) => {
    const {label, pollutant} = model.outputs[output]!;
    const value = outputs[output];
    return {
      label: PLAIN_NAMES[output] ?? label,
      colour: pollutant ? pollutantColour(pollutant) : CATEGORICAL[i]!,
      points: runs.map(({x, results}) => [x, plotted(results[output])] as const),
      current: typeof value === "number" ? ([now, value] as const) : undefined,
      lead: output === headline[0],
    };
  });
  const spec = {
    title,
    subtitle: "A dot marks the result for your inputs.",
    source: model.sources[0]!.short,
    x: {label: input.label, unit: input.unit, domain},
    y: {label: label ?? first.label, unit: first.unit},
    series,
    digits: 2,
  };
  // The chart is lower on a phone, so that it fits above the slider.
  return lineChart({...spec, height: innerWidth < 760 ? 300 : 410});
}

/** The chart at the top of a method's page: how the result depends on one input. */
export const curve = (result: Result, options: Curve) =>
  chart((each: Result) => curveChart(options, each), result, {name: "response"});
