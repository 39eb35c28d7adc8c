import {caution, type Note} from "../model/caution.js";
import {withArticle} from "../model/prose.js";
import {estimateNote} from "../national/estimate-notes.js";
import type {Baseline} from "./baseline.js";
import {spanNote} from "./cost-span.js";
import type {Plan} from "./inputs.js";
import type {Measure} from "./measures.js";
import {nationalStart} from "./national-start.js";
import type {Outlook} from "./outlook.js";
import type {Refused} from "./package.js";
import {bookOf, PUBLISHED_COSTS, type CostBook} from "./published-costs.js";

const list = new Intl.ListFormat("en-GB");

export const namesOf = (measures: readonly Measure[]) => list.format(measures.map(({label}) => `“${label}”`));

const illustrativeCost = caution<{measures: string}>(
  "illustrative-cost",
  ({measures}) => `The costs of ${measures} are made-up examples. Type your own costs before you quote a figure.`,
);

const costNotEstimated = caution<{measures: string}>(
  "cost-not-estimated",
  ({measures}) => `No cost is published for ${measures}, so the total cost leaves this out.`,
);

/** `place` is empty for one site, and `atHome` says that it is the country whose costs these are. */
const publishedCost = caution<{book: CostBook; place: string; atHome: boolean}>(
  "published-cost",
  ({book, place, atHome}) => {
    const origin = `The US Environmental Protection Agency (EPA, 2019) estimated these costs for ${PUBLISHED_COSTS[book].adjective} mines in 2030. They are in dollars of 2010 or 2015, and income from selling energy is already subtracted.`;
    return atHome ? origin : `${origin} Costs ${place ? `in ${place}` : "elsewhere"} may be quite different.`;
  },
);

const pitDrainage = caution(
  "pit-drainage",
  () => "The costs are for underground mines. Draining gas at a surface mine may cost more or less.",
);

const interpolatedBase = caution<{year: number}>(
  "interpolated-base-year",
  ({year}) =>
    `The methane of ${year} is worked out from other years. A small error in a base year can change the cost greatly.`,
);

export const noBaseYear = caution<{asked: number; used: number}>(
  "no-base-year",
  ({asked, used}) => `There is no figure for ${asked}, so the cut is measured from ${used}.`,
);

const alreadyCaptured = caution(
  "already-captured",
  () =>
    "We use the world's average share of drainage gas, which is the cheapest gas to capture. Mines that already use their drainage gas have less left to capture.",
);

export const notCounted = caution<{measure: string; reason: string}>(
  "measure-not-counted",
  ({measure, reason}) => `“${measure}” is not counted. ${reason}`,
);

const basisNote = caution<{basis: string}>("baseline", ({basis}) => basis);

/** Whether a note only says where the emission today comes from, and so warns of nothing. */
export const isBasis = ({code}: Note) => code === "baseline";

const drains = (measures: readonly Measure[]) => measures.some(({stream}) => stream === "drainage");

function costCautions(plan: Plan, country: Outlook | undefined, measures: readonly Measure[], pits: boolean): Note[] {
  const having = (priced: Measure["priced"]) => measures.filter((measure) => measure.priced === priced);
  const notes: Note[] = [];
  if (having("illustrative").length) notes.push(illustrativeCost({measures: namesOf(having("illustrative"))}));
  if (having("none").length) notes.push(costNotEstimated({measures: namesOf(having("none"))}));
  const book = bookOf(plan);
  if (book && having("published").length) {
    const atHome = country?.code === PUBLISHED_COSTS[book].country;
    notes.push(publishedCost({book, place: withArticle(country?.name ?? ""), atHome}));
  }
  const span = spanNote(plan, measures);
  if (span) notes.push(span);
  if (pits && drains(having("published"))) notes.push(pitDrainage());
  return notes;
}

/** What must go wherever a package's figures do. */
export function cautionsOf(
  plan: Plan,
  country: Outlook | undefined,
  baseline: Baseline,
  {measures, refused}: {readonly measures: readonly Measure[]; readonly refused: readonly Refused[]},
): Note[] {
  const general = [...refused.map((each) => notCounted({...each})), basisNote({basis: baseline.basis})];
  if (!country || plan.pollutant !== "methane")
    return [...costCautions(plan, country, measures, plan.surface > 0), ...general];

  const start = nationalStart(plan.estimate, country);
  const notes = costCautions(plan, country, measures, start.surface > 0);
  if (plan.since !== null && !start.history.some(([year]) => year === plan.since))
    notes.push(noBaseYear({asked: plan.since, used: country.year}));
  if (plan.since !== null && plan.since !== country.year && start.interpolated?.includes(plan.since))
    notes.push(interpolatedBase({year: plan.since}));
  if (start.kind === "calibrated" && drains(measures)) notes.push(alreadyCaptured());
  return [...notes, ...general, estimateNote(start.kind, country.spreads), ...country.caveats];
}
