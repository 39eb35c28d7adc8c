import {caution} from "../../../model/caution.js";
import type {Factor, Read} from "../../../model/factor.js";
import {formatExact, formatQuantity} from "../../../model/format.js";
import type {ValuesOf} from "../../../model/input.js";
import {kept} from "../../../model/lists.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS, type DustSize} from "../../../model/model.js";
import {abatementSentence, emissionSentence, inWords} from "../../../model/prose.js";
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

const sizeOrderHeld = caution(
  "size-order-held",
  () =>
    "These inputs are far from the conditions that were tested. The equations give more fine dust than coarse dust here, which is impossible, so we set the two equal.",
);

const onlyTotalDust = caution(
  "not-estimated",
  () =>
    "For a pile in use, AP-42 gives only total dust (TSP). PM10 and PM2.5 are not estimated, which does not mean that they are zero.",
  "pile-in-use",
);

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

const TYPICAL_ORIGIN =
  "This is the typical value for this operation. We have not checked it against the original document.";

function drillingOrigin(size: DustSize): string {
  if (size === "tsp") return "AP-42 gives one fixed factor for drilling.";
  return "We take this from Table 3-3 of the EMEP/EEA guidebook, which has the same factor for TSP as AP-42.";
}

function operationSteps(values: OperationValues, results: Record<DustSize, Value>, read: Read): Step[] {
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
  function factorStep(size: DustSize): Step {
    const title = `Emission factor for ${POLLUTANTS[size]}`;
    const cell = row[size];
    if (values.operation === "drilling") return step(title, EF[size], drillingOrigin(size));
    if (isKey(cell)) return step(title, EF[size], "AP-42 gives no factor for this size of dust.");
    if (size === "tsp") return step(title, EF.tsp, equation(cell, "tsp"));
    const base = size === "pm10" && !isKey(row.pm15) ? EF.pm15 : EF.tsp;
    const coarser = size === "pm10" ? EF.tsp : EF.pm10;
    const scaled = math`${read(cell)} × ${base}`;
    return step(title, EF[size], factors.held ? math`min(${scaled}, ${coarser})` : scaled);
  }
  const amount = activity.flatMap((name) => [" × ", given(name, values[name])]);
  const typical = conditions.filter(({name}) => values[name] === null);
  return kept([
    ...typical.map(({name, value}) => step(OPERATION_INPUTS[name].label, given(name, value), TYPICAL_ORIGIN)),
    factorStep("tsp"),
    !isKey(row.pm15) && step("Emission factor for dust up to 15 µm", EF.pm15, equation(row.pm15, "pm15")),
    factorStep("pm10"),
    factorStep("pm25"),
    ...DUST_SIZES.filter((size) => !isKey(results[size])).map((size) =>
      step(
        POLLUTANTS[size],
        term("E", results[size], "t"),
        math`${EF[size]}${amount} × (1 − ${fraction("η", values.abatement)}) / 1000`,
      ),
    ),
  ]);
}

const SUBJECTS = {
  drilling: "drilling overburden",
  blasting: "blasting",
  dragline: "a dragline",
  overburdenDozer: "bulldozers working on overburden",
  loading: "loading coal into trucks",
  coalDozer: "bulldozers working on coal",
  grader: "road graders",
  pile: "a coal pile in use",
};

/** Each is followed by a quantity. */
const PHRASES = {
  silt: "a silt content of ",
  moisture: "a moisture content of ",
  blastArea: "a blast area of ",
  dropHeight: "a drop height of ",
  speed: "a mean speed of ",
  wind: "a mean wind speed of ",
  holes: "",
  blasts: "",
  volume: "an overburden volume of ",
  tonnage: "a coal mass of ",
  distance: "a distance of ",
  pileArea: "an area of ",
  hours: "an operating time of ",
};

function describeOperation(values: OperationValues, results: Record<DustSize, Value>, read: Read): (string | false)[] {
  const phrase = (name: keyof typeof PHRASES, value: number) =>
    PHRASES[name] + formatExact(value, OPERATION_INPUTS[name].unit);
  const {unit, activity} = EQUATIONS[values.operation];
  const conditions = conditionsOf(values, read).map(({name, value}) => phrase(name, value));
  const factor = formatQuantity(operationFactors(values, read).tsp, unit, 2);
  const subject = conditions.length ? `For ${inWords(conditions)}, the` : "The";
  return [
    `We estimated the dust from ${SUBJECTS[values.operation]} with the emission factors of the US Environmental Protection Agency for western surface coal mines (AP-42, section 11.9).`,
    `${subject} factor for total suspended particles was ${factor}.`,
    values.operation === "drilling" && "The factors for finer dust came from the EMEP/EEA guidebook of 2019.",
    `We applied the factors to ${inWords(activity.map((name) => phrase(name, values[name])))}.`,
    abatementSentence(values.abatement),
    emissionSentence(results),
  ];
}

export const mineOperations = defineModel({
  id: "mine-operations",
  title: "Dust from one mining operation (AP-42)",
  summary: "Drilling, blasting, digging and loading each raise dust. This calculates one such operation at a time.",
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
    operationFactors(values, read).held === true && sizeOrderHeld(),
    isKey(pm10) && onlyTotalDust(),
  ],
  steps: operationSteps,
  describe: describeOperation,
});
