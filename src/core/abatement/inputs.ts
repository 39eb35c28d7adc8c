import {
  choice,
  number,
  onlyWhere,
  optionalNumber,
  share,
  type Inputs,
  type Values,
  type ValuesOf,
} from "../model/input.js";
import {gwpInput} from "../methods/ipcc/gas.js";
import {measureCost} from "../methods/cost/measure-cost.js";
import type {Form} from "../model/scenario.js";
import {countriesInput} from "../national/country-input.js";
import {BASELINE, isGas} from "./baseline-inputs.js";
import {MEASURE_INPUTS, packageInput} from "./measure-inputs.js";
import type {Outlook} from "./outlook.js";

const year = (label: string, initial: number) =>
  number({label, unit: "", default: initial, limits: [2024, 2050], slider: [2024, 2050], step: 1, integer: true});

const price = (label: string, unit: string, initial: number, top: number, step: number, help: string) =>
  number({label, unit, help, default: initial, limits: [0, 1e7], slider: [0, top], step});

/** Any of these in a link makes its costs the author's own, unless it says otherwise. */
const OWN_PRICE = /^(gasPrice|carbonPrice|dustPrice|discountRate)$|\.(capital|running|lifetime)$/;

/** Published costs hold their own gas price and discount rate. */
const hasOwnCosts = (values: Readonly<Record<string, unknown>>) =>
  values.costs === "own" ||
  Object.keys(values).some((name) => /\.(capital|running)$/.test(name) && values[name] !== null);

const ECONOMY = {
  costs: choice({
    label: "Costs",
    help: "The US Environmental Protection Agency (EPA) publishes costs for three measures, in US and Indian mines. A cost that you type under “Measures” is always used.",
    options: {
      local: "Indian costs for India, US costs elsewhere",
      us: "Published for US mines",
      india: "Published for Indian mines",
      own: "My own, or made-up examples",
    },
    default: "us",
  }),
  ...onlyWhere(isGas, {
    carbonPrice: price(
      "Carbon price",
      "$/t",
      20,
      200,
      1,
      "This is the price of a tonne of CO₂ equivalent (CO₂e). We assumed the starting value.",
    ),
    gwp: gwpInput(),
  }),
  ...onlyWhere((values) => !isGas(values), {
    dustPrice: price(
      "Price of PM10",
      "$/t",
      2000,
      20_000,
      100,
      "This is the fee for a tonne of dust, or the harm that it does. We assumed the starting value.",
    ),
  }),
  gasPrice: {
    ...price(
      "Gas price",
      "$/1000 m³",
      150,
      600,
      5,
      "This is what captured gas earns when you give your own costs. The starting value is only an example.",
    ),
    applies: (values: Readonly<Record<string, unknown>>) => isGas(values) && hasOwnCosts(values),
  },
  discountRate: {...measureCost.inputs.discountRate, applies: hasOwnCosts},
  budget: optionalNumber({
    label: "Budget",
    help: "This is the most that the measures may cost each year. Investment is spread over their lifetime, and gas sales are subtracted.",
    unit: "$/yr",
    default: null,
    whenEmpty: "none",
    limits: [0, 1e15],
    slider: [1e3, 1e10],
    step: "log",
  }),
};

const PATHWAY = {
  trend: number({
    label: "Change in coal output",
    unit: "%/yr",
    default: 0,
    limits: [-50, 20],
    slider: [-10, 5],
    step: 0.1,
  }),
  undergroundShare: optionalNumber({
    label: "Share mined underground in 2050",
    help: "The share moves steadily from today's value to this one.",
    unit: "%",
    default: null,
    whenEmpty: "as now",
    limits: [0, 100],
    slider: [0, 100],
    step: 1,
  }),
  deepening: number({
    label: "Mines get deeper by",
    unit: "m/yr",
    default: 0,
    limits: [0, 100],
    slider: [0, 20],
    step: 0.5,
  }),
  start: year("First year of the measures", 2027),
  complete: year("Year when all are in place", 2030),
  by: {...year("Target year", 2030), short: "Year"},
  flooded: share({
    label: "Share of closed mines that flood",
    help: "A flooded mine emits nothing. We assumed the starting value.",
    default: 50,
    advanced: true,
  }),
};

export const PACKAGES = ["a", "b", "c", "d"] as const;

/** Stands for the one site where a place must have a name. */
export const SITE = "site";

export const VIEWS = {
  options: "The plan",
  curve: "Cost curve",
  measures: "Measures",
  pathway: "Path to 2050",
  compare: "Compare countries",
  eu: "EU limits",
  brief: "Print a brief",
};

/** Only a country's methane is followed through the years. */
export const hasPathway = (values: Readonly<Record<string, unknown>>) => isGas(values) && values.country !== "";

/** Puts inputs under one heading of the form. */
const grouped = <I extends Inputs>(group: string, inputs: I) =>
  Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, {...input, group}])) as I;

function declare(countries: readonly Outlook[]) {
  const names = countries.map(({code, name}) => [code, name] as const).sort((a, b) => a[1].localeCompare(b[1], "en"));
  return {
    view: choice({label: "View", options: VIEWS, default: "options"}),
    pollutant: choice({label: "Pollutant", options: {methane: "Methane", dust: "Dust (PM10)"}, default: "methane"}),
    country: choice<string>({
      label: "Place",
      options: {"": "One mine or site", ...Object.fromEntries(names)},
      default: "",
    }),
    costsFor: choice<string>({
      label: "Place of your own costs",
      options: {"": "The place shown", [SITE]: "the site", ...Object.fromEntries(names)},
      default: "",
    }),
    target: {...share({label: "Target cut", default: 30}), short: "Cut"},
    since: optionalNumber({
      label: "Base year",
      help: "The cut is measured from this year. Countries that joined the Global Methane Pledge aim together to cut methane by 30 % between 2020 and 2030.",
      unit: "",
      default: null,
      whenEmpty: "latest",
      limits: [1990, 2050],
      slider: [1992, 2023],
      step: 1,
      integer: true,
      applies: hasPathway,
    }),
    compare: countriesInput(countries, {label: "Compare with", default: "", most: 3}),
    ...grouped("The emission today", BASELINE),
    ...grouped("Costs and budget", ECONOMY),
    ...grouped("The future", onlyWhere(hasPathway, PATHWAY)),
    shown: choice({
      label: "Plan to show",
      options: {
        target: "Cheapest way to the target",
        budget: "Largest cut within the budget",
        a: "Option A",
        b: "Option B",
        c: "Option C",
        d: "Option D",
      },
      default: "target",
    }),
    packages: number({
      label: "Your own options",
      unit: "",
      default: 2,
      limits: [0, 4],
      slider: [0, 4],
      step: 1,
      integer: true,
    }),
    a: packageInput("Option A", "drain-flare,sprays,transfer-spray"),
    b: packageInput("Option B", "drain-use,vam-oxidise,burn-better,leaks,binder,fencing,cover-full,watering"),
    c: packageInput("Option C", ""),
    d: packageInput("Option D", ""),
  };
}

/** Besides these, a plan holds the inputs of `MEASURE_INPUTS`. */
export type Plan = ValuesOf<ReturnType<typeof declare>> & Values;

const OUT_OF_ORDER = {
  inputs: ["start", "complete"],
  message: "complete is before start: measures cannot be fully in place before they start.",
  labelled: "The measures cannot all be in place before their first year.",
};

export function abatementForm(countries: readonly Outlook[]): Form {
  return {
    inputs: {...declare(countries), ...MEASURE_INPUTS},
    implied: (named) => ({costs: named.some((name) => OWN_PRICE.test(name)) ? "own" : "local"}),
    conflicts: ({start, complete}) => ((complete as number) < (start as number) ? [OUT_OF_ORDER] : []),
  };
}

/** Where a new plan differs from the defaults, which released links rely on. */
export const OPENING = {estimate: "best", costs: "local"};
