import {sum} from "d3-array";
import {KZ_DENSITY, KZ_MINING} from "../methods/basins/karaganda.js";
import {fittedParts, type Split} from "../national/fitted.js";
import type {NationalRow} from "../national/series.js";
import type {ListedMine, Match} from "./mine.js";

/** A country's coal in Mt and its working mines' methane in kt, in one year. */
export interface Whole {
  readonly row: NationalRow;
  readonly methane: Split;
  /** Where only a few of its mines are at hand, how far its whole list lowers the factors. */
  readonly scale?: Split;
}

export const both = (of: (method: keyof Split) => number): Split => ({
  underground: of("underground"),
  surface: of("surface"),
});

export const totalOf = ({underground, surface}: Split) => underground + surface;

/** The share of a mine's coal that comes from underground. One of unknown type is like its country. */
export const undergroundShare = ({type}: Pick<ListedMine, "type">, row: NationalRow) =>
  ({underground: 1, surface: 0, mixed: 0.5, unknown: row.production_mt && row.underground_mt / row.production_mt})[
    type
  ];

export function coalOf(mine: ListedMine, row: NationalRow, output = mine.output ?? 0): Split {
  const underground = output * undergroundShare(mine, row);
  return {underground, surface: output - underground};
}

/** The highest factor published for any mine here, in kg/t. A country that implies more has counted other sources. */
export const GASSIEST = KZ_MINING.of.shakhtinskaya.high.value * KZ_DENSITY.of.ch4.value;

/** A mine's methane in kt at its country's factors, or at the fitted one for a method that the country lacks. */
export function atCountryFactors(coal: Split, {row, methane}: Whole): Split {
  const fitted = fittedParts(coal);
  return both((method) =>
    row[`${method}_mt`] ? coal[method] * Math.min(GASSIEST, methane[method] / row[`${method}_mt`]) : fitted[method],
  );
}

/** A report is shared among its mines as their estimates are, or evenly where one has no output. */
function shareOut(kt: number, mines: readonly ListedMine[], whole: Whole): [ListedMine, Split][] {
  const known = mines.every(({output}) => output);
  const weights = mines.map((mine) => atCountryFactors(coalOf(mine, whole.row, known ? mine.output! : 1), whole));
  const total = sum(weights, totalOf);
  return mines.map((mine, i) => [
    mine,
    total ? both((method) => (kt * weights[i]![method]) / total) : coalOf(mine, whole.row, kt / mines.length),
  ]);
}

/**
 * The methane of one country's mines, in kt. Reports stand as they are. The other mines take the country's
 * factors, lowered where they would pass what the reports leave. A mine that produced no coal may still vent gas, so
 * it is left out, and has no figure.
 */
export function allocate(mines: readonly ListedMine[], matches: readonly Match[], whole: Whole) {
  const reported = new Map(
    matches.flatMap(({report, ids}) =>
      shareOut(
        report.kt,
        mines.filter(({id}) => ids.includes(id)),
        whole,
      ),
    ),
  );
  const others = mines.filter((mine) => !reported.has(mine) && mine.output);
  const estimates = others.map((mine) => atCountryFactors(coalOf(mine, whole.row), whole));
  const wanted = both((method) => sum(estimates, (kt) => kt[method]));
  const room = both((method) => whole.methane[method] - sum(reported.values(), (kt) => kt[method]));
  if (totalOf(room) <= 0) return reported;
  // Where the reports alone pass one method's part, the country's split is off, and only its total can bind.
  const pooled = (["underground", "surface"] as const).some(
    (method) => room[method] <= 0 && (wanted[method] > 0 || room[method] < 0),
  );
  const scale = both((method) =>
    Math.min(whole.scale?.[method] ?? 1, pooled ? totalOf(room) / totalOf(wanted) : room[method] / wanted[method] || 0),
  );
  return new Map([
    ...reported,
    ...others.map((mine, i) => [mine, both((method) => estimates[i]![method] * scale[method])] as const),
  ]);
}

/** A mine's underground and surface methane, each weighted by its own multiple. */
export const weighted = (kt: Split, by: Split) => kt.underground * by.underground + kt.surface * by.surface;
