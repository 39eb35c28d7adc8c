import {rollup, sum} from "d3-array";
import {EVIDENCE, evidenceOf} from "./evidence.js";
import type {MineRow} from "./rows.js";
import type {CountryTotal} from "./survey.js";

/** The parts of a country's methane that no operating mine is given. */
const REST = {
  untraced: "Not traced to a mine",
  idle: "Idle or delisted mines",
  notListed: "Mines that are not listed",
  closed: "Closed mines",
};

export interface Part {
  readonly kind: keyof typeof EVIDENCE | keyof typeof REST;
  readonly label: string;
  readonly kt: number;
}

/** The mines' methane by its evidence, and then the rest of these countries' totals. Empty parts are left out. */
export function breakdownOf(mines: readonly MineRow[], totals: readonly CountryTotal[]): Part[] {
  // The totals already hold the reports of idle mines.
  const counted = totals.length ? mines.filter(({status}) => status === "operating") : mines;
  const byEvidence = rollup(counted, (some) => sum(some, ({ch4_kt}) => Number(ch4_kt)), evidenceOf);
  const traced = (Object.keys(EVIDENCE) as (keyof typeof EVIDENCE)[]).map((kind) => ({
    kind,
    label: EVIDENCE[kind],
    kt: byEvidence.get(kind) ?? 0,
  }));
  const rest = (Object.keys(REST) as (keyof typeof REST)[]).map((kind) => ({
    kind,
    label: REST[kind],
    kt: sum(totals, (total) => total[kind]),
  }));
  return [...traced, ...rest].filter(({kt}) => kt > 0);
}
