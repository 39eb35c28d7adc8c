import {caution} from "../../model/caution.js";
import {formatCost, formatExact, formatMoney} from "../../model/format.js";
import {number, share} from "../../model/input.js";
import {defineModel} from "../../model/model.js";
import {counted, estimated, percent} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {fraction, math, step, term} from "../../model/steps.js";
import type {Value} from "../../model/value.js";

/** A discount rate in % below which we count no interest, because the equation would divide by almost zero. */
const NO_INTEREST = 1e-6;

/** The capital recovery factor: the share of a capital sum that repays it each year, over n years at a rate in %. */
export function recoveryFactor(discountRate: number, n: number): number {
  if (discountRate < NO_INTEREST) return 1 / n;
  const r = discountRate / 100;
  return r / (1 - (1 + r) ** -n);
}

/** A measure that avoids nothing has no cost per tonne. */
export const perTonne = (cost: number, tonnes: number): Value => (tonnes > 1e-12 ? cost / tonnes : "NA");

const MOST = 1e15;

const nothingAvoided = caution("nothing-avoided", () => "The measure avoids no emission, so it has no cost per tonne.");

const paysForItself = caution("pays-for-itself", () => "The cost is below zero, so the measure pays for itself.");

const unverifiedCosts = caution(
  "unverified-costs",
  () => "The default costs are only examples, and we have not verified them. Replace them with your own.",
);

export const measureCost = defineModel({
  id: "measure-cost",
  title: "The cost of a measure",
  summary:
    "This gives the cost of a control measure per year and per tonne avoided. The default costs are only examples.",
  sources: [SOURCES.coalscope],
  inputs: {
    baseline: number({
      label: "Emission without the measure",
      unit: "t/yr",
      default: 1000,
      limits: [0, 1e11],
      slider: [1, 1e7],
      step: "log",
    }),
    efficiency: share({label: "Efficiency", help: "The share of the emission that the measure removes.", default: 50}),
    capital: number({
      label: "Capital cost",
      help: "The money spent once, to buy and install the equipment.",
      unit: "$",
      default: 1e6,
      limits: [0, MOST],
      slider: [1e3, 1e9],
      step: "log",
    }),
    running: number({
      label: "Running cost",
      help: "The money spent each year to run the measure. Enter a saving as a negative number.",
      unit: "$/yr",
      default: 50_000,
      limits: [-MOST, MOST],
      slider: [0, 1e6],
      step: 1e4,
    }),
    revenue: number({
      label: "Revenue",
      help: "The money that the measure earns each year, for example from selling gas.",
      unit: "$/yr",
      default: 0,
      limits: [0, MOST],
      slider: [0, 1e6],
      step: 1e4,
    }),
    lifetime: number({label: "Lifetime", unit: "years", default: 10, limits: [0.1, 200], slider: [1, 40], step: 1}),
    discountRate: share({
      label: "Discount rate",
      help: "The yearly interest on the capital cost.",
      default: 8,
      slider: [0, 20],
      step: 0.5,
    }),
  },
  outputs: {
    costPerTonne: {label: "Cost per tonne avoided", unit: "$/t", signed: true},
    annualCost: {label: "Yearly cost", unit: "$/yr", signed: true},
    avoided: {label: "Emission avoided", unit: "t/yr"},
  },
  tables: [],
  compute({baseline, efficiency, capital, running, revenue, lifetime, discountRate}) {
    const avoided = (baseline * efficiency) / 100;
    const annualCost = capital * recoveryFactor(discountRate, lifetime) + running - revenue;
    return {avoided, annualCost, costPerTonne: perTonne(annualCost, avoided)};
  },
  notes: (_, {costPerTonne, annualCost}) => [
    costPerTonne === "NA" && nothingAvoided(),
    annualCost < 0 && paysForItself(),
    unverifiedCosts(),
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
      step("Emission avoided each year", A, math`${term("E", baseline, "t/yr")} × ${fraction("η", efficiency)}`),
      step(
        "Share of the capital repaid each year",
        f,
        discountRate < NO_INTEREST ? math`1 / ${n}` : math`${r} / (1 − 1 / (1 + ${r})^${n})`,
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
  describe: (values, {avoided, annualCost, costPerTonne}) => [
    "We calculated the yearly cost of the measure as the capital cost multiplied by the capital recovery factor, plus the running cost, minus the revenue.",
    `A capital cost of ${formatMoney(values.capital)} was spread over ${counted(values.lifetime, "year")} at a discount rate of ${percent(values.discountRate)}.`,
    `The running cost was ${formatMoney(values.running)} a year, and the revenue was ${formatMoney(values.revenue)} a year.`,
    `The measure removed ${percent(values.efficiency)} of a yearly emission of ${formatExact(values.baseline, "t")}, which avoided ${estimated(avoided)} a year.`,
    `The net cost was ${formatCost(annualCost)} a year.`,
    typeof costPerTonne === "number" && `This is ${formatCost(costPerTonne)} for each tonne avoided.`,
  ],
});
