// The sources that a plan's figures rest on, and no others.
import {kept} from "../model/lists.js";
import {SOURCES, type Source} from "../model/sources.js";
import {creditFor, type Credit} from "../national/credit.js";
import type {Assessment} from "./assessment.js";
import {hasPathway} from "./inputs.js";
import type {Measure} from "./measures.js";

/** The sources of today's emission, and of the effect and the cost of these measures. */
function sourcesOf({baseline, plan}: Assessment, measures: readonly Measure[]): Source[] {
  const has = (kind: Measure["priced"]) => measures.some(({priced}) => priced === kind);
  // A path on which mines close or get deeper uses the IPCC's curves.
  const changesMines = hasPathway(plan) && (plan.trend < 0 || plan.deepening > 0 || plan.undergroundShare !== null);
  return kept([
    ...baseline.sources,
    ...measures.map(({efficiency}) => efficiency.source),
    has("published") && SOURCES.epaCosts,
    has("own") && SOURCES.user,
    has("illustrative") && SOURCES.coalscope,
    changesMines && SOURCES.ipcc,
  ]);
}

interface Besides {
  /** In place of the measures of the package that each plan shows. */
  readonly measures?: readonly Measure[];
  readonly sources?: readonly Source[];
}

/** Credits all that these plans use. */
export function creditOf(plans: readonly Assessment[], {measures, sources = []}: Besides = {}): Credit {
  const used = [...plans.flatMap((all) => sourcesOf(all, measures ?? all.shown.measures)), ...sources];
  return creditFor(plans.find(({country}) => country)?.country!.dataset, used);
}
