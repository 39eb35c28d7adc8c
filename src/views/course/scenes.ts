// The drawings that follow the lessons' sliders.
import type {PileResults} from "../../core/methods/pile/equations.js";
import type {PileValues} from "../../core/methods/pile/inputs.js";
import type {MethaneResults, MethaneValues} from "../../core/methods/ipcc/methane-balance.js";
import {formatQuantity} from "../../core/model/format.js";
import type {Run} from "../../core/teaching/lesson.js";
import {bold, fontSize, label} from "../scenes/drawing.js";
import {methaneScene} from "../scenes/methane.js";
import {pileScene} from "../scenes/pile.js";
import {costScene} from "./cost-scene.js";

type Scene = (runs: readonly Run[], width: number) => Element;

/** The lessons are about the rate of dust, so it takes the place of the totals that the drawing usually names. */
const pileRateScene: Scene = ([run], width) => {
  const values = run!.values as PileValues;
  const outputs = run!.outputs as PileResults;
  const drawing = pileScene({values, outputs}, width);
  const rate = formatQuantity(outputs.dustRate, "g/s", 2);
  const font = fontSize(width);
  for (const total of drawing.querySelectorAll("text.dust, text.on-soil")) total.remove();
  drawing.append(label("dust", [width - font, font * 1.7], "end", bold(rate), " of dust"));
  drawing.ariaLabel = `A coal pile emits ${rate} of dust in a wind of ${formatQuantity(values.wind, "m/s")}.`;
  return drawing;
};

/** The gas content method has no drainage, and counts all of a mine's gas under mining. */
const NO_OTHER_FLOWS = {undergroundPost: 0, surfacePost: 0, captured: 0, burnt: 0, utilised: 0};

const mineScene: Scene = ([run], width) => {
  const values = run!.values as MethaneValues;
  const outputs = {...NO_OTHER_FLOWS, ...run!.outputs} as MethaneResults;
  return methaneScene({values, outputs}, width);
};

/** By the lesson's id. */
export const SCENES: Readonly<Record<string, Scene>> = {
  age: pileRateScene,
  wind: pileRateScene,
  depth: mineScene,
  flare: mineScene,
  cost: costScene,
};
