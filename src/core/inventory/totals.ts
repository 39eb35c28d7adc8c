import {intervalsOf} from "../analysis/intervals.js";
import {caution, noteAbout, type Note} from "../model/caution.js";
import type {Factor, Range} from "../model/factor.js";
import {equivalent} from "../methods/ipcc/gas.js";
import {formatPercent} from "../model/format.js";
import {POLLUTANTS, type Pollutant} from "../model/model.js";
import {isKey, scale, sum, type Value} from "../model/value.js";
import {SOURCE_MODELS} from "./project.js";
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

/** An interval that covers less than this share of its total gets a caution. */
const MARKED = 0.9;
/** An interval that covers less than this share is not given. */
const WITHHELD = 0.5;

const rangeWithheld = caution<{percent: number}>(
  "partial-interval",
  ({percent}) => `No range is given, because only ${formatPercent(percent)} of the total has a published uncertainty.`,
  "withheld",
);
const rangeTooNarrow = caution<{percent: number}>(
  "partial-interval",
  ({percent}) => `The range covers only ${formatPercent(percent)} of the total, so the true range is wider.`,
  "narrow",
);
const ownError = caution<{model: string}>("own-error", ({model}) => SOURCE_MODELS.get(model)!.ownError!);
const onlyFinerDust = caution<{finer: Mass}>(
  "partial-total",
  ({finer}) =>
    `This total is not estimated (NE). Some methods cover only finer dust, and the other sources add up to less than ${POLLUTANTS[finer]}.`,
  "finer",
);
const sourcesLeftOut = caution(
  "partial-total",
  () => "The total leaves out some sources that are not estimated (NE).",
  "partial",
);

export interface Interval {
  /** Absent where it would cover too little of the total to describe it. */
  readonly range?: Range;
  /** The share of the total that rests on factors with an interval. The rest is uncertain too, but adds nothing. */
  readonly covered: number;
  /** Set where that share is too small to pass over. */
  readonly caveat?: Note;
  /** The ids of its methods that have a known error of their own, which the factors' intervals may not hold. */
  readonly withOwnError?: readonly string[];
}

/** A total's interval after measures, with each published factor drawn once for all rows. */
export function intervalOf(rows: readonly InventoryRow[], pollutant: Pollutant, gwp: number): Interval | undefined {
  const weights: Partial<Record<Mass, number>> = pollutant === "co2e" ? {ch4: gwp, co2: 1} : {[pollutant]: 1};
  const slopes = new Map<Factor, number>();
  const withOwnError = new Set<string>();
  for (const {result, ratio} of rows) {
    for (const {factor, slope, pollutant: of} of result.slopes) {
      if (!weights[of]) continue;
      slopes.set(factor, (slopes.get(factor) ?? 0) + slope * ratio * weights[of]);
      if (slope && result.model.ownError) withOwnError.add(result.model.id);
    }
  }
  const {value} = totalOf(rows, pollutant, gwp);
  if (isKey(value) || !value || !slopes.size) return undefined;
  // In a fixed order, so that the draws do not depend on the order of the rows.
  const terms = [...slopes].sort(([a], [b]) => (a.id < b.id ? -1 : 1));
  const covered = Math.min(1, terms.reduce((total, [factor, slope]) => total + slope * factor.value, 0) / value);
  const percent = covered * 100;
  if (covered < WITHHELD) return {covered, caveat: rangeWithheld({percent})};
  const [range] = intervalsOf((read) => {
    const drawn = terms.reduce((total, [factor, slope]) => total + slope * (read(factor) - factor.value), value);
    return [Math.max(0, drawn)];
  });
  const caveat = covered < MARKED ? rangeTooNarrow({percent}) : undefined;
  return range && {range, covered, caveat, withOwnError: [...withOwnError]};
}

/** What a total leaves out. */
export function gapIn({partial, below}: Total): Note | undefined {
  if (below) return onlyFinerDust({finer: below});
  return partial ? sourcesLeftOut() : undefined;
}

/** What is known of the own errors of the methods behind some intervals, once for each method. */
export function ownErrorsOf(intervals: readonly (Interval | undefined)[]): Note[] {
  const models = new Set(intervals.flatMap((interval) => interval?.withOwnError ?? []));
  return [...models].map((model) => ownError({model}));
}

/** What a reader of some totals and their intervals must know about them. */
export function totalNotes(rows: readonly InventoryRow[], gwp: number, pollutants = ALL_POLLUTANTS): Note[] {
  const intervals = pollutants.map((pollutant) => intervalOf(rows, pollutant, gwp));
  const gaps = pollutants.flatMap((pollutant, i) => {
    const notes = [gapIn(totalOf(rows, pollutant, gwp)), intervals[i]?.caveat];
    return notes.flatMap((note) => (note ? noteAbout(POLLUTANTS[pollutant], note) : []));
  });
  return [...gaps, ...ownErrorsOf(intervals)];
}
