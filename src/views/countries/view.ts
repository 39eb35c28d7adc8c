import {max, sum as total} from "d3";
import {caution, type Note} from "../../core/model/caution.js";
import {choice, number, type ValuesOf} from "../../core/model/input.js";
import {isKey, scale, sum, type Value} from "../../core/model/value.js";
import {cancellationNotes} from "../../core/national/cancellation.js";
import {countriesInput} from "../../core/national/country-input.js";
import {EMEP_NOTE, estimateNote, reportNotes} from "../../core/national/estimate-notes.js";
import {ESTIMATE_HELP, ESTIMATE_LABELS, ESTIMATES} from "../../core/national/estimates.js";
import type {PageRow} from "../../core/national/page-rows.js";
import {basisIn, sourcesIn} from "./provenance.js";
import {POLLUTANT_WORDS, type Subject} from "./subject.js";
import type {National, Producer} from "./table.js";
import type {WorldFigures} from "./world.js";

const MOST_COUNTRIES = 8;

/** Links rely on the defaults, so they never change. The bare address opens on the best estimate for the latest year. */
const DEFAULT_YEAR = 2021;
const DEFAULT_COUNTRIES = ["RUS", "KAZ", "CHN", "POL"];

export function inputsOf({dataset: {firstYear, latestYear}, rows, producers}: National) {
  const years = [firstYear, max(rows, ({year}) => year)!] as const;
  const pollutants = Object.entries(POLLUTANT_WORDS).map(([name, words]) => [name, words.choice]);
  return {
    year: number({
      label: "Year",
      unit: "",
      default: Math.max(firstYear, Math.min(DEFAULT_YEAR, latestYear)),
      limits: years,
      slider: years,
      step: 1,
      integer: true,
    }),
    pollutant: choice({
      label: "Pollutant",
      default: "ch4",
      options: Object.fromEntries(pollutants) as Record<Subject["pollutant"], string>,
    }),
    estimate: choice({
      label: "Estimate",
      help: ESTIMATE_HELP,
      default: "tier1",
      options: ESTIMATE_LABELS,
      applies: ({pollutant}) => pollutant === "ch4",
    }),
    country: countriesInput([...producers.values()], {
      label: "Countries",
      default: DEFAULT_COUNTRIES.filter((code) => producers.has(code)).join(),
      most: MOST_COUNTRIES,
    }),
  };
}

export type PageInputs = ReturnType<typeof inputsOf>;
export type Choices = ValuesOf<PageInputs>;

const columnOf = ({pollutant, estimate}: Choices) =>
  pollutant === "ch4" ? ESTIMATES[estimate].column : (`${pollutant}_kt` as const);

type Column = ReturnType<typeof columnOf>;

/** What one set of choices selects. This is the page's `result`. Its `emitters` are in order, the largest first. */
export interface View extends WorldFigures {
  readonly chosen: readonly Producer[];
  readonly profiles: readonly Producer[];
  /** Every producer's row for the year. */
  readonly rows: readonly PageRow[];
  readonly column: Column;
  /** In t: the emission of all producers, that of the chosen ones, and the coal that all producers mined. */
  readonly outputs: {readonly total: Value; readonly chosen: Value; readonly production: number};
}

/** It is NE where no row has a figure. */
const tonnes = (rows: readonly PageRow[], column: Column) =>
  scale(sum(["NE", ...rows.map((row) => row[column])]), 1000);

/** In t. The IEA's countries do not add up to its total for the world. */
export function worldTotal({series, year, rows}: Pick<View, "series" | "year" | "rows">, column: Column): Value {
  const totals = series.find((each) => each.year === year);
  if (!totals) return "NE";
  return column === "ch4_iea_kt" && totals.iea !== null ? totals.iea * 1000 : tonnes(rows, column);
}

/** How many of these countries mined coal, and how many of those have a figure. */
export function coverage(rows: readonly PageRow[], column: Column) {
  const mining = rows.filter((row) => row.production_mt > 0);
  return {producers: mining.length, known: mining.filter((row) => !isKey(row[column])).length};
}

const interpolated = caution<{count: number; producers: number}>(
  "interpolated-production",
  ({count, producers}) =>
    `For ${count} of the ${producers} countries, this year’s coal is not in the built-in figures. We interpolate it between other years.`,
);

const chosenLacking = caution<ReturnType<typeof coverage>>(
  "chosen-lacking",
  ({known, producers}) => `This estimate has a figure for ${known} of the ${producers} chosen producers.`,
);

/** What a reader must know before quoting the year's figures. */
function notesOn({dataset, series}: National, {year, pollutant, estimate}: Choices, rows: readonly PageRow[]): Note[] {
  const count = rows.filter((row) => row.production_basis === "interpolated").length;
  const coal = count ? [interpolated({count, producers: rows.length})] : [];
  if (pollutant !== "ch4") return [EMEP_NOTE, ...coal];
  const own = estimateNote(estimate, dataset.spreads);
  if (estimate === "fitted" || estimate === "tier1") return [own, ...coal];
  const cancels = cancellationNotes(series.find((each) => each.year === year)?.cancellation);
  return estimate === "iea" ? [own, ...cancels] : [own, ...cancels, ...reportNotes(dataset), ...coal];
}

export function viewOf(national: National, choices: Choices): Omit<View, "world" | "seriesSources"> {
  const {dataset, series, producers} = national;
  const {year} = choices;
  const profiles = [...producers.values()];
  const column = columnOf(choices);
  const codes = choices.country.split(",");
  const size = (row: PageRow) => Number(row[column]) || 0;
  const rows = national.rows.filter((row) => row.year === year).sort((a, b) => size(b) - size(a));
  const chosenRows = rows.filter(({country}) => codes.includes(country));
  const covered = coverage(chosenRows, column);
  const notes = notesOn(national, choices, rows);
  if (covered.known < covered.producers) notes.push(chosenLacking(covered));
  return {
    ...choices,
    dataset,
    series,
    rows,
    column,
    notes,
    profiles,
    sources: sourcesIn(choices, profiles, rows),
    largest: max(national.rows, size),
    chosen: codes.flatMap((code) => producers.get(code) ?? []),
    emitters: rows.map((row) => ({
      code: row.country,
      name: producers.get(row.country)!.name,
      productionMt: row.production_mt,
      kt: row[column],
      basis: basisIn(row, column),
      productionBasis: row.production_basis,
    })),
    outputs: {
      total: worldTotal({series, year, rows}, column),
      chosen: tonnes(chosenRows, column),
      production: total(rows, (row) => row.production_mt) * 1e6,
    },
  };
}
