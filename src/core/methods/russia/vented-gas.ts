import {factorGrid, factorList, type Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {choice, number, optionalNumber, share, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions, POLLUTANTS} from "../../model/model.js";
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
    spot: {...within("one reading for the year, at twice the error of four", 60), intervalGrade: "assumed"},
  },
);

const KELVIN = 273.15;
type Gas = keyof typeof DENSITIES.of;

const tabled = (temperature: number) => (temperature < 7.5 ? 0 : temperature < 17.5 ? 15 : 20);

/** The nearest column of the table, carried to the temperature in °C as an ideal gas. */
function densityAt(gas: Gas, temperature: number, read: Read): number {
  const nearest = tabled(temperature);
  return read(DENSITIES.of[gas][nearest]) * ((KELVIN + nearest) / (KELVIN + temperature));
}

const volume = {unit: "1000 m³", limits: [0, 1e11], slider: [100, 1e8], step: "log", activity: true} as const;
const co2 = {label: "CO₂ in it", unit: "%", default: null, whenEmpty: "not measured", limits: [0, 100]} as const;
const group = "A second stream";

const inputs = {
  volume: number({...volume, label: "Gas vented", help: "The whole mixture, air included.", default: 2e6}),
  ch4Share: share({label: "Methane in it", help: "By volume.", default: 0.5, slider: [0, 2], step: 0.01}),
  co2Share: optionalNumber({...co2, slider: [0, 2], step: 0.01}),
  temperature: number({
    label: "Temperature",
    help: "That at which the volumes are stated. The table has 0, 15 and 20 °C.",
    unit: "°C",
    default: 20,
    limits: [-60, 100],
    slider: [0, 30],
    step: 1,
  }),
  drainedVolume: number({...volume, label: "Drainage gas vented", default: 0, group}),
  drainedCh4Share: share({label: "Methane in drainage gas", default: 30, group}),
  drainedCo2Share: optionalNumber({...co2, label: "CO₂ in drainage gas", slider: [0, 20], step: 0.1, group}),
  monitoring: choice({
    label: "Measured as",
    help: "It sets the width of the interval, and does not move the result.",
    options: {
      means: "Monthly or yearly means",
      fortnightly: "Fortnightly",
      quarterly: "Quarterly",
      spot: "One reading",
    },
    default: "means",
    advanced: true,
  }),
  gwp: gwpInput(),
};

type Values = ValuesOf<typeof inputs>;

function streams(values: Values, gas: Gas) {
  return [
    {flow: values.volume, content: values[`${gas}Share`]},
    {flow: values.drainedVolume, content: gas === "ch4" ? values.drainedCh4Share : values.drainedCo2Share},
  ].filter(({flow}, i) => flow > 0 || (i === 0 && !values.drainedVolume));
}

function masses(values: Values, gas: Gas, read: Read): Value[] {
  return streams(values, gas).map(({flow, content}) =>
    content === null
      ? "NE"
      : (flow * content * densityAt(gas, values.temperature, read) * read(MONITORING.of[values.monitoring])) / 100,
  );
}

export const ventedGas = defineModel({
  id: "vented-gas",
  title: "Measured gas streams (Russia)",
  summary: "Methane and CO₂ from the measured flow and make-up of ventilation air and drainage gas.",
  sources: [SOURCES.tailakov, SOURCES.russia371, SOURCES.kazakhstan],
  inputs,
  outputs: emissions("ch4", "co2", "co2e"),
  tables: [DENSITIES, MONITORING, GWP],
  presets: [
    {label: "A ventilation shaft", values: {}},
    {label: "Shaft and drainage", values: {volume: 2e6, co2Share: 0.1, drainedVolume: 2e4, drainedCo2Share: 2}},
  ],
  conflicts: (values) =>
    (
      [
        ["ch4Share", "co2Share"],
        ["drainedCh4Share", "drainedCo2Share"],
      ] as const
    ).flatMap(([first, second]) => {
      const total = values[first] + (values[second] ?? 0);
      const message = `${first} and ${second} are parts of one gas, so they cannot add up to ${formatExact(total, "%")}.`;
      return total > 100 + 1e-9 ? {inputs: [first, second], message} : [];
    }),
  compute(values, read) {
    const ch4 = sum(masses(values, "ch4", read));
    const co2 = sum(masses(values, "co2", read));
    return {ch4, co2, co2e: equivalent(ch4, co2, values.gwp)};
  },
  notes: (values, {co2}, read) => [
    (co2 === "NE" || isPartial(masses(values, "co2", read))) && {
      code: "not-estimated",
      message: "CO₂ is not estimated (NE) for a stream whose CO₂ share is not given, and is in no total.",
    },
    (values.monitoring === "spot" || values.monitoring === "quarterly") && {
      code: "rare-readings",
      message: `A mine's gas varies up to twofold with the pace of mining, and Kazakhstan's order asks for a reading at least every two weeks.${values.monitoring === "spot" ? " The ±60 % for one reading is assumed: twice the order's ±30 % for four." : ""}`,
    },
    tabled(values.temperature) !== values.temperature && {
      code: "derived-density",
      message: `The table has no density at ${formatExact(values.temperature, "°C")}, so it is scaled from ${tabled(values.temperature)} °C as an ideal gas.`,
    },
  ],
  steps: (values, results, read) => [
    ...(["ch4", "co2"] as const).map((gas) => {
      const name = POLLUTANTS[gas];
      const ρ = term("ρ", densityAt(gas, values.temperature, read), "kg/m³");
      const products = streams(values, gas).flatMap(({flow, content}) =>
        content === null ? [] : [math`${term("FC", flow, "thousand m³")} × ${term("W", content, "%")} × ${ρ} / 100`],
      );
      return step(
        `${name} (1)`,
        term(name, results[gas], "t"),
        products.length ? added(products) : "Its share is not given.",
      );
    }),
    equivalentStep(results.ch4, results.co2, values.gwp),
  ],
});
