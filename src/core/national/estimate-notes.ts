import {caution, type Note} from "../model/caution.js";
import {formatNumber} from "../model/format.js";
import type {Spreads} from "./accuracy.js";
import type {Estimate} from "./estimates.js";
import type {DatasetSummary} from "./headline.js";

type Spread = {count: number; low: number; high: number};

function spreadOf(spreads: Spreads, estimate: "fitted" | "tier1"): Spread {
  const [low, high] = spreads[estimate];
  return {count: spreads.count, low, high};
}

const saySpread = ({count, low, high}: Spread) =>
  `In 80\u00a0% of the ${count} countries that we tested, the report is between ${formatNumber(low, 2)} and ${formatNumber(high, 2)} times this estimate.`;

/** The measured range of an estimate, as a sentence. */
export const describeSpread = (spreads: Spreads, estimate: "fitted" | "tier1") =>
  saySpread(spreadOf(spreads, estimate));

const REPORTS_CAN_BE_WRONG =
  "Reports can be wrong. Countries revise them, and for many countries the International Energy Agency (IEA) estimates several times as much.";

const bestEstimate = caution(
  "best-estimate",
  () =>
    `The best estimate follows each country’s own reports. In years with no report, it changes with the amount of coal mined. ${REPORTS_CAN_BE_WRONG}`,
);

const calibratedEstimate = caution(
  "calibrated-estimate",
  () => `This estimate is based on national reports. ${REPORTS_CAN_BE_WRONG}`,
);

const fittedEstimate = caution<Spread>(
  "fitted-estimate",
  (spread) =>
    `This estimate uses the same two factors for the whole world, so it is only a rough guide to one country. ${saySpread(spread)}`,
);

const tier1Estimate = caution<Spread>(
  "tier1-estimate",
  (spread) =>
    `Tier 1 is the simplest method, and gives only a first, rough figure. For the world, it gives more than twice as much as the reports suggest. ${saySpread(spread)}`,
);

const ieaEstimate = caution(
  "iea-estimate",
  () => "This data has the estimate of the International Energy Agency (IEA) for only some countries and years.",
);

/** What a reader must know before quoting one of the estimates. */
export function estimateNote(estimate: Estimate, spreads: Spreads): Note {
  if (estimate === "fitted") return fittedEstimate(spreadOf(spreads, estimate));
  if (estimate === "tier1") return tier1Estimate(spreadOf(spreads, estimate));
  return {best: bestEstimate, calibrated: calibratedEstimate, iea: ieaEstimate}[estimate]();
}

const builtInReports = caution(
  "built-in-reports",
  () =>
    "The built-in figures quote only some of each country’s reports, and interpolate the years between them. Each best estimate is within 10\u00a0% of the one from the full statistics.",
);

/** What a reader must know of the data, before quoting a figure that follows the reports. */
export const reportNotes = ({kind}: Pick<DatasetSummary, "kind">): Note[] =>
  kind === "built-in" ? [builtInReports()] : [];

export const EMEP_NOTE = caution(
  "emep-tier1",
  () =>
    "The figures for dust and other gases use one European factor (EMEP Tier 1) for every tonne of coal, and assume no controls. They show only the order of magnitude.",
)();
