import {published} from "../model/factor.js";
import {siteMethane} from "./baseline.js";
import type {Plan} from "./inputs.js";
import type {Measure} from "./measures.js";
import {applyMeasures} from "./package.js";
import {mineFlows} from "./streams.js";

/** Regulation (EU) 2024/1787, article 22: t of methane vented per kt of coal, from the start of each year. */
export const VENTING_LIMITS = [
  {year: 2027, limit: 5},
  {year: 2031, limit: 3},
] as const;

/**
 * An underground mine against the limits. All the gas of mining that no measure takes counts as vented: what is drained
 * may not be vented at all. Undefined without underground coal.
 */
export function euRule(plan: Plan, measures: readonly Measure[]) {
  if (!plan.underground) return undefined;
  const {undergroundMining} = siteMethane(plan, published);
  const atMine = mineFlows({undergroundMining, undergroundPost: 0, surfaceMining: 0, surfacePost: 0});
  const {avoided} = applyMeasures(measures, atMine, {gwp: null, gas: 0, pollution: 0});
  const perKt = (tonnes: number) => (tonnes / plan.underground) * 1000;
  const released = perKt(undergroundMining);
  const vented = perKt(Math.max(0, undergroundMining - avoided));
  return {
    released,
    ventsDrainage: !measures.some(({stream}) => stream === "drainage"),
    vented,
    limits: VENTING_LIMITS.map(({year, limit}) => ({
      year,
      limit,
      met: vented <= limit,
      /** The % of the mining gas that must be captured and burnt. */
      captureNeeded: Math.max(0, 100 * (1 - limit / released)),
    })),
  };
}
