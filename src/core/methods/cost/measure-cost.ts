import {number, share} from "../../model/input.js";
import {defineModel} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {fraction, math, step, term} from "../../model/steps.js";
import type {Value} from "../../model/value.js";

/** The share of a capital sum that repays it each year, over `years` at a rate in %. With no interest it is 1 / years. */
export function recoveryFactor(discountRate: number, years: number): number {
  const rate = discountRate / 100;
  return rate < 1e-12 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
}

/** A measure that avoids nothing has no cost per tonne. */
export const perTonne = (cost: number, tonnes: number): Value => (tonnes > 1e-12 ? cost / tonnes : "NA");

const MOST = 1e15;

export const measureCost = defineModel({
  id: "measure-cost",
  title: "The cost of a measure",
  summary: "What a measure costs each year, and for each tonne that it avoids. The example's costs are illustrative.",
  sources: [SOURCES.coalscope],
  inputs: {
    baseline: number({
      label: "Emission without it",
      unit: "t/yr",
      default: 1000,
      limits: [0, 1e11],
      slider: [1, 1e7],
      step: "log",
    }),
    efficiency: share({label: "Efficiency", default: 50}),
    capital: number({
      label: "Capital cost",
      unit: "$",
      default: 1e6,
      limits: [0, MOST],
      slider: [1e3, 1e9],
      step: "log",
    }),
    running: number({
      label: "Running cost",
      help: "Below zero, it is a saving.",
      unit: "$/yr",
      default: 50_000,
      limits: [-MOST, MOST],
      slider: [0, 1e6],
      step: 1e4,
    }),
    revenue: number({
      label: "Revenue",
      help: "From selling gas, say.",
      unit: "$/yr",
      default: 0,
      limits: [0, MOST],
      slider: [0, 1e6],
      step: 1e4,
    }),
    lifetime: number({label: "Lifetime", unit: "years", default: 10, limits: [0.1, 200], slider: [1, 40], step: 1}),
    discountRate: share({label: "Discount rate", default: 8, slider: [0, 20], step: 0.5}),
  },
  outputs: {
    costPerTonne: {label: "Cost per tonne avoided", unit: "$/t", signed: true},
    annualCost: {label: "Yearly cost", unit: "$/yr", signed: true},
    avoided: {label: "Avoided", unit: "t/yr"},
  },
  tables: [],
  compute({baseline, efficiency, capital, running, revenue, lifetime, discountRate}) {
    const avoided = (baseline * efficiency) / 100;
    const annualCost = capital * recoveryFactor(discountRate, lifetime) + running - revenue;
    return {avoided, annualCost, costPerTonne: perTonne(annualCost, avoided)};
  },
  notes: (_, {costPerTonne, annualCost}) => [
    costPerTonne === "NA" && {
      code: "nothing-avoided",
      message: "The measure avoids nothing, so it has no cost per tonne (NA).",
    },
    annualCost < 0 && {code: "pays-for-itself", message: "The cost is below zero: the measure pays for itself."},
    {code: "unverified-costs", message: "Coalscope has no verified costs. Its example values are illustrative."},
  ],
  steps(
    {baseline, efficiency, capital, running, revenue, lifetime, discountRate},
    {avoided, annualCost, costPerTonne},
  ) {
    const r = fraction("r", discountRate);
    const n = term("n", lifetime);
    const f = term("f", recoveryFactor(discountRate, lifetime));
    const A = term("A", avoided, "t/yr");
    const C = term("C", annualCost, "$/yr");
    return [
      step("Avoided each year", A, math`${term("E", baseline, "t/yr")} × ${fraction("η", efficiency)}`),
      step(
        "Share of the capital repaid each year",
        f,
        discountRate ? math`${r} / (1 − 1 / (1 + ${r})^${n})` : math`1 / ${n}`,
      ),
      step(
        "Yearly cost",
        C,
        math`${term("K", capital, "$")} × ${f} + ${term("O", running, "$/yr")} − ${term("R", revenue, "$/yr")}`,
      ),
      step(
        "Cost per tonne",
        term("c", costPerTonne, "$/t"),
        costPerTonne === "NA" ? "Nothing is avoided." : math`${C} / ${A}`,
      ),
    ];
  },
});
