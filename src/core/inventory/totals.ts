import {intervalsOf} from "../analysis/intervals.js";
import type {Factor, Range} from "../model/factor.js";
import {equivalent} from "../methods/ipcc/gas.js";
import {formatPercent} from "../model/format.js";
import {POLLUTANTS, type Note, type Pollutant} from "../model/model.js";
import {isKey, scale, sum, type Value} from "../model/value.js";
import type {InventoryRow} from "./rows.js";
import {FINER, type Mass} from "./source-result.js";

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
  /** Set where the total is NE because the rows that have it add up to less than this finer size of dust. */
  readonly below?: Mass;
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
  if (total === undefined) return {value: keys.size ? sum([...keys]) : "NE", partial: false};
  const exceeds = (finer: Mass) => Number(totalOf(rows, finer, gwp, stage).value) > total * (1 + 1e-9);
  const below = keys.has("NE") && FINER[pollutant]?.find(exceeds);
  return below ? {value: "NE", partial: false, below} : {value: total, partial: keys.has("NE")};
}

export const totalsOf = (rows: readonly InventoryRow[], gwp: number, stage: Stage = "after") =>
  Object.fromEntries(
    ALL_POLLUTANTS.map((pollutant) => [pollutant, totalOf(rows, pollutant, gwp, stage).value]),
  ) as Record<Pollutant, Value>;

export const INTERVAL_NAME = "95 % range from the emission factors";

/** An interval is marked where it covers less of its total than the first share, and withheld below the second. */
const [MARKED, WITHHELD] = [0.9, 0.5];

export interface Interval {
  /** Absent where it would cover too little of the total to describe it. */
  readonly range?: Range;
  /** The share of the total that rests on factors with an interval. The rest is uncertain too, but adds nothing. */
  readonly covered: number;
  /** Set where that share is too small to pass over. */
  readonly caveat?: string;
  /** What is known of its methods' own errors, which the factors' intervals may not hold. */
  readonly ownErrors?: readonly string[];
}

/** A total's interval after measures, with each published factor drawn once for all rows. */
export function intervalOf(rows: readonly InventoryRow[], pollutant: Pollutant, gwp: number): Interval | undefined {
  const weights: Partial<Record<Mass, number>> = pollutant === "co2e" ? {ch4: gwp, co2: 1} : {[pollutant]: 1};
  const slopes = new Map<Factor, number>();
  const ownErrors = new Set<string>();
  for (const {result, ratio} of rows) {
    for (const {factor, slope, pollutant: of} of result.slopes) {
      if (!weights[of]) continue;
      slopes.set(factor, (slopes.get(factor) ?? 0) + slope * ratio * weights[of]);
      if (slope && result.model.ownError) ownErrors.add(result.model.ownError);
    }
  }
  const {value} = totalOf(rows, pollutant, gwp);
  if (isKey(value) || !value || !slopes.size) return undefined;
  // In a fixed order, so that the draws do not depend on the order of the rows.
  const terms = [...slopes].sort(([a], [b]) => (a.id < b.id ? -1 : 1));
  const covered = Math.min(1, terms.reduce((total, [factor, slope]) => total + slope * factor.value, 0) / value);
  const share = `only ${formatPercent(covered * 100)} of the total`;
  if (covered < WITHHELD) return {covered, caveat: `no range is given, as it would cover ${share}`};
  const [range] = intervalsOf((read) => [
    Math.max(
      0,
      terms.reduce((total, [factor, slope]) => total + slope * (read(factor) - factor.value), value),
    ),
  ]);
  const caveat = covered < MARKED ? `the range covers ${share}, so the true one is wider` : undefined;
  return range && {range, covered, caveat, ...(ownErrors.size && {ownErrors: [...ownErrors]})};
}

/** What a total leaves out, as a phrase. */
export function gapIn({partial, below}: Total): string | undefined {
  if (below) return `NE, as some sources give only finer dust and the rest add up to less than ${POLLUTANTS[below]}`;
  return partial ? "some sources are NE" : undefined;
}

/** What a reader of some totals and their intervals must know about them. */
export function totalNotes(rows: readonly InventoryRow[], gwp: number, pollutants = ALL_POLLUTANTS): Note[] {
  const intervals = pollutants.map((pollutant) => intervalOf(rows, pollutant, gwp));
  const gaps = pollutants.flatMap((pollutant, i) =>
    Object.entries({
      "partial-total": gapIn(totalOf(rows, pollutant, gwp)),
      "partial-interval": intervals[i]?.caveat,
    }).flatMap(([code, phrase]) => (phrase ? {code, message: `${POLLUTANTS[pollutant]}: ${phrase}.`} : [])),
  );
  const ownErrors = new Set(intervals.flatMap((interval) => interval?.ownErrors ?? []));
  return [...gaps, ...[...ownErrors].map((message) => ({code: "own-error", message}))];
}
