// How a result that rests on the statistics credits them: in a reference list, in a citation and under a chart.
import {inWords} from "../model/prose.js";
import {SOURCES, type Source, type SourceName} from "../model/sources.js";
import type {DatasetSummary} from "./headline.js";

export type Dated = Pick<DatasetSummary, "kind" | "latestYear" | "reportsAsOf" | "unofficialReports">;

export interface Credit {
  /** Each source once, for a reference list. */
  readonly sources: readonly Source[];
  /** The statistics among them, with their dates. It can follow "Data:", and is empty if there are none. */
  readonly data: string;
  /** Their short names, for the line under a chart. */
  readonly line: string;
}

const statisticsIn = ({latestYear, reportsAsOf, unofficialReports}: Dated): [Source, string][] => [
  [SOURCES.eia, `coal production up to ${latestYear} (US EIA)`],
  [SOURCES.gem, "mines as of April 2024 (Global Energy Monitor)"],
  [SOURCES.gem2026, "mines as of May 2026 (Global Energy Monitor, in an unofficial export)"],
  [SOURCES.unfcccExport, `reports to the UNFCCC from an unofficial export of ${reportsAsOf}`],
  [
    SOURCES.unfccc,
    unofficialReports ? "older reports from the UNFCCC’s own tables" : `reports as of ${reportsAsOf} (UNFCCC)`,
  ],
  [SOURCES.ieaEstimates, "estimates of the International Energy Agency"],
  [SOURCES.kazakhstan, "mines’ factors from Kazakhstan’s order 280-ө"],
  [SOURCES.ghgrp, "mines’ reports for 2023 (US EPA)"],
  [SOURCES.safeguard, "mines’ reports for 2023–24 (Australia’s Clean Energy Regulator)"],
];

/** The two sources of the UNFCCC share one name where both are used, and so do those of the IEA. */
function shortNames(sources: readonly Source[]): string[] {
  const hasEstimates = sources.some(({short}) => short === SOURCES.ieaEstimates.short);
  const named = sources.filter(({short}) => !hasEstimates || short !== SOURCES.iea.short);
  const names = [...new Set(named.map(({short}) => short))];
  const reports: string[] = [SOURCES.unfccc.short, SOURCES.unfcccExport.short];
  if (!reports.every((name) => names.includes(name))) return names;
  return ["UNFCCC (partly an unofficial export)", ...names.filter((name) => !reports.includes(name))];
}

/** Credits the sources that a result uses, given by name or whole, and no others. One with no statistics needs no `dataset`. */
export function creditFor(dataset: Dated | undefined, used: readonly (SourceName | Source)[]): Credit {
  const all = used.map((each): Source => (typeof each === "string" ? SOURCES[each] : each));
  // A source that has been through a data file is a copy, so sources are told apart by their citations.
  const byCitation = new Map(all.map((source) => [source.citation, source]));
  const statistics = (dataset ? statisticsIn(dataset) : []).filter(([{citation}]) => byCitation.has(citation));
  const data = inWords(statistics.map(([, words]) => words));
  const sources = [...byCitation.values()];
  const line = shortNames(sources).join("; ");
  if (dataset?.kind === "full" || !data) return {sources, data, line};
  return {sources, data: `rounded built-in figures, taken from ${data}`, line: `${line} (built-in figures)`};
}
