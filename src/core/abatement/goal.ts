import type {Plan} from "./inputs.js";
import {nationalStart} from "./national-start.js";
import type {Outlook} from "./outlook.js";

/** The Global Methane Pledge: 30 % below 2020 by 2030. */
export const PLEDGE = {target: 30, since: 2020, by: 2030};

/** A plan's target, in t a year. */
export interface Goal {
  /** A country's base year, and the emission then. */
  readonly since?: number;
  readonly reference: number;
  readonly level: number;
  /** The cut from today's emission that reaches the level. */
  readonly needed: number;
}

/** The target counts from today's `total`, unless the plan names a base year for which there is a figure. */
export function goalOf(plan: Plan, total: number, country?: Outlook): Goal {
  const history = country && plan.pollutant === "methane" ? nationalStart(plan.estimate, country).history : [];
  const base = history.slice(0, -1).find(([year]) => year === plan.since);
  const reference = base ? base[1] * 1e3 : total;
  const level = reference * (1 - plan.target / 100);
  const needed = base ? Math.max(0, total - level) : (total * plan.target) / 100;
  return {since: base?.[0] ?? country?.year, reference, level, needed};
}

/** Whether avoiding so many t a year reaches the goal, allowing for rounding. */
export const reaches = (goal: Goal, avoided: number): boolean => avoided >= goal.needed * (1 - 1e-8);
