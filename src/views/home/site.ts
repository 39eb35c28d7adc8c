// One mine site, whose five inputs feed three models.
import {drop} from "../../core/methods/ap42/drop.js";
import {OVERBURDEN_BOUNDS} from "../../core/methods/ipcc/gas.js";
import {methane} from "../../core/methods/ipcc/methane.js";
import {pile} from "../../core/methods/pile/erosion.js";
import type {Inputs, NumberInput, Values, ValuesOf} from "../../core/model/input.js";
import {evaluate, type Model, type Results} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import {requireScenario} from "../../core/model/scenario.js";

/** A model's input, with the words and the slider that suit the site. */
const adapted = (input: NumberInput<number>, changes: Partial<NumberInput<number>>) => ({...input, ...changes});

const SITE_INPUTS = {
  wind: adapted(pile.inputs.wind, {label: "Wind", slider: [0, 10]}),
  // The drop equation divides by the moisture, so its limits are the narrower ones.
  moisture: adapted(pile.inputs.moisture, {slider: [2, 15], limits: drop.inputs.moisture.limits}),
  age: adapted(pile.inputs.age, {label: "Pile age", slider: [0.5, 12], step: 0.5}),
  overburden: adapted(methane.inputs.overburden, {
    label: "Overburden",
    help: "Overburden is the rock and soil above the coal. Deeper coal holds more methane.",
    // The factors do not change outside these depths.
    slider: OVERBURDEN_BOUNDS,
  }),
  abatement: adapted(pile.inputs.abatement, {label: "Dust abatement", slider: [0, 90]}),
};

export const SITE_FORM = {inputs: SITE_INPUTS};

export type Site = ValuesOf<typeof SITE_INPUTS>;

function run<I extends Inputs, R extends Results>(model: Model<I, R>, given: Values) {
  const {values, results: outputs, notes} = evaluate(model, requireScenario(model, given));
  return {model, values, outputs, notes};
}

/** The sizes of the pile, the conveyor and the pit are the defaults of their models. */
export function exploreSite(values: Site) {
  const {wind, moisture, age, overburden, abatement} = values;
  const stored = run(pile, {wind, moisture, age, abatement});
  const handled = run(drop, {wind, moisture, abatement});
  const mined = run(methane, {surface: methane.inputs.surface.default, overburden, factors: "interpolated"});
  return {
    values,
    pile: stored,
    handling: handled,
    pit: mined,
    outputs: {pileDust: stored.outputs.dustMass, handlingDust: handled.outputs.pm10, pitMethane: mined.outputs.ch4},
    notes: gatherNotes([
      {about: "Coal pile", notes: stored.notes},
      {about: "Coal handling", notes: handled.notes},
      {about: "Open pit", notes: mined.notes},
    ]),
  };
}

export type SiteResult = ReturnType<typeof exploreSite>;
