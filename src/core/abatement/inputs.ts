import {choice, number, onlyWhere, optionalNumber, share, type Values, type ValuesOf} from "../model/input.js";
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
    help: "The US EPA publishes costs for flaring, using and oxidising mine gas. A cost that you type under “Measures” always counts.",
    options: {us: "Published: US mines", india: "Published: Indian mines", own: "My own, or made-up examples"},
    default: "us",
  }),
  ...onlyWhere(isGas, {
    carbonPrice: price("Carbon price", "$/t", 20, 200, 1, "Per tonne of CO₂e. The default is assumed."),
    gwp: gwpInput(),
  }),
  ...onlyWhere((values) => !isGas(values), {
    dustPrice: price(
      "Value of PM10",
      "$/t",
      2000,
      20_000,
      100,
      "A fee, or the harm done by a tonne. The default is assumed.",
    ),
  }),
  gasPrice: {
    ...price(
      "Gas price",
      "$/1000 m³",
      150,
      600,
      5,
      "What used gas earns, where the costs are your own. 150 is about $4 per million Btu, and is illustrative.",
    ),
    applies: (values: Readonly<Record<string, unknown>>) => isGas(values) && hasOwnCosts(values),
  },
  discountRate: {...measureCost.inputs.discountRate, applies: hasOwnCosts},
  budget: optionalNumber({
    label: "Budget",
    help: "The most that a package may cost each year, with its capital spread over its life and any gas sales deducted.",
    unit: "$/yr",
    default: null,
    whenEmpty: "none",
    limits: [0, 1e15],
    slider: [1e3, 1e10],
    step: "log",
  }),
};

const PATHWAY = {
  trend: number({label: "Production trend", unit: "%/yr", default: 0, limits: [-50, 20], slider: [-10, 5], step: 0.1}),
  undergroundShare: optionalNumber({
    label: "Underground in 2050",
    help: "Its share of production, reached in a straight line.",
    unit: "%",
    default: null,
    whenEmpty: "as now",
    limits: [0, 100],
    slider: [0, 100],
    step: 1,
  }),
  deepening: number({label: "Mines deepen by", unit: "m/yr", default: 0, limits: [0, 100], slider: [0, 20], step: 0.5}),
  start: year("Measures start", 2027),
  complete: year("Fully in place", 2030),
  by: year("Target year", 2030),
  flooded: share({
    label: "Closing mines flooded",
    help: "A flooded mine emits nothing. The default is assumed.",
    default: 50,
    advanced: true,
  }),
};

export const PACKAGES = ["a", "b", "c", "d"] as const;

/** Stands for the one site where a place must have a name. */
export const SITE = "site";

export const VIEWS = {
  options: "Options",
  curve: "Cost curve",
  measures: "Measures",
  pathway: "To 2050",
  compare: "Countries",
  eu: "EU rule",
  brief: "Brief",
};

export const INPUT_GROUPS = {
  baseline: Object.keys(BASELINE),
  economy: Object.keys(ECONOMY),
  pathway: Object.keys(PATHWAY),
};

function declare(countries: readonly Outlook[]) {
  const names = countries.map(({code, name}) => [code, name] as const).sort((a, b) => a[1].localeCompare(b[1], "en"));
  return {
    view: choice({label: "View", options: VIEWS, default: "options"}),
    pollutant: choice({label: "Cut", options: {methane: "Methane", dust: "Dust (PM10)"}, default: "methane"}),
    country: choice<string>({label: "Where", options: {"": "One site", ...Object.fromEntries(names)}, default: ""}),
    costsFor: choice<string>({
      label: "Own costs are for",
      options: {"": "The place shown", [SITE]: "the site", ...Object.fromEntries(names)},
      default: "",
    }),
    target: share({label: "Target cut", default: 30}),
    since: optionalNumber({
      label: "Base year",
      help: "The year that the cut counts from. The Global Methane Pledge counts from 2020.",
      unit: "",
      default: null,
      whenEmpty: "latest",
      limits: [1990, 2050],
      slider: [1992, 2023],
      step: 1,
      integer: true,
      applies: (values) => isGas(values) && values.country !== "",
    }),
    compare: countriesInput(countries, {label: "Compare with", default: "", most: 3}),
    ...BASELINE,
    ...ECONOMY,
    ...PATHWAY,
    shown: choice({
      label: "Package in the charts",
      options: {
        target: "Cheapest for the target",
        budget: "Most within the budget",
        a: "Option A",
        b: "Option B",
        c: "Option C",
        d: "Option D",
      },
      default: "target",
    }),
    packages: number({label: "Options", unit: "", default: 2, limits: [2, 4], slider: [2, 4], step: 1, integer: true}),
    a: packageInput("Option A", "drain-flare,sprays,transfer-spray"),
    b: packageInput("Option B", "drain-use,vam-oxidise,burn-better,leaks,binder,fencing,cover-full,watering"),
    c: packageInput("Option C", ""),
    d: packageInput("Option D", ""),
  };
}

/** Besides these, a plan holds the inputs of `MEASURE_INPUTS`. */
export type Plan = ValuesOf<ReturnType<typeof declare>> & Values;

export function abatementForm(countries: readonly Outlook[]): Form {
  return {
    inputs: {...declare(countries), ...MEASURE_INPUTS},
    implied: (named) => ({costs: named.some((name) => OWN_PRICE.test(name)) ? "own" : "us"}),
    conflicts: ({start, complete}) =>
      (complete as number) < (start as number)
        ? [
            {
              inputs: ["start", "complete"],
              message: "complete is before start: measures cannot be fully in place before they start.",
            },
          ]
        : [],
  };
}

/** Where a new plan differs from the defaults, which released links rely on. */
export const OPENING = {estimate: "best", costs: "us"};
