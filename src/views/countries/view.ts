import {group} from "d3";
import {choice, number, quote, Refusal, type TextInput, type ValuesOf} from "../../core/model/input.js";
import {POLLUTANTS} from "../../core/model/model.js";
import type {Profile} from "../../core/national/country.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import type {NationalRow} from "../../core/national/series.js";
import {SOURCES} from "../../core/model/sources.js";
import type {Value} from "../../core/model/value.js";

export const MOST_COUNTRIES = 8;

/** The last year with both production and Annex I reports. Links rely on the defaults, so they never change. */
const OPENING_YEAR = 2021;
const OPENING_COUNTRIES = ["RUS", "KAZ", "CHN", "POL"];

export interface Producer extends Profile {
  readonly rows: readonly NationalRow[];
}

export interface National {
  readonly dataset: DatasetSummary;
  readonly rows: readonly NationalRow[];
  readonly producers: ReadonlyMap<string, Producer>;
}

export function nationalOf(dataset: DatasetSummary, profiles: readonly Profile[], rows: NationalRow[]): National {
  const series = group(rows, (row) => row.country);
  const sorted = profiles.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  return {dataset, rows, producers: new Map(sorted.map((p) => [p.code, {...p, rows: series.get(p.code) ?? []}]))};
}

function countryInput({producers, dataset}: National): TextInput {
  const find = (given: string) => {
    const names = (producer: Producer) => [producer.code, producer.name].map((name) => name.toLowerCase());
    const found = [...producers.values()].find((producer) => names(producer).includes(given.toLowerCase()));
    if (found) return found.code;
    const named = /nan|infinity|undefined/i.test(given) ? "something" : quote(given);
    throw new Refusal(`names ${named}, which is not among the ${dataset.producers} producers in this data`);
  };
  return {
    kind: "text",
    label: "Countries",
    help: `Up to ${MOST_COUNTRIES} three-letter ISO codes or names, with commas between. You can also click the map.`,
    default: OPENING_COUNTRIES.filter((code) => producers.has(code)).join(),
    example: "RUS,KAZ",
    normalise(text) {
      const words = text.split(/[,;]/).map((part) => part.trim());
      const given = words.flatMap((part) => (/^(\w{3}\s+)+\w{3}$/.test(part) ? part.split(/\s+/) : part || []));
      const codes = [...new Set(given.map(find))];
      if (codes.length > MOST_COUNTRIES) throw new Refusal(`can name at most ${MOST_COUNTRIES} countries`);
      return codes.join();
    },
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
      help: "Tier 1 applies the IPCC’s world factors to each country’s mines. Calibrated follows the country’s own reports, and scales them with production in other years.",
      default: "tier1",
      options: {tier1: "IPCC Tier 1", calibrated: "Calibrated to reports"},
    }),
    country: countryInput(national),
  };
}

export type PageInputs = ReturnType<typeof inputsOf>;
export type Choices = ValuesOf<PageInputs>;

/** What one set of choices selects. */
export interface Selection extends Choices {
  readonly chosen: readonly Producer[];
  /** Every producer's row for the year. */
  readonly rows: readonly NationalRow[];
  readonly column: `${Choices["pollutant"]}_kt` | "ch4_calibrated_kt";
  readonly method: string;
  readonly source: string;
  /** The year's figure for a country, in kt. */
  readonly figureOf: (code: string) => Value;
}

export interface View extends Selection {
  readonly national: National;
  /** Only a baseline of the same pollutant can be compared. */
  readonly baseline?: Selection;
}

export function select(national: National, choices: Choices): Selection {
  const methane = choices.pollutant === "ch4";
  const calibrated = methane && choices.estimate === "calibrated";
  const column = calibrated ? "ch4_calibrated_kt" : (`${choices.pollutant}_kt` as const);
  const rows = national.rows.filter(({year}) => year === choices.year);
  const figures = new Map(rows.map((row) => [row.country, row[column]]));
  const factors = methane ? `Global Energy Monitor (2024 mines); ${SOURCES.ipcc.short}` : SOURCES.emepCoal.short;
  return {
    ...choices,
    chosen: choices.country.split(",").flatMap((code) => national.producers.get(code) ?? []),
    rows,
    column,
    method: calibrated ? "calibrated to national reports" : methane ? "IPCC Tier 1" : "EMEP Tier 1",
    source: `US EIA; ${calibrated ? "UNFCCC" : factors}${national.dataset.kind === "full" ? "" : " (built-in figures)"}`,
    figureOf: (code) => figures.get(code) ?? "NE",
  };
}

export const pollutantName = ({pollutant}: Choices) => (pollutant === "ch4" ? "Methane" : POLLUTANTS[pollutant]);
