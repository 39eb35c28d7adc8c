// The sources that a plan's figures rest on, and no others.
import {kept} from "../model/lists.js";
import {SOURCES, type Source} from "../model/sources.js";
import type {Assessment} from "./assessment.js";
import {hasPathway} from "./inputs.js";
import type {Measure} from "./measures.js";

/** Sources that have been through JSON are equal without being the same object. */
export const distinctSources = (sources: readonly Source[]): Source[] => [
  ...new Map(sources.map((source) => [source.citation, source])).values(),
];

/** The sources of today's emission, and of the effect and the cost of these measures. */
export function sourcesOf(all: Assessment, measures: readonly Measure[] = all.shown.measures): Source[] {
  const has = (kind: Measure["priced"]) => measures.some(({priced}) => priced === kind);
  return distinctSources([
    ...all.baseline.sources,
    ...measures.map(({efficiency}) => efficiency.source),
    ...kept([
      has("published") && SOURCES.epaCosts,
      has("own") && SOURCES.user,
      has("illustrative") && SOURCES.coalscope,
    ]),
  ]);
}

/** A path on which mines close or get deeper also uses the IPCC's curves. */
export function pathSources({plan}: Assessment): Source[] {
  const changesMines = plan.trend < 0 || plan.deepening > 0 || plan.undergroundShare !== null;
  return hasPathway(plan) && changesMines ? [SOURCES.ipcc] : [];
}
