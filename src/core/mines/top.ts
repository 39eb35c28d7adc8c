import {groups, sum} from "d3-array";
import type {Note} from "../model/caution.js";
import type {Source} from "../model/sources.js";
import {isKey, type Value} from "../model/value.js";
import {cited} from "../national/citation.js";
import {describeEvidence, hasEvidenceOfGas, isReported, sourcesOf} from "./evidence.js";
import type {MineRow} from "./rows.js";
import type {Survey} from "./survey.js";
import {mineNotes} from "./wording.js";

export interface TopMine {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly ch4Kt: number;
  readonly abatableKt: number;
  readonly reported: boolean;
  /** A few words for a table: "Own report for 2024; methane plume seen". */
  readonly evidence: string;
  readonly latitude: number | null;
  readonly longitude: number | null;
}

/** What a brief says of one country's mines. */
export interface TopMines {
  /** Only mines with evidence of gas, so there may be none. The one with the most avoidable methane is first. */
  readonly mines: readonly TopMine[];
  /** How many operating mines have evidence of gas, and how many the data lists. */
  readonly withEvidence: number;
  readonly listed: number;
  /** The shares of the country's best estimate that `mines` emit and that is not traced to a mine, from 0 to 1. */
  readonly share: number;
  readonly untraced: number;
  readonly notes: readonly Note[];
  readonly sources: readonly Source[];
}

const LISTED = 10;

/** A brief has its own words for the other cautions. */
const FOR_A_BRIEF = ["gassy-by-size", "kazakh-order", "capacity", "us-report", "pit-report", "reports-exceed-total"];

const degrees = (value: Value) => (isKey(value) ? null : Number(value.toFixed(3)));

const topMine = (mine: MineRow): TopMine => ({
  id: mine.id,
  name: mine.name,
  type: mine.type,
  ch4Kt: Number(mine.ch4_kt),
  abatableKt: Number(mine.abatable_kt),
  reported: isReported(mine),
  evidence: describeEvidence(mine),
  latitude: degrees(mine.latitude),
  longitude: degrees(mine.longitude),
});

/** By country code. `rows` are the operating mines. */
export function topMines(rows: readonly MineRow[], survey: Survey): Record<string, TopMines> {
  const entries = groups(rows, ({country}) => country).flatMap(([code, own]): [string, TopMines][] => {
    const total = survey.totals[code];
    if (!total?.kt) return [];
    const gassy = own.filter(hasEvidenceOfGas);
    const named = gassy
      .filter(({ch4_kt}) => Number(ch4_kt) > 0)
      .sort((a, b) => Number(b.abatable_kt) - Number(a.abatable_kt))
      .slice(0, LISTED);
    const mines = named.map(topMine);
    const top = {
      mines,
      withEvidence: gassy.length,
      listed: own.length,
      share: Math.min(1, sum(mines, ({ch4Kt}) => ch4Kt) / total.kt),
      untraced: total.untraced / total.kt,
      notes: mineNotes(named, survey).filter(({code}) => FOR_A_BRIEF.includes(code)),
      sources: cited(sourcesOf(named, survey)),
    };
    return [[code, top]];
  });
  return Object.fromEntries(entries);
}
