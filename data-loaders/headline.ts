import {rowsSources} from "../src/core/national/citation.js";
import {headlineOf, type CitedHeadline} from "../src/core/national/headline.js";
import type {Dataset} from "./dataset.js";

/** What Home shows of the national data. */
export function citedHeadline({summary, countries, rows, ieaWorld}: Dataset): CitedHeadline {
  const headline = headlineOf(summary, rows, ieaWorld);
  const latest = rows.filter(({year}) => year === summary.latestYear);
  return {
    ...headline,
    sources: rowsSources("best", countries, latest),
    topSources: rowsSources("best", countries, headline.top),
    seriesSources: rowsSources("best", countries, rows),
  };
}
