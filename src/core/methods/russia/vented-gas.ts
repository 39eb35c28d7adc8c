import {caution} from "../../model/caution.js";
import {factorGrid, factorList, type Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {choice, number, optionalNumber, share, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions, POLLUTANTS} from "../../model/model.js";
import {emissionSentence, inWords, percent, warmingSentence} from "../../model/prose.js";
import {problemWith} from "../../model/scenario.js";
import {SOURCES} from "../../model/sources.js";
import {added, math, step, term} from "../../model/steps.js";
import {isPartial, sum, type Value} from "../../model/value.js";
import {equivalent, equivalentStep, GWP, gwpInput} from "../ipcc/gas.js";

const DENSITIES = factorGrid(
  {
    id: "ru-density",
    title: "Gas density at 101.325 kPa",
    source: SOURCES.russia371,
    grade: "secondary",
    unit: "kg/m³",
    columns: {0: "0 °C", 15: "15 °C", 20: "20 °C"},
  },
  {
    ch4: {label: "methane", cells: {0: 0.717, 15: 0.6797, 20: 0.668}},
    co2: {label: "CO₂", cells: {0: 1.9768, 15: 1.8738, 20: 1.8393}},
  },
);

const within = (label: string, percent: number) =>
  ({label, value: 1, interval: [1 - percent / 100, 1 + percent / 100]}) as const;

/** A multiplier of 1, which carries the measurement's uncertainty into intervals. */
const MONITORING = factorList(
  {
    id: "monitoring",
    title: "Accuracy of gas measurement",
    source: SOURCES.kazakhstan,
    where: "section 9",
    grade: "source",
  },
  {
    means: within("monthly or yearly means", 5),
    fortnightly: within("a reading every two weeks", 10),
    quarterly: within("a reading every three months", 30),
    // Section 9's ±20 % for a spot reading is the instrument's accuracy alone. One reading errs √4 times as much as four.
    spot: {...within("one reading a year", 60), intervalGrade: "assumed"},
  },
);

const KELVIN = 273.15;
type Gas = keyof typeof DENSITIES.of;

/** The nearest temperature in °C for which the table has a column. */
function tabled(temperature: number): 0 | 15 | 20 {
  if (temperature < 7.5) return 0;
  return temperature < 17.5 ? 15 : 20;
}

/** The nearest column of the table, carried to the temperature in °C as an ideal gas. */
function densityAt(gas: Gas, temperature: number, read: Read): number {
  const nearest = tabled(temperature);
  return read(DENSITIES.of[gas][nearest]) * ((KELVIN + nearest) / (KELVIN + temperature));
}

const volume = {unit: "1000 m³", limits: [0, 1e11], slider: [100, 1e8], step: "log", activity: true} as const;
const co2 = {
  label: "CO₂ in the vented gas",
  unit: "%",
  default: null,
  whenEmpty: "not measured",
  limits: [0, 100],
} as const;
const group = "Gas from drainage";

const inputs = {
  volume: number({
    ...volume,
    label: "Gas vented",
    help: "The volume of the whole mixture, including the air.",
    default: 2e6,
  }),
  ch4Share: share({
    label: "Methane in the vented gas",
    help: "The share of the volume that is methane.",
    default: 0.5,
    slider: [0, 2],
    step: 0.01,
  }),
  co2Share: optionalNumber({...co2, slider: [0, 2], step: 0.01}),
  temperature: number({
    label: "Temperature",
    help: "The temperature for which your volumes are stated. The published densities are for 0, 15 and 20 °C.",
    unit: "°C",
    default: 20,
    limits: [-60, 100],
    slider: [0, 30],
    step: 1,
  }),
  drainedVolume: number({...volume, label: "Drainage gas vented", default: 0, group}),
  drainedCh4Share: share({label: "Methane in the drainage gas", default: 30, group}),
  drainedCo2Share: optionalNumber({...co2, label: "CO₂ in the drainage gas", slider: [0, 20], step: 0.1, group}),
  monitoring: choice({
    label: "How often it is measured",
    help: "This changes only the uncertainty. The result stays the same.",
    options: {
      means: "Monthly or yearly means",
      fortnightly: "Every two weeks",
      quarterly: "Every three months",
      spot: "One reading",
    },
    default: "means",
    advanced: true,
  }),
  gwp: gwpInput(),
};

type Values = ValuesOf<typeof inputs>;

/** The streams that have any gas, each with its share in % of one gas. With no gas at all, that is the first stream. */
function streams(values: Values, gas: Gas) {
  const vented = {flow: values.volume, content: values[`${gas}Share`]};
  const drained = {
    flow: values.drainedVolume,
    content: gas === "ch4" ? values.drainedCh4Share : values.drainedCo2Share,
  };
  if (drained.flow === 0) return [vented];
  return vented.flow === 0 ? [drained] : [vented, drained];
}

/** Equation 1: a gas in t, from the volume FC of a stream in 1000 m³, the gas's share W in % and its density ρ in kg/m³. */
function streamMass(FC: number, W: number, ρ: number): number {
  return (FC * W * ρ) / 100;
}

function masses(values: Values, gas: Gas, read: Read): Value[] {
  return streams(values, gas).map(({flow, content}) => {
    if (content === null) return "NE";
    const density = densityAt(gas, values.temperature, read);
    return streamMass(flow, content, density) * read(MONITORING.of[values.monitoring]);
  });
}

const SHARES = [
  ["ch4Share", "co2Share"],
  ["drainedCh4Share", "drainedCo2Share"],
] as const;

const co2Unmeasured = caution(
  "not-estimated",
  () => "Where the share of CO₂ in a stream is not given, that CO₂ is not estimated, and the totals leave it out.",
  "stream-co2",
);

const rareReadings = caution("rare-readings", ({single}: {single: boolean}) => {
  const advice =
    "The gas from a mine can vary by a factor of two with the pace of mining. Kazakhstan's regulation therefore asks for a reading at least every two weeks.";
  if (!single) return advice;
  return `${advice} For one reading a year we assume an uncertainty of ±60 %, which is twice the regulation's figure for four readings.`;
});

const derivedDensity = caution(
  "derived-density",
  ({temperature, nearest}: {temperature: number; nearest: number}) =>
    `The method gives no density at ${formatExact(temperature, "°C")}, so we convert the density at ${formatExact(nearest, "°C")} with the ideal gas law.`,
);

function streamPhrase(name: string, volume: number, ch4: number, co2: number | null): string | false {
  const shares = inWords([`${percent(ch4)} methane`, co2 !== null && `${percent(co2)} CO₂`]);
  return volume > 0 && `${formatExact(1000 * volume, "m³")} of ${name} with ${shares}`;
}

export const ventedGas = defineModel({
  id: "vented-gas",
  title: "Measured gas streams (Russia)",
  summary:
    "This calculates methane and CO₂ from the measured volume and composition of ventilation air and drainage gas.",
  sources: [SOURCES.tailakov, SOURCES.russia371, SOURCES.kazakhstan],
  inputs,
  outputs: emissions("ch4", "co2", "co2e"),
  tables: [DENSITIES, MONITORING, GWP],
  presets: [
    {label: "A ventilation shaft", values: {}},
    {
      label: "A shaft and a drainage system",
      values: {volume: 2e6, co2Share: 0.1, drainedVolume: 2e4, drainedCo2Share: 2},
    },
  ],
  conflicts: (values) =>
    SHARES.flatMap(([first, second]) => {
      const total = values[first] + (values[second] ?? 0);
      const reason = `are shares of the same gas, so together they cannot be more than 100 %. They add up to ${formatExact(total, "%")}`;
      return total > 100 + 1e-9 ? problemWith(inputs, [first, second], reason) : [];
    }),
  compute(values, read) {
    const ch4 = sum(masses(values, "ch4", read));
    const co2 = sum(masses(values, "co2", read));
    return {ch4, co2, co2e: equivalent(ch4, co2, values.gwp)};
  },
  notes(values, {co2}, read) {
    const {monitoring, temperature} = values;
    const nearest = tabled(temperature);
    return [
      (co2 === "NE" || isPartial(masses(values, "co2", read))) && co2Unmeasured(),
      (monitoring === "spot" || monitoring === "quarterly") && rareReadings({single: monitoring === "spot"}),
      nearest !== temperature && derivedDensity({temperature, nearest}),
    ];
  },
  steps: (values, results, read) => [
    ...(["ch4", "co2"] as const).map((gas) => {
      const name = POLLUTANTS[gas];
      const ρ = term("ρ", densityAt(gas, values.temperature, read), "kg/m³");
      const products = streams(values, gas).flatMap(({flow, content}) =>
        content === null ? [] : [math`${term("FC", flow, "thousand m³")} × ${term("W", content, "%")} × ${ρ} / 100`],
      );
      return step(
        `${name} (equation 1)`,
        term(name, results[gas], "t"),
        products.length ? added(products) : "The share of this gas is not given.",
      );
    }),
    equivalentStep(results.ch4, results.co2, values.gwp),
  ],
  describe(values, {ch4, co2, co2e}) {
    const vented = inWords([
      streamPhrase("ventilation air", values.volume, values.ch4Share, values.co2Share),
      streamPhrase("drainage gas", values.drainedVolume, values.drainedCh4Share, values.drainedCo2Share),
    ]);
    return [
      "We calculated the emission from measured gas streams with the Russian method for coal mines, as described by Tailakov et al. (2023).",
      "The mass of each gas is the volume of the stream multiplied by the share of that gas and by its density.",
      `The mine vented ${vented || "no gas"}.`,
      `Volumes and densities refer to ${formatExact(values.temperature, "°C")} and 101.325 kPa.`,
      emissionSentence({ch4, co2}),
      warmingSentence(co2e, values.gwp),
    ];
  },
});
