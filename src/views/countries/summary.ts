import {formatPercent, formatQuantity} from "../../core/model/format.js";
import {totalOf} from "../../core/national/headline.js";
import {tier1Interval} from "../../core/national/mix.js";
import {emepInterval, type NationalRow} from "../../core/national/series.js";
import {isKey, scale, sum} from "../../core/model/value.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Stat} from "../../components/results/headline.js";
import {ranked} from "./ranking.js";
import {pollutantName, type Selection, type View} from "./view.js";

const chosenRows = ({rows, chosen}: Selection) => rows.filter((row) => chosen.some(({code}) => code === row.country));
const producing = (rows: readonly NationalRow[]) => rows.filter((row) => row.production_mt > 0);
const counted = (n: number) => `${n} ${n === 1 ? "producer" : "producers"}`;

/** In t; NE where no row has a figure. */
const tonnes = (rows: readonly NationalRow[], {column}: Selection) =>
  scale(sum(["NE", ...rows.map((row) => row[column])]), 1000);

/** Says over how many producers a total runs, where some have no figure. */
function coverage(rows: readonly NationalRow[], {column, method}: Selection): string {
  const known = producing(rows).filter((row) => !isKey(row[column])).length;
  return known < producing(rows).length ? `only ${known} of ${counted(producing(rows).length)}` : method;
}

/** A total's 95 % interval in t. Reports come without one. */
function intervalOf(rows: readonly NationalRow[], {column, pollutant, national}: View): Stat["interval"] {
  if (column === "ch4_calibrated_kt" || !totalOf(rows, column)) return null;
  const producers = rows.map((row) => ({mix: national.producers.get(row.country)!.mix, mt: row.production_mt}));
  const [low, high] = pollutant === "ch4" ? tier1Interval(producers) : emepInterval(pollutant, totalOf(rows, column));
  return [low * 1000, high * 1000];
}

export function statsOf(view: View): Stat[] {
  const stat = (name: string, label: string, of: (selection: Selection) => Stat["value"], detail: string): Stat => ({
    name,
    label,
    unit: "t",
    colour: name === "production" ? COLOURS.coal : pollutantColour(view.pollutant),
    value: of(view),
    baseline: view.baseline && of(view.baseline),
    detail,
  });
  const name = pollutantName(view);
  return [
    {
      ...stat("total", `${name}, all producers`, (s) => tonnes(s.rows, s), coverage(view.rows, view)),
      interval: intervalOf(view.rows, view),
    },
    {
      ...stat("chosen", `${name}, chosen countries`, (s) => tonnes(chosenRows(s), s), coverage(chosenRows(view), view)),
      interval: intervalOf(chosenRows(view), view),
    },
    stat(
      "production",
      "Coal mined",
      (s) => totalOf(s.rows, "production_mt") * 1e6,
      counted(producing(view.rows).length),
    ),
  ];
}

export function sentenceOf(view: View, pinned: boolean): string {
  const {rows, year, column, national} = view;
  const order = ranked(view);
  const [first] = order;
  if (!first) return `No producer has a figure for ${year}.`;
  const total = totalOf(rows, column);
  const mass = (kt: number) => formatQuantity(kt * 1000, "t");
  const [low, high] = [totalOf(rows, "ch4_low_kt"), totalOf(rows, "ch4_high_kt")];
  const range = column === "ch4_kt" ? `; ${mass(low)} to ${mass(high)} with its low and high factors` : "";
  const name = view.pollutant === "ch4" ? "methane" : pollutantName(view);
  const known = rows.filter((row) => row.production_mt > 0 && !isKey(row[column]));
  const calibrated = known.filter((row) => !isKey(row.ch4_calibrated_kt));
  return [
    `In ${year} the coal mines of ${counted(known.length)} gave off an estimated ${mass(total)} of ${name} (${view.method}${range}), ${formatPercent((100 * first.kt) / total)} of it in ${first.row.name}.`,
    column === "ch4_kt" &&
      calibrated.length > 0 &&
      `Calibrated to national reports, ${calibrated.length} of them come to ${mass(totalOf(calibrated, "ch4_calibrated_kt"))}.`,
    rows.some((row) => row.production_basis === "interpolated") && "This year’s production is interpolated.",
    year > national.dataset.latestYear && "The statistics for this year are incomplete.",
    pinned && !view.baseline && "The baseline is of another pollutant, so it is not compared.",
  ]
    .filter(Boolean)
    .join(" ");
}
