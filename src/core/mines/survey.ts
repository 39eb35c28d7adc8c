import {group, sum} from "d3-array";
import {partsOf} from "../national/parts.js";
import type {NationalRow} from "../national/series.js";
import {allocate, totalOf} from "./allocation.js";
import type {ListedMine, Match, Register} from "./mine.js";
import {mineRow, type Finding, type MineRow} from "./rows.js";
import {mineSpreads, mineTrials, type MineSpreads, type MineTrial} from "./trials.js";

/** How much of a register is matched to the tracker, in facilities and in kt. */
export interface Matched {
  readonly country: Register;
  readonly reports: number;
  readonly matched: number;
  readonly kt: number;
  readonly matchedKt: number;
}

/** A country's best estimate in kt, and the part of it that is from closed mines or from mines not listed. */
export interface CountryTotal {
  readonly kt: number;
  readonly closed: number;
  readonly notListed: number;
}

/** Everything that is found about the mines in one year. The mines are in order of methane, the most first. */
export interface Survey {
  readonly year: number;
  readonly mines: readonly (ListedMine & Finding)[];
  readonly totals: Readonly<Record<string, CountryTotal>>;
  readonly matched: readonly Matched[];
  readonly trials: readonly MineTrial[];
  readonly spreads: MineSpreads;
}

function matchedOf(matches: readonly Match[]): Matched[] {
  return [...group(matches, ({report}) => report.country)].map(([country, all]) => {
    const found = all.filter(({ids}) => ids.length);
    const kt = (some: readonly Match[]) => sum(some, ({report}) => report.kt);
    return {country, reports: all.length, matched: found.length, kt: kt(all), matchedKt: kt(found)};
  });
}

export function surveyOf(
  listed: readonly ListedMine[],
  matches: readonly Match[],
  rows: readonly NationalRow[],
  year: number,
): Survey {
  const operating = group(
    listed.filter((mine) => mine.operating),
    ({country}) => country,
  );
  const countries = [...group(rows, ({country}) => country)].flatMap(([code, series]) => {
    const row = series.find((each) => each.year === year);
    const methane = row && partsOf("best", row, series);
    if (!row || !methane) return [];
    const mines = operating.get(code) ?? [];
    const own = matches.filter(({report}) => report.country === code);
    const found = allocate(mines, own, {row, methane});
    const closed = methane.closed ?? 0;
    const notListed = totalOf(methane) - sum(found.values(), totalOf);
    const total = {kt: totalOf(methane) + closed, closed, notListed: notListed > 1e-9 ? notListed : 0};
    return {code, found, total, trials: mineTrials(mines, own, {row, methane})};
  });
  const methane = new Map(countries.flatMap(({found}) => [...found]));
  const reports = new Map(
    matches.flatMap(({report: {name}, ids}) => ids.map((id) => [id, {name, shared: ids.length > 1}] as const)),
  );
  const size = ({kt}: Finding) => (kt ? totalOf(kt) : -1);
  const trials = countries.flatMap((country) => country.trials);
  return {
    year,
    mines: listed
      .map((mine) => ({...mine, kt: methane.get(mine) ?? null, report: reports.get(mine.id) ?? null}))
      .sort((a, b) => size(b) - size(a)),
    totals: Object.fromEntries(countries.map(({code, total}) => [code, total])),
    matched: matchedOf(matches),
    trials,
    spreads: mineSpreads(trials),
  };
}

/** The operating mines, and the mothballed ones on request. */
export const rowsOf = ({mines, spreads}: Pick<Survey, "mines" | "spreads">, mothballed = false): MineRow[] =>
  mines.filter(({operating}) => operating || mothballed).map((mine) => mineRow(mine, mine, spreads));
