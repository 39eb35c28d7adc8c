import type {Citable} from "../../core/model/methods-text.js";
import {SOURCES} from "../../core/model/sources.js";
import {dataDates} from "../../core/national/data-dates.js";
import {formatPercent, formatQuantity} from "../../core/model/format.js";
import {totalOf, totalsIn} from "../../core/national/headline.js";
import {describeBasis, ESTIMATE_HELP, ESTIMATES} from "../../core/national/estimates.js";
import type {Rival} from "../../components/results/rivals.js";
import {emepInterval, type NationalRow} from "../../core/national/series.js";
import {isKey, scale, sum, type Value} from "../../core/model/value.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Stat} from "../../components/results/headline.js";
import {ranked} from "./ranking.js";
import {pollutantName, type National, type Selection, type View} from "./view.js";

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

/** A total in t. The IEA's countries do not add up to its world. */
function worldTotal(selection: Selection, {ieaWorld, dataset}: National): Value {
  if (selection.year > dataset.latestYear) return "NE";
  const iea = selection.column === "ch4_iea_kt" && ieaWorld.find(({year}) => year === selection.year);
  return iea ? scale(iea.kt, 1000) : tonnes(selection.rows, selection);
}

/** Only EMEP's factor has a range that holds for a sum of countries. Methane's is measured country by country. */
function rangeOf(rows: readonly NationalRow[], {column, pollutant}: View): Pick<Stat, "interval" | "intervalName"> {
  if (pollutant === "ch4") return {};
  const total = 1000 * totalOf(rows, column);
  return {interval: total ? emepInterval(pollutant, total) : null, intervalName: "Factor’s 95\u00a0%"};
}

export function rivalsOf(view: View): Rival[] {
  if (view.pollutant !== "ch4") return [];
  return (["best", "iea", "fitted", "tier1"] as const)
    .filter((name) => name !== view.estimate)
    .map((name) => {
      const {label, column} = ESTIMATES[name];
      return {name, label, value: worldTotal({...view, column}, view.national)};
    })
    .filter(({value}) => !isKey(value));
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
      ...stat(
        "total",
        `${name}, ${view.national.dataset.kind === "full" ? "world" : "all producers"}, ${view.year}`,
        (s) => worldTotal(s, view.national),
        view.column === "ch4_iea_kt" ? view.method : coverage(view.rows, view),
      ),
      ...rangeOf(view.rows, view),
    },
    {
      ...stat("chosen", `${name}, chosen countries`, (s) => tonnes(chosenRows(s), s), coverage(chosenRows(view), view)),
      ...rangeOf(chosenRows(view), view),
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
  const total = worldTotal(view, national);
  if (isKey(total))
    return `The statistics for ${year} lack the producers of over 5 % of the coal, so there is no total.`;
  const name = view.pollutant === "ch4" ? "methane" : pollutantName(view);
  return [
    `In ${year} coal mines gave off about ${formatQuantity(total, "t")} of ${name} (${view.method}), ${formatPercent((1e5 * first.kt) / total)} of it in ${first.row.name}.`,
    column === "ch4_best_kt" &&
      `For ${formatPercent(100 * totalsIn(year, rows, []).reportedShare)} of the coal it rests on the country’s own reports.`,
    rows.some((row) => row.production_basis === "interpolated") && "This year’s production is interpolated.",
    view.pollutant === "ch4" && column !== "ch4_best_kt" && "To quote a figure, choose the best estimate.",
    pinned && !view.baseline && "The baseline is of another pollutant, so it is not compared.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function citableOf(view: View): Citable {
  const methane = view.pollutant === "ch4";
  const each = chosenRows(view).map(
    (row) =>
      `${row.name}: ${formatQuantity(scale(row[view.column], 1e3), "t")}${view.column === "ch4_best_kt" ? `, from ${describeBasis(row)}` : ""}.`,
  );
  return {
    method: [
      methane ? ESTIMATE_HELP : "Each figure is production times EMEP's Tier 1 factor.",
      sentenceOf(view, false),
      ...each,
    ],
    notes: view.notes,
    sources: [SOURCES.eia, ...(methane ? [SOURCES.gem, SOURCES.unfccc, SOURCES.ipcc] : [SOURCES.emepCoal])],
    data: dataDates(view.national.dataset),
  };
}
