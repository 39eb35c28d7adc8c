import {formatNumber} from "../model/format.js";
import type {Note} from "../model/model.js";
import type {Spreads} from "./accuracy.js";
import type {Estimate} from "./estimates.js";

/** The measured range of an estimate, in words. */
export const describeSpread = (spreads: Spreads, estimate: "fitted" | "tier1") =>
  `80\u00a0% of ${spreads.count} countries’ reports lie within ${spreads[estimate].map((end) => formatNumber(end, 2)).join("–")} times it`;

/** What a reader must know before quoting one of the estimates. */
export function estimateNote(estimate: Estimate, spreads: Spreads): Note {
  const reports = "Reports are not the truth: countries revise them, and the IEA puts many at several times as much.";
  const message = {
    best: `The best estimate follows countries’ own reports, scaled by production between and beyond them. ${reports}`,
    calibrated: `This rests on national reports. ${reports}`,
    fitted: `Two factors for the whole world are a rough guide to one country: ${describeSpread(spreads, "fitted")}.`,
    tier1: `Tier 1 is a screening figure, and over twice what reports imply for the world: ${describeSpread(spreads, "tier1")}.`,
    iea: "The IEA’s own estimate covers only some countries and years in this data.",
  }[estimate];
  return {code: `${estimate}-estimate`, message};
}

export const EMEP_NOTE: Note = {
  code: "emep-tier1",
  message: "EMEP Tier 1 is one European factor on every tonne, with no abatement. Read it as an order of magnitude.",
};
