import {group, sum} from "d3-array";
import {partsSources, type SourceName} from "../national/citation.js";
import type {Profile} from "../national/country.js";
import {partsOf} from "../national/parts.js";
import type {NationalRow} from "../national/series.js";
import {totalOf, type Whole} from "./allocation.js";
import type {ListedMine, Match, MineList, Register} from "./mine.js";
import {mineRow, type MineRow} from "./rows.js";
import {applyRules, NO_FINDING, type Finding} from "./rules.js";
import {mineSpreads, mineTrials, type MineSpreads, type MineTrial} from "./trials.js";

/** How much of a register is matched to the tracker, in facilities and in kt. */
export interface Matched {
  readonly country: Register;
  readonly reports: number;
  readonly matched: number;
  readonly kt: number;
  readonly matchedKt: number;
}

/** A country's best estimate in kt, and the parts of it that no listed mine is given. */
export interface CountryTotal {
  readonly kt: number;
  readonly closed: number;
  /** What is reported by mines that are no longer listed as operating. */
  readonly idle: number;
  /** What the listed mines' coal does not account for. */
  readonly notListed: number;
  /** What neither the listed mines nor any unlisted coal can explain. */
  readonly untraced: number;
  /** What the mines' own reports add up to, which can be more than the best estimate. */
  readonly reported: number;
  readonly sources: readonly SourceName[];
}

/** Everything that is found about the mines in one year. The mines are in order of methane, the most first. */
export interface Survey extends Pick<MineList, "edition" | "renamed"> {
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
    return {
      country: country as Register,
      reports: all.length,
      matched: found.length,
      kt: kt(all),
      matchedKt: kt(found),
    };
  });
}

const ofCountry = (code: string, {listed, matches}: MineList["tested"]) => ({
  mines: listed.filter(({country}) => country === code),
  matches: matches.filter(({report}) => report.country === code),
});

const methaneOf = ({kt}: Finding) => (kt ? totalOf(kt) : 0);

/** Mines that are not listed can explain no more of a country's gas than their share of its coal. */
function unlistedShare(mines: readonly ListedMine[], {row}: Whole): number {
  const listedCoal = sum(mines, ({operating, output}) => (operating ? output : 0));
  return listedCoal < row.production_mt ? 1 - listedCoal / row.production_mt : 0;
}

function surveyCountry(code: string, list: MineList, whole: Whole, national: Pick<CountryTotal, "closed" | "sources">) {
  const wholeList = list.wholeLists?.[code];
  const own = ofCountry(code, list);
  const {findings, ...found} = applyRules(own.mines, own.matches, {...whole, scale: wholeList?.scale});
  const working = totalOf(whole.methane);
  const left = Math.max(0, working - sum(findings.values(), methaneOf));
  const unexplained = Math.max(found.untraced, left - unlistedShare(own.mines, whole) * working);
  const quoted = (wholeList?.untraced ?? 0) * working;
  const untraced = Math.min(left, list.wholeLists ? quoted : unexplained);
  const notListed = left - untraced > 1e-6 ? left - untraced : 0;
  const reported = sum(findings.values(), (finding) => (finding.report ? methaneOf(finding) : 0));
  const idle = sum(findings, ([mine, finding]) => (mine.operating ? 0 : methaneOf(finding)));
  const tested = ofCountry(code, list.tested);
  return {
    code,
    findings,
    total: {...national, kt: working + national.closed, idle, notListed, untraced, reported},
    trials: mineTrials(tested.mines, tested.matches, whole),
  };
}

export function surveyOf(
  list: MineList,
  profiles: readonly Profile[],
  rows: readonly NationalRow[],
  year: number,
): Survey {
  const countries = [...group(rows, ({country}) => country)].flatMap(([code, series]) => {
    const row = series.find((each) => each.year === year);
    const methane = row && partsOf("best", row, series);
    if (!row || !methane) return [];
    const profile = profiles.find((each) => each.code === code)!;
    const sources = partsSources("best", profile, row, series);
    return surveyCountry(code, list, {row, methane}, {closed: methane.closed ?? 0, sources});
  });
  const findings = new Map(countries.flatMap((country) => [...country.findings]));
  const size = (finding: Finding) => (finding.kt ? methaneOf(finding) : -1);
  // Many mines stand at one ceiling, and among those the larger comes first.
  const mines = list.listed
    .map((mine) => ({...mine, ...(findings.get(mine) ?? NO_FINDING)}))
    .sort((a, b) => size(b) - size(a) || (b.output ?? 0) - (a.output ?? 0));
  const trials = countries.flatMap((country) => country.trials);
  return {
    year,
    edition: list.edition,
    renamed: list.renamed,
    mines,
    totals: Object.fromEntries(countries.map(({code, total}) => [code, total])),
    matched: matchedOf(list.matches),
    trials,
    spreads: mineSpreads(trials),
  };
}

/** The operating mines, and the mothballed ones on request. */
export const rowsOf = (survey: Survey, mothballed = false): MineRow[] =>
  survey.mines
    .filter(({operating, unlisted}) => operating || (mothballed && !unlisted))
    .map((mine) => mineRow(mine, mine, survey));
