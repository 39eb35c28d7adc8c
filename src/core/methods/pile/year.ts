import type {Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {number, type ValuesOf} from "../../model/input.js";
import {kept} from "../../model/lists.js";
import {defineModel} from "../../model/model.js";
import {counted} from "../../model/prose.js";
import {math, step, term} from "../../model/steps.js";
import {printedReading, surfaceLayerNote, windNotes} from "./cautions.js";
import {PILE} from "./factors.js";
import {PILE_INPUTS} from "./inputs.js";
import {pile} from "./erosion.js";
import {lossClause, methodSentences, pileClause} from "./paragraph.js";

/** The method's months have 30 days, so its year has 360. */
export const YEAR = 12;

const {wind, moisture, area, abatement, fenced, rolled, reading, curve} = PILE_INPUTS;

const inputs = {
  wind,
  moisture,
  interval: number({
    label: "Time between rebuilds",
    short: "Rebuilds",
    help: "Adding coal, removing coal or heavy rain exposes fresh fine coal. The pile then erodes as if it were new.",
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

/** How many times the pile has a fresh surface in the year. */
export function formingsInYear(values: Pick<Values, "interval">): number {
  const {count, rest} = periodsOf(values);
  return count + Math.sign(rest);
}

const aged = (values: Values, age: number) => ({...values, age, designWind: null});
const lossAt = (values: Values, age: number, read: Read) => pile.compute(aged(values, age), read);

export const pileYear = defineModel({
  id: "pile-year",
  title: "Yearly erosion of a working pile",
  summary: "A new surface erodes fastest, so a pile that is rebuilt often loses more coal in a year.",
  sources: pile.sources,
  inputs,
  outputs: {erodedMass: pile.outputs.erodedMass, dustMass: pile.outputs.dustMass, groundMass: pile.outputs.groundMass},
  tables: pile.tables,
  presets: [
    {label: "Rebuilt every three months", values: {}},
    {label: "Rebuilt every week", values: {interval: 0.25}},
    {label: "Left alone for a year", values: {interval: 12}},
  ],
  compute(values, read) {
    const {length, count, rest} = periodsOf(values);
    const whole = lossAt(values, length, read);
    const last = lossAt(values, rest, read);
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
    ...windNotes("wind", values.wind, values, read),
    values.reading === "printed" && printedReading(),
  ],
  steps(values, results, read) {
    const {length, count, rest} = periodsOf(values);
    const whole = lossAt(values, length, read);
    const last = lossAt(values, rest, read);
    const onePeriod = pile.steps(aged(values, length), whole, read);
    const needed = ["m°", "K_1", "K_2", "K_3", "K_4mean", "M_total"];
    const M = term("M_total", whole.erodedMass, "t");
    const n = term("n", count);
    const R = term("M_rest", last.erodedMass, "t");
    const year = term("M_year", results.erodedMass, "t");
    const remainder = `This is equation 3.6 again, for the remaining ${counted(Number(rest.toFixed(4)), "month")}.`;
    return kept([
      ...onePeriod.filter(({result}) => needed.includes(result.symbol)),
      step(
        "Whole periods in twelve months",
        n,
        `Each period lasts ${counted(length, "month")} and starts with a fresh surface.`,
      ),
      rest > 0 && step("Coal eroded in the rest of the year", R, remainder),
      step("Coal eroded in the year", year, rest ? math`${n} × ${M} + ${R}` : math`${n} × ${M}`),
      step(
        "Dust in the air in the year (equation 3.7)",
        term("D_year", results.dustMass, "t"),
        math`${read(PILE.of.airborne)} × ${year}`,
      ),
    ]);
  },
  describe: (values, results) => [
    ...methodSentences(values),
    `${pileClause(values)}, and it was rebuilt every ${counted(values.interval, "month")}.`,
    `In a year of 360 days at a mean wind speed of ${formatExact(values.wind, "m/s")}, ${lossClause(results)}`,
  ],
});
