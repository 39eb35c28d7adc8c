import {factorGrid, factorList, withinFactorOf, type Read} from "../../model/factor.js";
import {formatExact, formatPercent} from "../../model/format.js";
import {choice, flag, number} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
import {counted, emissionSentence, warmingSentence} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {math, step, term} from "../../model/steps.js";
import {equivalentStep, GAS, GWP, gwpInput} from "./gas.js";

const heading = {source: SOURCES.ipcc, grade: "secondary"} as const;

const DECLINE = factorGrid(
  {...heading, id: "closed-decline", title: "Decline of a closed mine's gas", columns: {a: "a, per year", b: "b"}},
  {
    anthracite: {label: "anthracite", cells: {a: 1.72, b: -0.58}},
    bituminous: {label: "bituminous", cells: {a: 3.72, b: -0.42}},
    subbituminous: {label: "sub-bituminous", cells: {a: 0.27, b: -1}},
  },
);

/** A multiplier of 1, which carries the method's uncertainty into intervals. */
const ACCURACY = factorList(
  {...heading, id: "closed-accuracy", title: "Accuracy for closed mines"},
  {tier2: {label: "true emission divided by the Tier 2 estimate", ...withinFactorOf(2, 1)}},
);

export type Rank = keyof typeof DECLINE.of;

/** The share of its last working flow that an unflooded mine emits, `years` after closing. */
export function declineShare(rank: Rank, years: number, read: Read): number {
  const {a, b} = DECLINE.of[rank];
  return (1 + read(a) * years) ** read(b);
}

const RANKS = {anthracite: "anthracite", bituminous: "bituminous coal", subbituminous: "sub-bituminous coal"};

export const closedMine = defineModel({
  id: "closed-mine",
  title: "Methane from closed mines (IPCC Tier 2)",
  summary: "An underground mine keeps releasing methane for decades after it closes, unless it floods.",
  sources: [SOURCES.ipcc],
  inputs: {
    flow: number({
      label: "Methane before closing",
      help: "The pure methane that the mine gave off in its last working year.",
      unit: "m³/yr",
      default: 1.3e6,
      limits: [0, 1e13],
      slider: [1e5, 1e9],
      step: "log",
    }),
    years: number({
      label: "Time since closing",
      unit: "years",
      default: 10,
      limits: [0, 500],
      slider: [0, 60],
      step: 1,
    }),
    rank: choice({
      label: "Type of coal",
      options: {anthracite: "Anthracite", bituminous: "Bituminous", subbituminous: "Sub-bituminous"},
      default: "bituminous",
    }),
    flooded: flag({
      label: "Flooded",
      help: "Water holds the gas in the coal, so a mine that is fully flooded emits nothing.",
    }),
    gwp: gwpInput(),
  },
  outputs: {...emissions("ch4", "co2e"), remaining: {label: "Share of the methane before closing", unit: "%"}},
  tables: [DECLINE, ACCURACY, GAS, GWP],
  compute({flow, years, rank, flooded, gwp}, read) {
    const left = flooded ? 0 : declineShare(rank, years, read);
    const ch4 = (flow * left * read(GAS.of.density) * read(ACCURACY.of.tier2)) / 1000;
    return {ch4, co2e: ch4 * gwp, remaining: left * 100};
  },
  steps({flow, years, rank, flooded, gwp}, {ch4, remaining}, read) {
    const {a, b} = DECLINE.of[rank];
    const f = term("f", remaining / 100);
    const ρ = term("ρ", read(GAS.of.density), "kg/m³");
    const curve = math`(1 + ${term("a", read(a))} × ${term("T", years, "years")})^${read(b)}`;
    return [
      step("Share of the methane flow that remains", f, flooded ? "A flooded mine emits nothing." : curve),
      step("The same share as a percentage", term("p", remaining, "%"), math`100 × ${f}`),
      step("Methane in that year", term("CH₄", ch4, "t"), math`${term("V", flow, "m³")} × ${f} × ${ρ} / 1000`),
      equivalentStep(ch4, "NO", gwp),
    ];
  },
  describe: ({flow, years, rank, flooded, gwp}, {ch4, co2e, remaining}) => [
    "We estimated the methane from a closed underground mine with the Tier 2 method of the 2006 IPCC Guidelines.",
    "In this method, the emission falls after closure along a hyperbolic curve that depends on the type of coal.",
    `The mine worked ${RANKS[rank]} and released ${formatExact(flow, "m³")} of methane in its last working year.`,
    flooded
      ? "It was fully flooded, so the method counts no emission."
      : `It was not flooded, and after ${counted(years, "year")} its yearly emission had fallen to ${formatPercent(remaining)} of that amount.`,
    emissionSentence({ch4}),
    warmingSentence(co2e, gwp),
  ],
});
