import {builtInCountries} from "../../data-loaders/built-in.js";
import {RECENT} from "../../data-loaders/origins.js";
import {spreadsOf, trialsOf} from "../core/national/accuracy.js";
import {latestFullYear, yearsOf} from "../core/national/headline.js";
import {nationalSeries} from "../core/national/series.js";
import type {National} from "./abatement.js";

/** The built-in figures, with no look at a disk. */
export function builtInNational(): National {
  const countries = builtInCountries();
  const rows = countries.flatMap((country) => nationalSeries(country));
  const summary = {
    kind: "built-in" as const,
    producers: countries.length,
    firstYear: yearsOf(rows)[0]!,
    latestYear: latestFullYear(rows),
    reportsAsOf: RECENT.retrieved,
    unofficialReports: true,
    lacks: [],
    spreads: spreadsOf(trialsOf(countries, rows, [])),
  };
  return {countries, rows, summary};
}
