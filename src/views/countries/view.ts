import {published, type Range} from "../../core/model/factor.js";
import {choice, number, type ValuesOf} from "../../core/model/input.js";
import {POLLUTANTS, type Note} from "../../core/model/model.js";
import {countriesInput} from "../../core/national/country-input.js";
import type {Country, Figure, Profile} from "../../core/national/country.js";
import {ESTIMATE_HELP, ESTIMATE_LABELS, ESTIMATES, type Estimate} from "../../core/national/estimates.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import {nationalSeries, type NationalRow} from "../../core/national/series.js";
import {SOURCES} from "../../core/model/sources.js";
import type {Value} from "../../core/model/value.js";

const MOST_COUNTRIES = 8;

/** Links rely on the defaults, so they never change. The bare address opens on the best estimate for the latest year. */
const OPENING_YEAR = 2021;
const OPENING_COUNTRIES = ["RUS", "KAZ", "CHN", "POL"];

export interface Producer extends Profile {
  readonly rows: readonly NationalRow[];
}

export interface National {
  readonly dataset: DatasetSummary;
  readonly rows: readonly NationalRow[];
  readonly producers: ReadonlyMap<string, Producer>;
  readonly ieaWorld: readonly Figure[];
}

export interface CountriesFile extends Pick<National, "dataset" | "ieaWorld"> {
  readonly producers: readonly {readonly country: Country; readonly interval: Range}[];
}

export function nationalOf({dataset, producers, ieaWorld}: CountriesFile): National {
  const all = producers.map(({country, interval}) => ({
    ...country,
    rows: nationalSeries(country, published, interval),
  }));
  const sorted = all.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  return {
    dataset,
    ieaWorld,
    rows: all.flatMap(({rows}) => rows),
    producers: new Map(sorted.map((each) => [each.code, each])),
  };
}

export function inputsOf(national: National) {
  const {firstYear, latestYear} = national.dataset;
  const years = [firstYear, Math.max(...national.rows.map(({year}) => year))] as const;
  const {ch4, nmvoc, tsp, pm10, pm25} = POLLUTANTS;
  return {
    year: number({
      label: "Year",
      unit: "",
      default: Math.max(firstYear, Math.min(OPENING_YEAR, latestYear)),
      limits: years,
      slider: years,
      step: 1,
      integer: true,
    }),
    pollutant: choice({
      label: "Pollutant",
      default: "ch4",
      options: {ch4: `Methane (${ch4})`, nmvoc, tsp: `All dust (${tsp})`, pm10, pm25},
    }),
    estimate: choice({
      label: "Methane estimate",
      help: ESTIMATE_HELP,
      default: "tier1",
      options: ESTIMATE_LABELS,
      applies: ({pollutant}) => pollutant === "ch4",
    }),
    country: countriesInput([...national.producers.values()], {
      label: "Countries",
      default: OPENING_COUNTRIES.filter((code) => national.producers.has(code)).join(),
      most: MOST_COUNTRIES,
    }),
  };
}

export type PageInputs = ReturnType<typeof inputsOf>;
export type Choices = ValuesOf<PageInputs>;

/** What one set of choices selects. */
export interface Selection extends Choices {
  readonly chosen: readonly Producer[];
  /** Every producer's row for the year. */
  readonly rows: readonly NationalRow[];
  readonly column: `${Choices["pollutant"]}_kt` | (typeof ESTIMATES)[Estimate]["column"];
  readonly method: string;
  readonly source: string;
  /** The year's figure for a country, in kt. */
  readonly figureOf: (code: string) => Value;
}

export interface View extends Selection {
  readonly national: National;
  /** Only a baseline of the same pollutant can be compared. */
  readonly baseline?: Selection;
  readonly notes: readonly Note[];
}

const METHODS: Record<Estimate, readonly [method: string, source: string]> = {
  best: ["best estimate", "UNFCCC; US EIA; Global Energy Monitor"],
  calibrated: ["calibrated to national reports", "UNFCCC; US EIA"],
  fitted: ["fitted factors", `US EIA; Global Energy Monitor; ${SOURCES.fitted.short}`],
  tier1: ["IPCC Tier 1", `US EIA; Global Energy Monitor (2024 mines); ${SOURCES.ipcc.short}`],
  iea: ["IEA estimate", "IEA Global Methane Tracker"],
};

export function select(national: National, choices: Choices): Selection {
  const methane = choices.pollutant === "ch4";
  const column = methane ? ESTIMATES[choices.estimate].column : (`${choices.pollutant}_kt` as const);
  const rows = national.rows.filter(({year}) => year === choices.year);
  const figures = new Map(rows.map((row) => [row.country, row[column]]));
  const [method, source] = methane ? METHODS[choices.estimate] : ["EMEP Tier 1", `US EIA; ${SOURCES.emepCoal.short}`];
  return {
    ...choices,
    chosen: choices.country.split(",").flatMap((code) => national.producers.get(code) ?? []),
    rows,
    column,
    method,
    source: `${source}${national.dataset.kind === "full" ? "" : " (built-in figures)"}`,
    figureOf: (code) => figures.get(code) ?? "NE",
  };
}

export const pollutantName = ({pollutant}: Choices) => (pollutant === "ch4" ? "Methane" : POLLUTANTS[pollutant]);
