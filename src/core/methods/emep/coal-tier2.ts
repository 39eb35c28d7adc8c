import type {Factor, Read} from "../../model/factor.js";
import {formatNumber} from "../../model/format.js";
import {choice, number, optionalNumber, share, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions, POLLUTANTS} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {added, fraction, math, step, term} from "../../model/steps.js";
import {isKey, isPartial, sum, type NotationKey, type Value} from "../../model/value.js";
import {EMEP_ABATEMENT, EMEP_COAL_KEYS, EMEP_POLLUTANTS, EMEP_TIER2, type EmepPollutant} from "./coal-tables.js";
import {activityFormula, activityTimesFactor, atBound} from "./equation.js";

const area = (label: string, initial: number) =>
  number({label, unit: "ha", default: initial, limits: [0, 1e6], slider: [0, 100], step: 0.5, activity: true});

const tier2Inputs = {
  surface: tonnes({label: "Open-cast coal", default: 5e6, activity: true}),
  underground: tonnes({label: "Underground coal", default: 2e6, activity: true}),
  holes: optionalNumber({
    label: "Holes drilled underground",
    help: "The guidebook gives underground dust per hole drilled, not per tonne.",
    unit: "holes",
    default: null,
    whenEmpty: "not known",
    limits: [0, 1e10],
    slider: [100, 1e7],
    step: "log",
    activity: true,
  }),
  uncontrolledArea: area("Uncontrolled storage", 5),
  measure: choice({
    label: "Measure on that storage",
    help: "Table 3-7's measures, for uncontrolled storage only. The factor for controlled storage already holds 90 %.",
    options: {none: "None", sprays: "Water sprays", binder: "Sprinklers and binder"},
    default: "none",
  }),
  abatement: share({
    label: "Your own abatement",
    help: "An efficiency for uncontrolled storage, in place of a measure.",
    advanced: true,
  }),
  controlledArea: area("Controlled storage", 0),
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

function tier2Parts(values: ValuesOf<typeof tier2Inputs>, pollutant: EmepPollutant): Part[] {
  const {surface, underground, uncontrolled, controlled, handling} = EMEP_TIER2.of;
  const {measure, abatement} = values;
  const abated =
    measure !== "none" ? (read: Read) => read(EMEP_ABATEMENT.of[measure]) : abatement ? () => abatement : undefined;
  const gas = pollutant === "nmvoc";
  return [
    {label: "open cast", activity: values.surface, unit: "t", factor: surface[pollutant]},
    {
      label: "underground",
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
  return activity === null ? "NE" : activityTimesFactor(activity, factor, read) * (1 - (abated?.(read) ?? 0) / 100);
}

export const emepCoalTier2 = defineModel({
  id: "emep-coal-tier2",
  title: "EMEP Tier 2: coal by technology",
  summary: "A year's NMVOC and dust from open-cast and underground mining, storage and handling, each with its factor.",
  sources: [SOURCES.emepCoal],
  inputs: tier2Inputs,
  outputs: emissions(...EMEP_POLLUTANTS),
  tables: [EMEP_TIER2, EMEP_ABATEMENT, EMEP_COAL_KEYS],
  conflicts: ({measure, abatement}) =>
    measure !== "none" && abatement > 0
      ? [
          {
            inputs: ["measure", "abatement"],
            message: "measure and abatement both set the efficiency on storage. Give only one.",
          },
        ]
      : [],
  compute(values, read) {
    const total = (name: EmepPollutant) => sum(tier2Parts(values, name).map((part) => partEmission(part, read)));
    return {nmvoc: total("nmvoc"), tsp: total("tsp"), pm10: total("pm10"), pm25: total("pm25")};
  },
  notes: (values, _, read) => [
    values.underground > 0 &&
      values.holes === null && {
        code: "not-estimated",
        message:
          "Underground dust is not estimated (NE) and is in no total: its factor needs the number of holes drilled.",
      },
    isPartial(tier2Parts(values, "nmvoc").map((part) => partEmission(part, read))) && {
      code: "not-estimated",
      message: "The NMVOC total covers mining only. The guidebook has no factor for storage or handling (NE).",
    },
    values.measure !== "none" &&
      values.uncontrolledArea > 0 && {
        code: "assumed-efficiency",
        message:
          "Table 3-7's efficiency is for PM10. It is applied to TSP and PM2.5 too, as Table 3-5 does with its 90 %.",
      },
  ],
  steps: (values, results, read) =>
    EMEP_POLLUTANTS.map((name) => {
      const parts = tier2Parts(values, name);
      const known = parts.flatMap(({label, activity, unit, factor, abated}) => {
        if (activity === null || isKey(factor)) return [];
        const product = activityFormula(activity, unit, factor, read);
        return {label, formula: abated ? math`${product} × (1 − ${fraction("η", abated(read))})` : product};
      });
      const result = term("E", results[name], "t");
      if (!known.length) return step(POLLUTANTS[name], result, "No activity here has both its data and a factor.");
      const at = (end: 0 | 1) => {
        const bound: Read = (factor) => atBound(factor.unit === "%" ? ((1 - end) as 0 | 1) : end)(factor);
        return formatNumber(sum(parts.map((part) => partEmission(part, bound))));
      };
      const why = `In order: ${known.map(({label}) => label).join(", ")}. With every factor at an end of its 95 % interval: ${at(0)}–${at(1)} t.`;
      return step(POLLUTANTS[name], result, added(known.map(({formula}) => formula)), why);
    }),
});
