import {pointsAcross, sweep} from "../../core/analysis/sweep.js";
import type {Range} from "../../core/model/factor.js";
import type {Inputs, NumberInput} from "../../core/model/input.js";
import type {Model, Results} from "../../core/model/model.js";
import type {Result} from "../results/result.js";
import type {Band, Point, Series} from "./series.js";

/**
 * How a scenario responds to one input: the x axis (the slider's range, widened to hold the current value), and series
 * along it. `breaks` are values at which the response bends or steps.
 */
export function response<I extends Inputs, R extends Results>(
  model: Model<I, R>,
  view: Result<I, R>,
  name: keyof I & string,
  breaks: readonly number[] = [],
) {
  const {label, unit, slider} = model.inputs[name] as NumberInput;
  const now = view.values[name] as number;
  const domain: Range = [Math.min(slider[0], now), Math.max(slider[1], now)];
  const xs = pointsAcross(domain, 60, [now, ...breaks]);
  type Pick = (results: R) => number;
  const swept = sweep(model, view.values, name, xs);
  const points = (pick: Pick) => swept.map(({x, results}): Point => [x, pick(results)]);
  return {
    x: {label, unit, domain},
    xs,
    series: (title: string, colour: string, pick: Pick): Series => ({
      label: title,
      colour,
      points: points(pick),
      current: [now, pick(view.outputs)],
    }),
    /** An output's 95 % band. It scales the scenario's interval, which is exact where this input is a separate factor. */
    band: (title: string, colour: string, output: keyof R & string): Band[] => {
      const interval = view.intervals?.[output];
      const value = view.outputs[output] as number;
      if (!interval || !value) return [];
      const line = points((results) => (results[output] as number) / value);
      return [{label: title, colour, points: line.map(([x, ratio]) => [x, ratio * interval[0], ratio * interval[1]])}];
    },
  };
}
