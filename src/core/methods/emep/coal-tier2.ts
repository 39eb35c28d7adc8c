import {caution} from "../../model/caution.js";
import type {Factor, Read} from "../../model/factor.js";
import {formatExact, formatNumber} from "../../model/format.js";
import {choice, number, optionalNumber, share, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions, POLLUTANTS} from "../../model/model.js";
import {emissionSentence, inWords, percent} from "../../model/prose.js";
import {problemWith} from "../../model/scenario.js";
import {SOURCES} from "../../model/sources.js";
import {added, fraction, math, step, term, type Step} from "../../model/steps.js";
import {isKey, isPartial, sum, type NotationKey, type Value} from "../../model/value.js";
import {EMEP_ABATEMENT, EMEP_COAL_KEYS, EMEP_POLLUTANTS, EMEP_TIER2, type EmepPollutant} from "./coal-tables.js";
import {activityFormula, activityTimesFactor, atBound, GUIDEBOOK} from "./equation.js";

const area = (label: string, initial: number) =>
  number({label, unit: "ha", default: initial, limits: [0, 1e6], slider: [0, 100], step: 0.5, activity: true});

const tier2Inputs = {
  surface: tonnes({label: "Surface coal", default: 5e6, activity: true}),
  underground: tonnes({label: "Underground coal", default: 2e6, activity: true}),
  holes: optionalNumber({
    label: "Holes drilled underground",
    help: "The guidebook's factor for underground dust is per hole drilled. Without this number, that dust is not estimated.",
    unit: "holes",
    default: null,
    whenEmpty: "not known",
    limits: [0, 1e10],
    slider: [100, 1e7],
    step: "log",
    activity: true,
  }),
  uncontrolledArea: area("Storage without dust control", 5),
  measure: choice({
    label: "Dust control to add",
    help: "This applies only to the storage that has no dust control yet. The factor for controlled storage already includes a cut of 90 %.",
    options: {none: "None", sprays: "Water sprays", binder: "Sprinklers with a binding agent"},
    default: "none",
  }),
  abatement: share({
    label: "Your own abatement",
    help: "The share of the dust that your own measure removes from the storage without dust control. Use it in place of a listed measure.",
    advanced: true,
  }),
  controlledArea: area("Storage with dust control", 0),
  handled: tonnes({label: "Coal handled", default: 7e6, activity: true}),
};

interface Part {
  readonly label: string;
  /** Null where the source exists but its activity is not known. */
  readonly activity: number | null;
  readonly unit: string;
  readonly factor: Factor | NotationKey;
  /** The efficiency of abatement in %. */
  readonly abated?: (read: Read) => number;
}

type Values = ValuesOf<typeof tier2Inputs>;

function storageAbatement({measure, abatement}: Values): Part["abated"] {
  if (measure !== "none") return (read) => read(EMEP_ABATEMENT.of[measure]);
  return abatement > 0 ? () => abatement : undefined;
}

function tier2Parts(values: Values, pollutant: EmepPollutant): Part[] {
  const {surface, underground, uncontrolled, controlled, handling} = EMEP_TIER2.of;
  const abated = storageAbatement(values);
  const gas = pollutant === "nmvoc";
  return [
    {label: "surface mining", activity: values.surface, unit: "t", factor: surface[pollutant]},
    {
      label: "underground mining",
      activity: gas ? values.underground : values.holes,
      unit: gas ? "t" : "holes",
      factor: underground[pollutant],
    },
    {
      label: "uncontrolled storage",
      activity: values.uncontrolledArea,
      unit: "ha",
      factor: uncontrolled[pollutant],
      abated,
    },
    {label: "controlled storage", activity: values.controlledArea, unit: "ha", factor: controlled[pollutant]},
    {label: "handling", activity: values.handled, unit: "t", factor: handling[pollutant]},
  ].filter(({activity, unit}) => activity || (unit === "holes" && values.underground > 0));
}

function partEmission({activity, factor, abated}: Part, read: Read): Value {
  if (isKey(factor)) return factor;
  if (activity === null) return "NE";
  const efficiency = abated?.(read) ?? 0;
  return activityTimesFactor(activity, factor, read) * (1 - efficiency / 100);
}

const holesUnknown = caution(
  "not-estimated",
  () =>
    "Dust from underground mining is not estimated, and the totals leave it out. To include it, enter the number of holes drilled.",
  "underground-dust",
);

const nmvocOfMiningOnly = caution(
  "not-estimated",
  () => "The NMVOC total covers only mining, because the guidebook has no NMVOC factor for storage or handling.",
  "storage-nmvoc",
);

const assumedEfficiency = caution(
  "assumed-efficiency",
  () =>
    "The guidebook gives the effect of this measure only for PM10. We apply it to TSP and PM2.5 too, as the guidebook does for controlled storage.",
);

/** Reads each factor at the end of its interval that gives the lowest (0) or the highest (1) emission. */
function atExtreme(end: 0 | 1): Read {
  const opposite = end === 0 ? 1 : 0;
  // A higher efficiency, which is in %, gives a lower emission.
  return (factor) => atBound(factor.unit === "%" ? opposite : end)(factor);
}

function pollutantStep(name: EmepPollutant, values: Values, total: Value, read: Read): Step {
  const parts = tier2Parts(values, name);
  const known = parts.flatMap(({label, activity, unit, factor, abated}) => {
    if (activity === null || isKey(factor)) return [];
    const product = activityFormula(activity, unit, factor, read);
    return {label, formula: abated ? math`${product} × (1 − ${fraction("η", abated(read))})` : product};
  });
  const result = term("E", total, "t");
  if (!known.length) return step(POLLUTANTS[name], result, "No source here has both an amount and a factor.");
  const at = (end: 0 | 1) => formatNumber(sum(parts.map((part) => partEmission(part, atExtreme(end)))));
  const why = `This covers ${inWords(known.map(({label}) => label))}. With every factor at the ends of its 95 % interval, the result is ${at(0)}–${at(1)} t.`;
  return step(POLLUTANTS[name], result, added(known.map(({formula}) => formula)), why);
}

function activitySentence({surface, underground, holes, uncontrolledArea, controlledArea, handled}: Values): string {
  const activities = inWords([
    surface > 0 && `${formatExact(surface, "t")} of coal mined at the surface`,
    underground > 0 && `${formatExact(underground, "t")} mined underground`,
    holes !== null && `${formatExact(holes, "holes")} drilled`,
    uncontrolledArea > 0 && `${formatExact(uncontrolledArea, "ha")} of uncontrolled storage`,
    controlledArea > 0 && `${formatExact(controlledArea, "ha")} of controlled storage`,
    handled > 0 && `${formatExact(handled, "t")} handled`,
  ]);
  return `The calculation covered ${activities || "no coal"}.`;
}

export const emepCoalTier2 = defineModel({
  id: "emep-coal-tier2",
  title: "EMEP Tier 2: coal by technology",
  summary:
    "This estimates a year's dust and non-methane volatile organic compounds (NMVOC), with separate factors for mining, storage and handling.",
  sources: [SOURCES.emepCoal],
  inputs: tier2Inputs,
  outputs: emissions(...EMEP_POLLUTANTS),
  tables: [EMEP_TIER2, EMEP_ABATEMENT, EMEP_COAL_KEYS],
  conflicts({measure, abatement}) {
    if (measure === "none" || abatement === 0) return [];
    const reason = "both set the dust control on the storage. Give only one of them";
    return [problemWith(tier2Inputs, ["measure", "abatement"], reason)];
  },
  compute(values, read) {
    const total = (name: EmepPollutant) => sum(tier2Parts(values, name).map((part) => partEmission(part, read)));
    return {nmvoc: total("nmvoc"), tsp: total("tsp"), pm10: total("pm10"), pm25: total("pm25")};
  },
  notes: (values, _, read) => [
    values.underground > 0 && values.holes === null && holesUnknown(),
    isPartial(tier2Parts(values, "nmvoc").map((part) => partEmission(part, read))) && nmvocOfMiningOnly(),
    values.measure !== "none" && values.uncontrolledArea > 0 && assumedEfficiency(),
  ],
  steps: (values, results, read) => EMEP_POLLUTANTS.map((name) => pollutantStep(name, values, results[name], read)),
  describe(values, results, read) {
    const efficiency = values.uncontrolledArea > 0 ? storageAbatement(values)?.(read) : undefined;
    return [
      `We estimated one year's dust and non-methane volatile organic compounds (NMVOC) with the Tier 2 method of ${GUIDEBOOK} (2019, chapter 1.B.1.a).`,
      "It multiplies each activity by its own emission factor.",
      activitySentence(values),
      efficiency !== undefined && `A measure removed ${percent(efficiency)} of the dust from uncontrolled storage.`,
      values.underground > 0 && values.holes === null && "We did not estimate underground dust.",
      emissionSentence(results),
    ];
  },
});
