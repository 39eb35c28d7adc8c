import type {Read} from "../../model/factor.js";
import {number, type ValuesOf} from "../../model/input.js";
import {defineModel} from "../../model/model.js";
import {math, step, term} from "../../model/steps.js";
import {PILE} from "./factors.js";
import {PILE_INPUTS} from "./inputs.js";
import {pile, PRINTED_NOTE, surfaceLayerNote, windNotes} from "./erosion.js";

/** The method's months have 30 days, so its year has 360. */
export const YEAR = 12;

const {wind, moisture, area, abatement, fenced, rolled, reading, curve} = PILE_INPUTS;

const inputs = {
  wind,
  moisture,
  interval: number({
    label: "Re-formed every",
    help: "Adding or taking coal, or a downpour, bares fresh fines and sets the pile's age back to zero.",
    unit: "months",
    default: 3,
    limits: [0.001, 1200],
    slider: [0.1, 12],
    step: 0.1,
  }),
  area,
  abatement,
  fenced,
  rolled,
  reading,
  curve,
};

type Values = ValuesOf<typeof inputs>;

/** The year as whole periods and what is left over. */
function periodsOf({interval}: Pick<Values, "interval">) {
  const length = Math.min(interval, YEAR);
  const count = Math.floor(YEAR / length + 1e-9);
  const rest = YEAR - count * length;
  return {length, count, rest: rest < 1e-6 ? 0 : rest};
}

/** The fresh surfaces that the year bares. */
export function formingsInYear(values: Pick<Values, "interval">): number {
  const {count, rest} = periodsOf(values);
  return count + Math.sign(rest);
}

const aged = (values: Values, age: number) => ({...values, age, designWind: null});
const lossAt = (values: Values, age: number, read: Read) => pile.compute(aged(values, age), read);

export const pileYear = defineModel({
  id: "pile-year",
  title: "A year of a pile that is re-formed",
  summary: "A working pile's yearly loss: each re-forming starts the fast early erosion again.",
  sources: pile.sources,
  inputs,
  outputs: {erodedMass: pile.outputs.erodedMass, dustMass: pile.outputs.dustMass, groundMass: pile.outputs.groundMass},
  tables: pile.tables,
  presets: [
    {label: "Every quarter", values: {}},
    {label: "Every week", values: {interval: 0.25}},
    {label: "Left for the year", values: {interval: 12}},
  ],
  compute(values, read) {
    const {length, count, rest} = periodsOf(values);
    const [whole, last] = [lossAt(values, length, read), lossAt(values, rest, read)];
    return {
      erodedMass: count * whole.erodedMass + last.erodedMass,
      dustMass: count * whole.dustMass + last.dustMass,
      groundMass: count * whole.groundMass + last.groundMass,
    };
  },
  notes: (values, _, read) => [
    surfaceLayerNote(
      lossAt(values, periodsOf(values).length, read).erodedMass,
      values.area,
      read,
      formingsInYear(values),
    ),
    ...windNotes("Wind", values.wind, values, read),
    values.reading === "printed" && PRINTED_NOTE,
  ],
  steps(values, results, read) {
    const {length, count, rest} = periodsOf(values);
    const [whole, last] = [lossAt(values, length, read), lossAt(values, rest, read)];
    const onePeriod = pile.steps(aged(values, length), whole, read);
    const needed = ["m°", "K_1", "K_2", "K_3", "K_4mean", "M_total"];
    const [M, n] = [term("M_total", whole.erodedMass, "t"), term("n", count)];
    const R = term("M_rest", last.erodedMass, "t");
    const year = term("M_year", results.erodedMass, "t");
    return [
      ...onePeriod.filter(({result}) => needed.includes(result.symbol)),
      step("Whole periods in twelve months", n, `Each lasts ${length} months and starts with a fresh surface.`),
      ...(rest ? [step("The months left over", R, `Equation 3.6 again, for ${Number(rest.toFixed(4))} months.`)] : []),
      step("Coal eroded in the year", year, rest ? math`${n} × ${M} + ${R}` : math`${n} × ${M}`),
      step(
        "Airborne dust in the year (3.7)",
        term("D_year", results.dustMass, "t"),
        math`${read(PILE.of.airborne)} × ${year}`,
      ),
    ];
  },
});
