// The five rules for one mine. It takes the first that applies: its own report, Kazakhstan's order, a low-gas rating,
// absence from a compulsory register, and last its output at the country's factor.
import {sum} from "d3-array";
import {KZ_MINES, KZ_MINING} from "../methods/basins/karaganda.js";
import type {Split} from "../national/fitted.js";
import {allocate, both, totalOf, type Whole} from "./allocation.js";
import {REGISTERS, type ListedMine, type Match, type Register} from "./mine.js";

export type Basis =
  "reported" | "shared-report" | "kazakh-order" | "low-gas-rating" | "below-threshold" | "country-factor" | "none";

/** What is found of a mine's methane, in kt. A report from the tracker has no name of its own. */
export interface Finding {
  readonly kt: Split | null;
  readonly basis: Basis;
  readonly report: {readonly name: string; readonly year: number} | null;
}

export const NO_FINDING: Finding = {kt: null, basis: "none", report: null};

/** The factor in kg/t is our assumption. The ceiling in kt a year is the rating's own limit of 40 m³ a minute. */
export const LOW_GAS = {factor: 2, ceiling: 14.1};

/** A Karaganda mine's row in the order's Table 2, or the basin's mean where it has none. */
export function orderRowOf({country, type, basin, name}: Pick<ListedMine, "country" | "type" | "basin" | "name">) {
  if (country !== "KAZ" || type !== "underground" || basin !== "Karaganda") return undefined;
  const rows = Object.keys(KZ_MINES) as (keyof typeof KZ_MINES)[];
  return rows.find((row) => name.toLowerCase().includes(row)) ?? "karaganda";
}

/** The most that a mine can emit under the rule that it took, in kt. */
export function ceilingOf(basis: Basis, country: string): number {
  if (basis === "low-gas-rating") return LOW_GAS.ceiling;
  return basis === "below-threshold" ? REGISTERS[country as Register].threshold : Infinity;
}

const estimate = (basis: Basis, kt: Split): Finding => ({kt, basis, report: null});

function atMost(kt: Split, ceiling: number): Split {
  const total = totalOf(kt);
  if (total <= ceiling) return kt;
  return both((method) => ceiling * (kt[method] / total));
}

/** The mines that the order names keep their joint part of the country's total, and share it by factor × output. */
function byOrder(averages: ReadonlyMap<ListedMine, Split>): Map<ListedMine, Finding> {
  const named = [...averages].flatMap(([mine, kt]) => {
    const row = orderRowOf(mine);
    if (!row || row === "karaganda") return [];
    return {mine, kt: kt.underground, weight: KZ_MINING.of[row].default.value * mine.output!};
  });
  const scale = sum(named, ({kt}) => kt) / sum(named, ({weight}) => weight);
  return new Map(
    named.map(({mine, weight}) => [mine, estimate("kazakh-order", {underground: weight * scale, surface: 0})]),
  );
}

/** Signs of little gas only ever lower a figure. China's surface mines average less than the low-gas factor. */
function byLimits(mine: ListedMine, average: Split): Finding {
  if (mine.country === "CHN" && mine.rating === "low") {
    const rated = Math.min(LOW_GAS.factor * mine.output!, LOW_GAS.ceiling);
    if (rated <= totalOf(average)) return estimate("low-gas-rating", atMost(average, rated));
  }
  if (mine.notInRegister)
    return estimate("below-threshold", atMost(average, ceilingOf("below-threshold", mine.country)));
  return estimate("country-factor", average);
}

/** A register's report comes before the tracker's. */
function reportsOf(mines: readonly ListedMine[], matches: readonly Match[]): Match[] {
  const matched = new Set(matches.flatMap(({ids}) => ids));
  const fromTracker = mines.flatMap(({id, country, trackerReport}) =>
    trackerReport && !matched.has(id) ? {report: {country, name: "", ...trackerReport}, ids: [id]} : [],
  );
  return [...matches, ...fromTracker];
}

/**
 * The methane of one country's mines. A mine that is not operating has a figure only if it reports one. The gas that a
 * low-gas rating or a threshold takes from a mine goes to no other, and is counted in `untraced` (kt).
 */
export function applyRules(mines: readonly ListedMine[], matches: readonly Match[], whole: Whole) {
  const reports = reportsOf(mines, matches);
  const matchOf = new Map(reports.flatMap((match) => match.ids.map((id) => [id, match])));
  const counted = mines.filter(({id, operating}) => operating || matchOf.has(id));
  const shares = allocate(counted, reports, whole);
  const ordered = byOrder(new Map([...shares].filter(([{id}]) => !matchOf.has(id))));

  function findingOf(mine: ListedMine, kt: Split): Finding {
    const match = matchOf.get(mine.id);
    if (!match) return ordered.get(mine) ?? byLimits(mine, kt);
    const {name, year} = match.report;
    return {kt, basis: match.ids.length > 1 ? "shared-report" : "reported", report: {name, year}};
  }

  const findings = new Map([...shares].map(([mine, kt]) => [mine, findingOf(mine, kt)]));
  const freed = ([mine, {kt}]: [ListedMine, Finding]) =>
    ordered.has(mine) ? 0 : totalOf(shares.get(mine)!) - totalOf(kt!);
  return {findings, untraced: sum(findings, freed)};
}
