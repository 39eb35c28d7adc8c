// What a national figure is of, in words.
import type {SourceName} from "../../core/model/sources.js";
import {creditFor} from "../../core/national/credit.js";
import type {Estimate} from "../../core/national/estimates.js";
import type {DatasetSummary} from "../../core/national/headline.js";

/** Each pollutant's name in a heading, within a sentence, and in the list of choices. */
export const POLLUTANT_WORDS = {
  ch4: {name: "Methane", noun: "methane", choice: "Methane"},
  nmvoc: {name: "NMVOC", noun: "organic gases other than methane", choice: "Other gases (NMVOC)"},
  tsp: {name: "Total dust", noun: "dust", choice: "Total dust (TSP)"},
  pm10: {name: "PM10", noun: "dust finer than 10 µm", choice: "Fine dust (PM10)"},
  pm25: {name: "PM2.5", noun: "dust finer than 2.5 µm", choice: "Very fine dust (PM2.5)"},
};

export interface Subject {
  readonly pollutant: keyof typeof POLLUTANT_WORDS;
  /** Applies to methane only. */
  readonly estimate: Estimate;
  readonly dataset: DatasetSummary;
  /** What the figures of all producers rest on, in the year that is shown. */
  readonly sources: readonly SourceName[];
}

/** A `name` is part of a heading in the downloads, so it never changes. The `words` can follow "using". */
const METHODS = {
  best: {name: "best estimate", words: "our best estimate"},
  calibrated: {name: "calibrated to national reports", words: "national reports only"},
  fitted: {name: "fitted factors", words: "factors fitted to national reports"},
  tier1: {name: "IPCC Tier 1", words: "the IPCC’s default factors (Tier 1)"},
  iea: {name: "IEA estimate", words: "the International Energy Agency’s estimate"},
  emep: {name: "EMEP Tier 1", words: "one European factor for all coal"},
};

const methodOf = ({pollutant, estimate}: Subject) => METHODS[pollutant === "ch4" ? estimate : "emep"];

export const pollutantName = ({pollutant}: Subject) => POLLUTANT_WORDS[pollutant].name;

export const methodName = (subject: Subject) => methodOf(subject).name;

export const describeMethod = (subject: Subject) => methodOf(subject).words;

/** The line under a chart. A chart of only some countries, or of other years, gives its own sources. */
export const sourceOf = ({dataset, sources}: Subject, used = sources) => creditFor(dataset, used).line || "no data";
