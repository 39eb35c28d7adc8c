import type {Factor, Read} from "../../../model/factor.js";
import type {ValuesOf} from "../../../model/input.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS} from "../../../model/model.js";
import {SOURCES} from "../../../model/sources.js";
import {fraction, math, step, term, type Formula, type Step} from "../../../model/steps.js";
import {isKey, scale, type Value} from "../../../model/value.js";
import {EMEP_TIER2} from "../../emep/coal-tables.js";
import {OPERATION_INPUTS} from "./operation-inputs.js";
import {COEFFICIENTS, DRILLING, EQUATIONS, TYPICAL} from "./operation-tables.js";

type OperationValues = ValuesOf<typeof OPERATION_INPUTS>;

const SYMBOLS = {
  silt: "s",
  moisture: "M",
  blastArea: "A",
  dropHeight: "d",
  speed: "S",
  wind: "u",
  holes: "n",
  blasts: "n",
  volume: "V",
  tonnage: "Q",
  distance: "L",
  pileArea: "A",
  hours: "t",
};

function conditionsOf(values: OperationValues, read: Read) {
  return EQUATIONS[values.operation].powers.map(([name, tsp, pm15, typical]) => ({
    name,
    tsp,
    pm15,
    value: values[name] ?? read(typical!),
  }));
}

/** The operation's factors in kg per unit of activity. `held` says that a finer size was cut to the coarser one. */
function operationFactors(
  values: OperationValues,
  read: Read,
): {tsp: number; pm15: Value; pm10: Value; pm25: Value; held?: boolean} {
  const row = COEFFICIENTS.of[values.operation];
  const conditions = conditionsOf(values, read);
  const equation = (coefficient: Factor, column: "tsp" | "pm15") =>
    conditions.reduce((product, each) => product * each.value ** each[column], read(coefficient));
  const tsp = equation(row.tsp, "tsp");
  if (values.operation === "drilling") {
    const {pm10, pm25} = EMEP_TIER2.of.underground;
    const coarse = Math.min(tsp, read(pm10));
    return {tsp, pm15: "NE", pm10: coarse, pm25: Math.min(coarse, read(pm25))};
  }
  if (isKey(row.pm10) || isKey(row.pm25)) return {tsp, pm15: "NE", pm10: "NE", pm25: "NE"};
  const pm15 = isKey(row.pm15) ? row.pm15 : equation(row.pm15, "pm15");
  const coarse = read(row.pm10) * (isKey(pm15) ? tsp : pm15);
  const fine = read(row.pm25) * tsp;
  const pm10 = Math.min(tsp, coarse);
  return {tsp, pm15, pm10, pm25: Math.min(pm10, fine), held: coarse > tsp || fine > pm10};
}

function operationSteps(values: OperationValues, results: Record<"tsp" | "pm10" | "pm25", Value>, read: Read): Step[] {
  const row = COEFFICIENTS.of[values.operation];
  const {unit, activity} = EQUATIONS[values.operation];
  const factors = operationFactors(values, read);
  const conditions = conditionsOf(values, read);
  const given = (name: keyof typeof SYMBOLS, value: number) => term(SYMBOLS[name], value, OPERATION_INPUTS[name].unit);
  const EF = {
    tsp: term("EF_TSP", factors.tsp, unit),
    pm15: term("EF_15", factors.pm15, unit),
    pm10: term("EF_10", factors.pm10, unit),
    pm25: term("EF_fine", factors.pm25, unit),
  };
  const equation = (coefficient: Factor, column: "tsp" | "pm15"): Formula => [
    ...math`${read(coefficient)}`,
    ...conditions.flatMap(({name, value, [column]: power}) => [
      power < 0 ? " / " : " × ",
      given(name, value),
      power === 1 ? "" : `^${Math.abs(power)}`,
    ]),
  ];
  const factorStep = (size: "tsp" | "pm10" | "pm25") => {
    const title = `${POLLUTANTS[size]} factor`;
    const cell = row[size];
    if (values.operation === "drilling")
      return step(
        title,
        EF[size],
        size === "tsp" ? "AP-42's fixed factor." : "From EMEP's Table 3-3, which has the same TSP factor.",
      );
    if (isKey(cell)) return step(title, EF[size], "AP-42 gives no factor for this size.");
    if (size === "tsp") return step(title, EF.tsp, equation(cell, "tsp"));
    const scaled = math`${read(cell)} × ${size === "pm10" && !isKey(row.pm15) ? EF.pm15 : EF.tsp}`;
    return step(title, EF[size], factors.held ? math`min(${scaled}, ${size === "pm10" ? EF.tsp : EF.pm10})` : scaled);
  };
  const amount = activity.flatMap((name) => [" × ", given(name, values[name])]);
  return [
    ...conditions
      .filter(({name}) => values[name] === null)
      .map(({name, value}) =>
        step(OPERATION_INPUTS[name].label, given(name, value), "The typical value for this operation, unchecked."),
      ),
    factorStep("tsp"),
    ...(isKey(row.pm15) ? [] : [step("Factor for dust up to 15 µm", EF.pm15, equation(row.pm15, "pm15"))]),
    factorStep("pm10"),
    factorStep("pm25"),
    ...DUST_SIZES.filter((size) => !isKey(results[size])).map((size) =>
      step(
        POLLUTANTS[size],
        term("E", results[size], "t"),
        math`${EF[size]}${amount} × (1 − ${fraction("η", values.abatement)}) / 1000`,
      ),
    ),
  ];
}

export const mineOperations = defineModel({
  id: "mine-operations",
  title: "Surface-mine operations (AP-42)",
  summary: "Dust from drilling, blasting, draglines, dozers, loading, graders and active piles, one at a time.",
  sources: [SOURCES.ap42Mining, SOURCES.emepCoal],
  inputs: OPERATION_INPUTS,
  outputs: emissions(...DUST_SIZES),
  tables: [COEFFICIENTS, TYPICAL, DRILLING],
  compute(values, read) {
    const {tsp, pm10, pm25} = operationFactors(values, read);
    const amount = EQUATIONS[values.operation].activity.reduce((product, name) => product * values[name], 1);
    const by = (amount * (1 - values.abatement / 100)) / 1000;
    return {tsp: tsp * by, pm10: scale(pm10, by), pm25: scale(pm25, by)};
  },
  notes: (values, {pm10}, read) => [
    operationFactors(values, read).held === true && {
      code: "size-order-held",
      message:
        "The sizes come from separate regressions, which here give more fine dust than coarse. The finer size is held at the coarser one: these inputs are far from the tests.",
    },
    isKey(pm10) && {
      code: "not-estimated",
      message: "AP-42 gives only TSP for an active pile. PM10 and PM2.5 are not estimated, which is not zero.",
    },
  ],
  steps: operationSteps,
});
