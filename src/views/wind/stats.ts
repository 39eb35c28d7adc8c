import {exceededLayer} from "../../core/wind/description.js";
import type {Stat} from "../../components/results/headline.js";
import {figuresOf, type WindView} from "./charts.js";

export function statsOf({outcome, baseline, methods}: WindView, span: string): Stat[] {
  const pinned = baseline && figuresOf(baseline, methods);
  return figuresOf(outcome, methods).map(({name, short, value, colour, detail}, i) => ({
    name,
    label: short,
    value,
    baseline: pinned?.[i]!.value,
    unit: "t",
    colour,
    detail: i ? detail : (methods.includes("pile") && exceededLayer(outcome)) || `${detail}, ${span}`,
  }));
}

/** Equation 3.1, which a permit's short-term limit asks for. */
export const peakStats = ({outcome, baseline}: WindView): Stat[] => [
  {
    name: "designWind",
    label: "Design wind",
    value: outcome.designWind,
    baseline: baseline?.designWind,
    unit: "m/s",
    detail: "exceeded 5 % of the time",
  },
  {
    name: "maxErosionRate",
    label: "Maximum erosion rate",
    value: outcome.maxErosionRate,
    baseline: baseline?.maxErosionRate,
    unit: "g/s",
    detail: "coal from a fresh pile in that wind (equation 3.1)",
  },
];
