import {factorList, type Read} from "../../model/factor.js";
import {choice, number, optionalNumber, share, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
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

const transportInputs = {diesel: burnt("Diesel", 10_000), petrol: burnt("Petrol", 200), lpg: burnt("LPG", 0)};

const inUse = (values: ValuesOf<typeof transportInputs>) =>
  (["diesel", "petrol", "lpg"] as const).filter((fuel) => values[fuel] > 0);

export const transportFuel = defineModel({
  id: "transport-fuel",
  title: "CO₂ from mine vehicles (Russia)",
  summary: "CO₂ from the diesel, petrol and LPG that trucks and mining machines burn.",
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
    return [...parts, step("All fuels (4)", term("CO₂", co2, "t"), how)];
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
      lpg: "LPG",
    },
    default: "kuznetsk",
  }),
  amount: number({
    label: "Burnt",
    help: "In tonnes, but for natural gas in thousands of cubic metres.",
    unit: "t or 1000 m³",
    default: 20_000,
    limits: [0, 1e11],
    slider: [1, 1e7],
    step: "log",
    uncertainty: 2,
  }),
  oxidised: share({
    label: "Carbon oxidised",
    help: "Lower it only with measurements of the carbon left in ash and slag.",
    default: 100,
    slider: [80, 100],
    step: 0.1,
  }),
  factor: optionalNumber({
    label: "Your own factor",
    help: "Tonnes of CO₂ per tonne, or per thousand m³ of gas.",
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
  summary: "CO₂ from the fuel that a mine burns in fixed plant.",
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
});
