import {basename} from "node:path";
import {withLaterYears} from "../src/core/national/chain.js";
import {greatest} from "d3-array";
import type {MineRow} from "../src/core/mines/rows.js";
import {rowsOf, surveyOf, type Survey} from "../src/core/mines/survey.js";
import {spreadsOf, trialsOf, type Trial} from "../src/core/national/accuracy.js";
import {latestFullYear, yearsOf, type DatasetSummary} from "../src/core/national/headline.js";
import {nationalSeries, type NationalRow} from "../src/core/national/series.js";
import {builtInMatches, builtInMines} from "./built-in-mines.js";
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

async function withProduction(countries: Statistics["countries"], path: string) {
  const [{readPath}, {readLaterProduction}] = await Promise.all([
    import("./statistics.js"),
    import("./later-production.js"),
  ]);
  const {records, unmatched} = await readPath(path, readLaterProduction);
  const {remarks, ...later} = withLaterYears(countries, records);
  const strangers = unmatched.length ? [`These match no country: ${unmatched.slice(0, 10).join(", ")}.`] : [];
  return {...later, remark: [` Production from ${basename(path)} is read too.`, ...remarks, ...strangers].join(" ")};
}

/**
 * The statistics in COALSCOPE_DATA, else in the cache, else the built-in figures. A folder that is incomplete or
 * damaged throws an error whose message is meant for the user. COALSCOPE_PRODUCTION names a file with later years.
 */
export async function loadDataset(env: NodeJS.ProcessEnv = process.env): Promise<Dataset> {
  const folder = statisticsFolder(env);
  const published = folder
    ? await (await import("./statistics.js")).readStatistics(folder)
    : {countries: builtInCountries(), mines: [], listed: builtInMines(), matches: builtInMatches(), ieaWorld: []};
  const later = env.COALSCOPE_PRODUCTION
    ? await withProduction(published.countries, env.COALSCOPE_PRODUCTION)
    : undefined;
  const statistics = {...published, countries: later?.countries ?? published.countries};
  const rows = statistics.countries.flatMap((country) => nationalSeries(country));
  const years = yearsOf(rows);
  const producers = statistics.countries.length;
  const span = `${producers} producers, ${years[0]!}–${years.at(-1)!}`;
  const [trials, lacks] = [trialsOf(statistics.countries, rows, statistics.mines), folder ? lacking(folder) : []];
  const more = lacks.length ? ` Run “npm run data” (or “coalscope data”) to add ${lacks.join(", ")}.` : "";
  const latestYear = latestFullYear(rows);
  const partial =
    years.at(-1)! > latestYear
      ? ` After ${latestYear} the producers of 95 % of the coal are not all there, so there is no world total.`
      : "";
  const survey = surveyOf(statistics.listed, statistics.matches, rows, latestYear);
  return {
    ...statistics,
    rows,
    trials,
    survey,
    mineRows: rowsOf(survey),
    summary: {
      kind: folder ? "full" : "built-in",
      producers,
      firstYear: years[0]!,
      latestYear,
      reportsAsOf:
        greatest(
          statistics.countries.flatMap(({vintage}) => vintage?.retrieved ?? []),
          (date) => Date.parse(`1 ${date}`),
        ) ?? "no date",
      lacks,
      spreads: spreadsOf(trials),
    },
    description:
      (folder
        ? `Full statistics from ${folder}: ${span}.${more}`
        : `Built-in headline figures: ${span}. Run “coalscope data” for all 85 producers.`) +
      (later?.remark ?? "") +
      partial,
  };
}
