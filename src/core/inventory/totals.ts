import {intervalsOf} from "../analysis/intervals.js";
import type {Factor, Range} from "../model/factor.js";
import {equivalent} from "../methods/ipcc/gas.js";
import {POLLUTANTS, type Pollutant} from "../model/model.js";
import {isKey, scale, sum, type Value} from "../model/value.js";
import type {InventoryRow} from "./rows.js";
import type {Mass} from "./source-result.js";

export const ALL_POLLUTANTS = Object.keys(POLLUTANTS) as Pollutant[];

export type Stage = "before" | "after";

/** In t, or undefined where the row's method has nothing to do with the pollutant. */
export function amountOf(
  {result, ratio}: InventoryRow,
  pollutant: Pollutant,
  gwp: number,
  stage: Stage = "after",
): Value | undefined {
  const amounts = result[stage];
  if (pollutant !== "co2e") return amounts[pollutant] === undefined ? undefined : scale(amounts[pollutant], ratio);
  if (amounts.ch4 === undefined && amounts.co2 === undefined) return undefined;
  return scale(equivalent(amounts.ch4 ?? "NO", amounts.co2 ?? "NO", gwp), ratio);
}

export interface Total {
  readonly value: Value;
  /** A number, although some of its rows are not estimated. */
  readonly partial: boolean;
}

/** A pollutant that no row covers is not estimated. */
export function totalOf(
  rows: readonly InventoryRow[],
  pollutant: Pollutant,
  gwp: number,
  stage: Stage = "after",
): Total {
  const keys = new Set<Value>();
  let total: number | undefined;
  for (const row of rows) {
    const amount = amountOf(row, pollutant, gwp, stage);
    if (typeof amount === "number") total = (total ?? 0) + amount;
    else if (amount) keys.add(amount);
  }
  return {value: total ?? (keys.size ? sum([...keys]) : "NE"), partial: total !== undefined && keys.has("NE")};
}

export const totalsOf = (rows: readonly InventoryRow[], gwp: number, stage: Stage = "after") =>
  Object.fromEntries(
    ALL_POLLUTANTS.map((pollutant) => [pollutant, totalOf(rows, pollutant, gwp, stage).value]),
  ) as Record<Pollutant, Value>;

/**
 * A total's 95 % interval after measures, with each published factor drawn once for all rows. `covered` is the share
 * of the total that rests on such factors: the rest adds nothing to the interval, although it is uncertain too.
 */
export function intervalOf(
  rows: readonly InventoryRow[],
  pollutant: Pollutant,
  gwp: number,
): {range: Range; covered: number} | undefined {
  const weights: Partial<Record<Mass, number>> = pollutant === "co2e" ? {ch4: gwp, co2: 1} : {[pollutant]: 1};
  const slopes = new Map<Factor, number>();
  for (const {result, ratio} of rows) {
    for (const {factor, slope, pollutant: of} of result.slopes) {
      if (weights[of]) slopes.set(factor, (slopes.get(factor) ?? 0) + slope * ratio * weights[of]);
    }
  }
  const {value} = totalOf(rows, pollutant, gwp);
  if (isKey(value) || !value || !slopes.size) return undefined;
  // In a fixed order, so that the draws do not depend on the order of the rows.
  const terms = [...slopes].sort(([a], [b]) => (a.id < b.id ? -1 : 1));
  const [range] = intervalsOf((read) => [
    Math.max(
      0,
      terms.reduce((total, [factor, slope]) => total + slope * (read(factor) - factor.value), value),
    ),
  ]);
  return (
    range && {
      range,
      covered: Math.min(1, terms.reduce((total, [factor, slope]) => total + slope * factor.value, 0) / value),
    }
  );
}
