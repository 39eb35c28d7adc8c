import {factorList, type Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {choice, number, optionalNumber, share, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
import {emissionSentence, inWords, percent} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {added, fraction, math, step, term} from "../../model/steps.js";

const FUELS = factorList(
  {id: "fuel", title: "CO₂ from burning fuel", source: SOURCES.russia371, grade: "secondary", unit: "t/t"},
  {
    diesel: {label: "diesel", value: 3.149},
    petrol: {label: "petrol", value: 3.026},
    lpg: {label: "liquefied petroleum gas", value: 2.903},
    oil: {label: "fuel oil", value: 3.111, grade: "derived"},
    kuznetsk: {label: "Kuznetsk coal", value: 2.33},
    karaganda: {label: "Karaganda coal", value: 2.006, grade: "derived"},
    ekibastuz: {label: "Ekibastuz coal", value: 1.741, grade: "derived"},
    gas: {label: "natural gas", value: 1.8, unit: "t/1000 m³", grade: "derived"},
  },
);

const sources = [SOURCES.tailakov, SOURCES.russia371];
const burnt = (label: string, initial: number) => tonnes({label, default: initial, slider: [1, 1e6], activity: true});

const transportInputs = {
  diesel: burnt("Diesel", 10_000),
  petrol: burnt("Petrol", 200),
  lpg: burnt("Liquefied petroleum gas", 0),
};

const inUse = (values: ValuesOf<typeof transportInputs>) =>
  (["diesel", "petrol", "lpg"] as const).filter((fuel) => values[fuel] > 0);

const FUEL_METHOD =
  "the Russian method for greenhouse gas reporting (Order 371 of the Ministry of Natural Resources and Environment, 2022), as applied to coal mines by Tailakov et al. (2023)";

const FUEL_NAMES = {
  diesel: "diesel",
  petrol: "petrol",
  lpg: "liquefied petroleum gas",
  oil: "fuel oil",
  kuznetsk: "Kuznetsk coal",
  karaganda: "Karaganda coal",
  ekibastuz: "Ekibastuz coal",
  gas: "natural gas",
};

const ONLY_CO2 = "We did not count methane or nitrous oxide from burning the fuel.";

export const transportFuel = defineModel({
  id: "transport-fuel",
  title: "CO₂ from mine vehicles (Russia)",
  summary: "Trucks and mining machines emit CO₂ when they burn diesel, petrol or liquefied petroleum gas.",
  sources,
  inputs: transportInputs,
  outputs: emissions("co2", "co2e"),
  tables: [FUELS],
  compute(values, read) {
    const co2 = inUse(values).reduce((total, fuel) => total + values[fuel] * read(FUELS.of[fuel]), 0);
    return {co2, co2e: co2};
  },
  steps(values, {co2}, read) {
    const parts = inUse(values).map((fuel) => {
      const FC = term("FC", values[fuel], "t");
      const EF = term("EF", read(FUELS.of[fuel]), "t/t");
      const result = term(`E_${fuel}`, values[fuel] * read(FUELS.of[fuel]), "t");
      return step(transportInputs[fuel].label, result, math`${FC} × ${EF}`);
    });
    const how = parts.length ? added(parts.map(({result}) => result)) : "No fuel is burnt.";
    return [...parts, step("CO₂ from all fuels (equation 4)", term("CO₂", co2, "t"), how)];
  },
  describe(values, {co2}, read) {
    const fuels = inUse(values).map(
      (fuel) => `${formatExact(values[fuel], "t")} of ${FUEL_NAMES[fuel]} (${read(FUELS.of[fuel])} t of CO₂ per tonne)`,
    );
    return [
      `We estimated the CO₂ from mine vehicles with ${FUEL_METHOD}.`,
      "It multiplies the mass of each fuel by an emission factor.",
      `The vehicles burnt ${inWords(fuels) || "no fuel"}.`,
      ONLY_CO2,
      emissionSentence({co2}),
    ];
  },
});

const stationaryInputs = {
  fuel: choice({
    label: "Fuel",
    options: {
      kuznetsk: "Kuznetsk coal",
      karaganda: "Karaganda coal",
      ekibastuz: "Ekibastuz coal",
      gas: "Natural gas (amount in 1000 m³)",
      oil: "Fuel oil",
      diesel: "Diesel",
      petrol: "Petrol",
      lpg: "Liquefied petroleum gas",
    },
    default: "kuznetsk",
  }),
  amount: number({
    label: "Fuel burnt",
    help: "Enter the amount in tonnes. For natural gas, enter it in thousands of cubic metres.",
    unit: "t or 1000 m³",
    default: 20_000,
    limits: [0, 1e11],
    slider: [1, 1e7],
    step: "log",
    uncertainty: 2,
  }),
  oxidised: share({
    label: "Carbon burnt",
    help: "The share of the fuel's carbon that becomes CO₂. Lower it only if you have measured the carbon left in the ash.",
    default: 100,
    slider: [80, 100],
    step: 0.1,
  }),
  factor: optionalNumber({
    label: "Your own factor",
    help: "The tonnes of CO₂ from one tonne of fuel, or from a thousand cubic metres of natural gas.",
    unit: "t/unit",
    default: null,
    whenEmpty: "published",
    limits: [0, 10],
    slider: [0.5, 3.7],
    step: 0.01,
    advanced: true,
  }),
};

const fuelFactor = ({fuel, factor}: ValuesOf<typeof stationaryInputs>, read: Read) => factor ?? read(FUELS.of[fuel]);

export const stationaryCombustion = defineModel({
  id: "stationary-combustion",
  title: "CO₂ from boilers and dryers (Russia)",
  summary: "A mine emits CO₂ when it burns fuel in boilers, dryers and other fixed equipment.",
  sources,
  inputs: stationaryInputs,
  outputs: emissions("co2", "co2e"),
  tables: [FUELS],
  compute(values, read) {
    const co2 = values.amount * fuelFactor(values, read) * (values.oxidised / 100);
    return {co2, co2e: co2};
  },
  steps(values, {co2}, read) {
    const FC = term("FC", values.amount, values.fuel === "gas" ? "thousand m³" : "t");
    const EF = term("EF", fuelFactor(values, read), FUELS.of[values.fuel].unit);
    return [step("CO₂ emitted", term("CO₂", co2, "t"), math`${FC} × ${EF} × ${fraction("OF", values.oxidised)}`)];
  },
  describe(values, {co2}, read) {
    const isGas = values.fuel === "gas";
    const amount = formatExact(values.amount, isGas ? "thousand m³" : "t");
    const factor = `${formatExact(fuelFactor(values, read), "t")} of CO₂ per ${isGas ? "thousand m³" : "tonne"}`;
    return [
      `We estimated the CO₂ from boilers and dryers with ${FUEL_METHOD}.`,
      "It multiplies the amount of fuel by an emission factor and by the share of the carbon that is oxidised.",
      `The equipment burnt ${amount} of ${FUEL_NAMES[values.fuel]}.`,
      `We used ${values.factor === null ? "a" : "our own"} factor of ${factor}, with ${percent(values.oxidised)} oxidation.`,
      ONLY_CO2,
      emissionSentence({co2}),
    ];
  },
});
