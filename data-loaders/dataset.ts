import {basename} from "node:path";
import {withLaterYears} from "../src/core/national/chain.js";
import {greatest} from "d3-array";
import type {MineRow} from "../src/core/mines/rows.js";
import {rowsOf, surveyOf, type Survey} from "../src/core/mines/survey.js";
import {spreadsOf, trialsOf, type Trial} from "../src/core/national/accuracy.js";
import {latestFullYear, yearsOf, type DatasetSummary} from "../src/core/national/headline.js";
import {nationalSeries, type NationalRow} from "../src/core/national/series.js";
import {builtInMineList} from "./built-in-mines.js";
import {builtInCountries} from "./built-in.js";
import {lacking, statisticsFolder} from "./folder.js";
import type {Statistics} from "./statistics.js";

export interface Dataset extends Statistics {
  /** One line that says which data this is. */
  readonly description: string;
  readonly summary: DatasetSummary;
  readonly rows: readonly NationalRow[];
  readonly trials: readonly Trial[];
  readonly survey: Survey;
  /** The operating mines in the latest year, the largest emitter first. */
  readonly mineRows: readonly MineRow[];
}

async function withProduction(countries: Statistics["countries"], path: string, skipBad: boolean) {
  const [{readPath}, {readLaterProduction}] = await Promise.all([
    import("./statistics.js"),
    import("./later-production.js"),
  ]);
  const {records, unmatched, remarks} = await readPath(path, (bytes) => readLaterProduction(bytes, skipBad));
  const later = withLaterYears(countries, records);
  const sentences = [
    `Production from ${basename(path)} is read too.`,
    ...[...remarks, ...later.notes].map(({message}) => message),
  ];
  if (unmatched.length) sentences.push(`These names match no country: ${unmatched.slice(0, 10).join(", ")}.`);
  return {countries: later.countries, sentences};
}

function describe(folder: string | null, summary: DatasetSummary, lastYear: number, later: readonly string[]): string {
  const {producers, firstYear, latestYear, lacks} = summary;
  const span = `${producers} producers, ${firstYear}–${lastYear}`;
  const sentences = folder
    ? [`Full statistics from ${folder}: ${span}.`]
    : [`Built-in figures: ${span}. Run “coalscope data” to download all 85 producers.`];
  if (lacks.length) sentences.push(`Run “npm run data” (or “coalscope data”) to add ${lacks.join(", ")}.`);
  sentences.push(...later);
  if (lastYear > latestYear) {
    sentences.push(`After ${latestYear} the data covers less than 95 % of the coal, so there is no world total.`);
  }
  return sentences.join(" ");
}

/**
 * The statistics in COALSCOPE_DATA, else in the cache, else the built-in figures. A folder that is incomplete or
 * damaged throws an error whose message is meant for the user. COALSCOPE_PRODUCTION names a file with later years.
 */
export async function loadDataset(env: NodeJS.ProcessEnv = process.env): Promise<Dataset> {
  const folder = statisticsFolder(env);
  const published = folder
    ? await (await import("./statistics.js")).readStatistics(folder)
    : {countries: builtInCountries(), mines: [], mineList: builtInMineList(), ieaWorld: []};
  const later = env.COALSCOPE_PRODUCTION
    ? await withProduction(published.countries, env.COALSCOPE_PRODUCTION, !!env.COALSCOPE_SKIP_BAD)
    : undefined;
  const statistics = {...published, countries: later?.countries ?? published.countries};
  const rows = statistics.countries.flatMap((country) => nationalSeries(country));
  const years = yearsOf(rows);
  const trials = trialsOf(statistics.countries, rows, statistics.mines);
  const dates = statistics.countries.flatMap(({vintage}) => vintage?.retrieved ?? []);
  const summary: DatasetSummary = {
    kind: folder ? "full" : "built-in",
    producers: statistics.countries.length,
    firstYear: years[0]!,
    latestYear: latestFullYear(rows),
    reportsAsOf: greatest(dates, (date) => Date.parse(`1 ${date}`)) ?? "no date",
    unofficialReports: statistics.countries.some(({vintage}) => vintage?.unofficial),
    lacks: folder ? lacking(folder) : [],
    spreads: spreadsOf(trials),
  };
  const survey = surveyOf(statistics.mineList, statistics.countries, rows, summary.latestYear);
  const description = describe(folder, summary, years.at(-1)!, later?.sentences ?? []);
  return {...statistics, rows, trials, survey, mineRows: rowsOf(survey), summary, description};
}
