import {factorGrid, factorList, withinFactorOf, type Factor, type Range, type Read} from "../../model/factor.js";
import {number, optionalNumber} from "../../model/input.js";
import {piecewiseLinear} from "../../model/interpolate.js";
import {kept} from "../../model/lists.js";
import {SOURCES} from "../../model/sources.js";
import {added, math, step, term, type Step} from "../../model/steps.js";
import {isKey, scale, sum, type Value} from "../../model/value.js";

export const GAS_CLASSES = ["low", "average", "high"] as const;
export type GasClass = (typeof GAS_CLASSES)[number];
export type ClassFactors = Readonly<Record<GasClass, Factor>>;

const classes = (n: number, low: number, average: number, high: number) => ({
  low: withinFactorOf(n, low),
  average: withinFactorOf(n, average),
  high: withinFactorOf(n, high),
});

const row = (group: string, label: string, cells: ReturnType<typeof classes>) => ({label, group, cells});

export const TIER1 = factorGrid(
  {
    id: "ipcc-tier1",
    title: "IPCC factors",
    source: SOURCES.ipcc,
    grade: "secondary",
    intervalGrade: "unchecked",
    unit: "m³/t",
    columns: {low: "low", average: "average", high: "high"},
  },
  {
    undergroundMining: row("ipcc-underground", "underground mining", classes(2, 10, 18, 25)),
    undergroundPost: row("ipcc-underground-post", "underground post-mining", classes(3, 0.9, 2.5, 4)),
    surfaceMining: row("ipcc-surface", "surface mining", classes(3, 0.3, 1.2, 2)),
    surfacePost: row("ipcc-surface-post", "surface post-mining", classes(3, 0, 0.1, 0.2)),
  },
);

export const GAS = factorList(
  {id: "gas", title: "Methane constants", source: SOURCES.kazakhstan, where: "equation 7", grade: "source"},
  {
    density: {label: "density at 20 °C", value: 0.67, unit: "kg/m³", source: SOURCES.tailakov, where: "equation 2"},
    flareEfficiency: {label: "share of the methane that a flare burns", value: 0.98},
    co2PerCh4: {label: "CO₂ from burning methane", value: 2.75, unit: "t/t"},
  },
);

export const GWP = factorList(
  {id: "gwp", title: "Global warming potential of methane", source: SOURCES.ipccAssessments, grade: "secondary"},
  {
    SAR: {label: "IPCC 1995 (SAR), 100 years", value: 21},
    AR4: {label: "IPCC 2007 (AR4), 100 years", value: 25},
    AR5: {label: "IPCC 2013 (AR5), 100 years", value: 28},
    AR6: {label: "IPCC 2021 (AR6), 100 years", value: 29.8},
    "AR6-20": {label: "IPCC 2021 (AR6), 20 years", value: 82.5},
  },
);

/** The `gwp` input of any model that gives CO2e. */
export function gwpInput(initial: keyof typeof GWP.of = "AR5") {
  const named = Object.entries(GWP.of).map(([name, {value}], i) => [name, {label: GWP.rows[i]!.label, value}] as const);
  return number({
    label: "Warming potential (GWP)",
    help: "The global warming potential (GWP) is the number of tonnes of CO₂ that warm the climate as much as one tonne of methane. National reports to the UN use 28. The values of 2021 are for fossil methane.",
    unit: "t CO₂e/t",
    default: GWP.of[initial].value,
    limits: [1, 200],
    slider: [20, 90],
    step: 0.1,
    named: Object.fromEntries(named),
  });
}

/** Depths in m between which the average class holds. */
export const DEPTH_BOUNDS: Range = [200, 400];
export const OVERBURDEN_BOUNDS: Range = [25, 50];

/** The class for a depth in m. A depth exactly on a bound, or unknown, is average. */
export function gasClass(depth: number | null, [shallow, deep]: Range): GasClass {
  if (depth === null) return "average";
  if (depth < shallow) return "low";
  return depth > deep ? "high" : "average";
}

/**
 * The factor in m³/t on straight lines from low at the shallow bound, through average midway, to high at the deep
 * bound. Kazakhstan's order 280-ө, section 4, allows values between the classes; the shape is our choice.
 */
export function interpolatedFactor(factors: ClassFactors, depth: number, [shallow, deep]: Range, read: Read): number {
  const values = [read(factors.low), read(factors.average), read(factors.high)];
  return piecewiseLinear([shallow, (shallow + deep) / 2, deep], values, depth);
}

/** The IPCC's Tier 1 equation (2006, volume 2, chapter 4): gas in t, from coal in t, a factor in m³/t and a density in kg/m³. */
export function gasMass(coal: number, factor: number, density: number): number {
  return (coal * factor * density) / 1000;
}

/** The methane in t that a flare burns, of the t sent to it (Kazakhstan's order 280-ө, equation 7). No gas reads no factor. */
export function burntInFlare(sent: number, read: Read): number {
  return sent === 0 ? 0 : sent * read(GAS.of.flareEfficiency);
}

/** The CO2 in t from burning methane in t (the same equation). */
export function co2FromBurning(methane: number, read: Read): number {
  return methane === 0 ? 0 : methane * read(GAS.of.co2PerCh4);
}

export function gasStep(
  title: string,
  symbol: string,
  coal: number,
  factor: number,
  density: number,
  why?: string,
): Step {
  const formula = math`${term("Q", coal, "t")} × ${term("EF", factor, "m³/t")} × ${term("ρ", density, "kg/m³")} / 1000`;
  return step(title, term(symbol, gasMass(coal, factor, density), "t"), formula, why);
}

/** CO2e in t, of whichever gases have a number. */
export const equivalent = (ch4: Value, co2: Value, gwp: number) => sum([scale(ch4, gwp), co2]);

export function equivalentStep(ch4: Value, co2: Value, gwp: number): Step {
  const parts = kept([
    !isKey(ch4) && math`${term("CH₄", ch4, "t")} × ${term("GWP", gwp)}`,
    !isKey(co2) && co2 > 0 && term("CO₂", co2, "t"),
  ]);
  const result = term("CO₂e", equivalent(ch4, co2, gwp), "t");
  return step("CO₂ equivalent", result, parts.length ? added(parts) : "There is no gas to convert.");
}

/** An input for a gas factor of the user's own. `whenEmpty` names what is used without it. */
export const ownGasFactor = (label: string, whenEmpty: string) =>
  optionalNumber({
    label,
    unit: "m³/t",
    default: null,
    whenEmpty,
    limits: [0, 1000],
    slider: [0, 60],
    step: 0.1,
    group: "Your own factors",
  });
