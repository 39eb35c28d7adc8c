import type {Note} from "../model/model.js";
import {estimateNote} from "../national/estimate-notes.js";
import type {Baseline} from "./baseline.js";
import type {Plan} from "./inputs.js";
import type {Measure} from "./measures.js";
import {nationalStart} from "./national-start.js";
import type {Outlook} from "./outlook.js";
import {PUBLISHED_COSTS} from "./published-costs.js";

const list = new Intl.ListFormat("en-GB");

export const namesOf = (measures: readonly Measure[]) => list.format(measures.map(({label}) => `“${label}”`));

/** What must go wherever a package's figures do. */
export function cautionsOf(
  plan: Plan,
  country: Outlook | undefined,
  baseline: Baseline,
  {measures, refused}: {readonly measures: readonly Measure[]; readonly refused: readonly string[]},
): Note[] {
  const having = (priced: Measure["priced"]) => measures.filter((measure) => measure.priced === priced);
  const book = plan.costs !== "own" && having("published").length > 0 && PUBLISHED_COSTS[plan.costs];
  const start = country && plan.pollutant === "methane" ? nationalStart(plan.estimate, country) : undefined;
  const pits = (start?.surface ?? plan.surface) > 0;
  const note = (code: string, message: string | false | undefined) => (message ? [{code, message}] : []);
  return [
    ...note(
      "illustrative-cost",
      having("illustrative").length > 0 &&
        `The costs of ${namesOf(having("illustrative"))} are made-up examples. Put in your own before you quote one.`,
    ),
    ...note(
      "cost-not-estimated",
      having("none").length > 0 && `No cost is published for ${namesOf(having("none"))}, so none is counted.`,
    ),
    ...note(
      "published-cost",
      book &&
        `Costs are the US EPA’s (2019) for ${book.of} in 2030, net of energy sales, in dollars of 2010 or 2015.${country?.code === book.country ? "" : ` ${country ? `For ${country.name}` : "Anywhere else"} they are an extrapolation.`}`,
    ),
    ...note(
      "pit-drainage",
      pits &&
        having("published").some(({stream}) => stream === "drainage") &&
        "They are costs of underground mines, so for gas drained from pits they are an extrapolation.",
    ),
    ...note(
      "no-base-year",
      start &&
        plan.since !== null &&
        !start.history.some(([year]) => year === plan.since) &&
        `There is no figure for ${plan.since}, so the target counts from ${country!.year}.`,
    ),
    ...note(
      "already-captured",
      start?.kind === "calibrated" &&
        measures.some(({stream}) => stream === "drainage") &&
        "The share of drainage gas is a world average. Where mines already use theirs, less of this cheap gas is left.",
    ),
    ...refused.flatMap((why) => note("measure-not-counted", why)),
    ...note("baseline", baseline.basis),
    ...(start
      ? [estimateNote(start.kind, country!.spreads), ...country!.caveats.flatMap((text) => note("statistics", text))]
      : []),
  ];
}
