import {assess} from "../core/abatement/assessment.js";
import {abatementForm, OPENING, type Plan} from "../core/abatement/inputs.js";
import {outlooksOf} from "../core/abatement/outlook.js";
import {summaryOf} from "../core/abatement/summary.js";
import {requireScenario} from "../core/model/scenario.js";
import type {Profile} from "../core/national/country.js";
import type {DatasetSummary} from "../core/national/headline.js";
import type {NationalRow} from "../core/national/series.js";
import type {RunInputs} from "../core/run.js";

export interface National {
  readonly countries: readonly Profile[];
  readonly rows: readonly NationalRow[];
  readonly summary: DatasetSummary;
}

/** `statistics` is called only where the inputs name a country. */
export async function runAbatement(inputs: RunInputs, statistics: () => Promise<National>) {
  const dataset = inputs.country || inputs.compare ? await statistics() : undefined;
  const countries = dataset ? outlooksOf(dataset.countries, dataset.rows, dataset.summary) : [];
  const raw = {...inputs, estimate: inputs.estimate ?? OPENING.estimate};
  const all = assess(requireScenario(abatementForm(countries), raw) as Plan, countries);
  return {all, countries, result: summaryOf(all, countries)};
}
