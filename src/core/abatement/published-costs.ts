import type {Range} from "../model/factor.js";

/** Break-even prices in $ per t CO2e, net of energy sales. The fifths are of the tonnes, cheapest first. */
interface Prices {
  readonly mean: number;
  /** The 10th and the 90th percentile. */
  readonly range: Range;
  readonly fifths: readonly number[];
}

/** The EPA's prices are per tonne of CO2e at this GWP. */
export const EPA_GWP = 25;

export const FIFTHS = 5;

export type CostBook = "us" | "india";

interface Book {
  readonly country: string;
  readonly adjective: string;
  readonly prices: Partial<Record<string, Prices>>;
}

/** US EPA (2019), underground coal mining in 2030. Derived from its data annex, whose dollars are of 2010 or 2015. */
export const PUBLISHED_COSTS: Record<CostBook, Book> = {
  us: {
    country: "USA",
    adjective: "US",
    prices: {
      "drain-flare": {mean: 5.4, range: [2, 9], fifths: [1.6, 2.8, 4.0, 5.3, 13.3]},
      "drain-use": {mean: 1.0, range: [-9, 14], fifths: [-8.1, -5.8, -2.7, 0.7, 20.9]},
      "vam-oxidise": {mean: 4.9, range: [1, 12], fifths: [1.0, 1.8, 2.1, 5.0, 14.8]},
    },
  },
  india: {
    country: "IND",
    adjective: "Indian",
    prices: {
      "drain-flare": {mean: 4.9, range: [2, 8], fifths: [1.6, 2.5, 3.7, 4.6, 12.1]},
      "drain-use": {mean: -20.1, range: [-30, 0], fifths: [-29.9, -28.9, -26.3, -19.2, 3.6]},
      "vam-oxidise": {mean: 6.7, range: [1, 17], fifths: [1.0, 2.0, 3.1, 6.8, 20.5]},
    },
  },
};

/** The published costs that a plan uses. Unless it names others, India has its own, and any other place has the US ones. */
export function bookOf({costs, country}: {costs: CostBook | "local" | "own"; country: string}): CostBook | undefined {
  if (costs === "own") return undefined;
  if (costs !== "local") return costs;
  return country === PUBLISHED_COSTS.india.country ? "india" : "us";
}

/** The measure whose cost stands in for one that uses gas, where nobody buys that gas. */
export const WITHOUT_SALES: Partial<Record<string, string>> = {"drain-use": "drain-flare"};

/** US EPA (2013): the % of 2030's emissions that is abatable at each price, in 2010 $ per t CO2e. Its GWP is unchecked. */
const EPA_CURVES = {
  gwp: 21,
  prices: [0, 5, 10, 20, 50],
  shares: {
    CHN: [10.1, 47.0, 50.4, 60.9, 61.3],
    USA: [5.7, 30.4, 32.5, 36.5, 43.5],
    RUS: [12.3, 48.3, 51.8, 61.6, 62.0],
    AUS: [9.0, 43.5, 47.3, 52.2, 61.7],
    IND: [14.0, 44.0, 50.5, 53.6, 63.6],
  } as Partial<Record<string, readonly number[]>>,
};

/** The EPA's own curve for a country, where it has one, with its prices restated at another GWP. */
export const epaCurve = (country: string, gwp: number) =>
  (EPA_CURVES.shares[country] ?? []).map((percent, i) => ({
    percent,
    price: (EPA_CURVES.prices[i]! * EPA_CURVES.gwp) / gwp,
  }));
