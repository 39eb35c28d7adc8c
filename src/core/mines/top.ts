import {groups, sum} from "d3-array";
import type {Note} from "../model/caution.js";
import {isKey} from "../model/value.js";
import type {NationalRow} from "../national/series.js";
import type {MineRow} from "./rows.js";
import type {Survey} from "./survey.js";
import {mineNotes} from "./wording.js";

/** What a brief says of one country's mines: those with the most methane that measures could avoid. */
export interface TopMines {
  readonly mines: readonly {
    id: string;
    name: string;
    type: string;
    ch4Kt: number;
    abatableKt: number;
    reported: boolean;
  }[];
  /** How many operating mines the data lists. */
  readonly listed: number;
  /** The share of the country's best estimate that `mines` emit, from 0 to 1. */
  readonly share: number;
  readonly notes: readonly Note[];
}

const LISTED = 10;

/** A brief has its own words for the other cautions. */
const FOR_A_BRIEF = ["not-in-register", "mothballed-share", "capacity", "us-report", "pit-report"];

/** By country code. `national` holds the rows of the mines' year. */
export function topMines(
  rows: readonly MineRow[],
  national: readonly NationalRow[],
  survey: Survey,
): Record<string, TopMines> {
  const operating = groups(
    rows.filter(({status}) => status === "operating"),
    ({country}) => country,
  );
  const entries = operating.flatMap(([code, own]): [string, TopMines][] => {
    const total = national.find(({country}) => country === code)?.ch4_best_kt;
    const mines = own
      .flatMap(({id, name, type, ch4_kt: ch4Kt, abatable_kt: abatableKt, reported_kt: report}) =>
        isKey(ch4Kt) || isKey(abatableKt) ? [] : {id, name, type, ch4Kt, abatableKt, reported: !isKey(report)},
      )
      .sort((a, b) => b.abatableKt - a.abatableKt)
      .slice(0, LISTED);
    if (!total || !mines.length) return [];
    const notes = mineNotes(own, survey).filter(({code}) => FOR_A_BRIEF.includes(code));
    const share = sum(mines, ({ch4Kt}) => ch4Kt) / total;
    return [[code, {mines, listed: own.length, notes, share}]];
  });
  return Object.fromEntries(entries);
}
