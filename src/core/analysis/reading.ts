import {sum} from "d3-array";
import type {SobolIndex} from "./sobol-indices.js";

/** Sampling error can carry an index slightly outside 0 to 1. */
export function percentOf(share: number): string {
  const percent = Math.min(100, Math.round(share * 100));
  return `${percent < 1 ? "under 1" : percent}\u00a0%`;
}

const list = new Intl.ListFormat("en-GB");

/** Below this total index, a variable is not worth knowing better. */
const NEGLIGIBLE = 0.01;

type Ranked = SobolIndex & {label: string};

interface Studied {
  readonly sobol: Record<string, SobolIndex>;
  readonly variables: Record<string, {label: string}>;
}

/** A study's variables with their indices, the most important first. */
export function rankingOf({sobol, variables}: Studied): (Ranked & {name: string})[] {
  const all = Object.entries(sobol).map(([name, index]) => ({...index, name, label: variables[name]!.label}));
  return all.sort((a, b) => b.total - a.total);
}

/** Whether the sample is too small to say which of two variables matters more. */
export const areTied = (top: SobolIndex, next: SobolIndex) => top.totalInterval[0] <= next.totalInterval[1];

function leaderSentences(top: Ranked, next: Ranked): string[] {
  if (areTied(top, next)) {
    return [
      `“${top.label}” and “${next.label}” matter about equally. They cause ${percentOf(top.first)} and ${percentOf(next.first)} of the uncertainty.`,
    ];
  }
  const alone = `“${top.label}” matters most. It causes ${percentOf(top.first)} of the uncertainty.`;
  if (top.total - top.first < 0.05) return [alone];
  return [alone, `Together with other inputs, it has a part in ${percentOf(top.total)}.`];
}

/** Says in words what Sobol indices mean. */
export function readIndices(indices: readonly Ranked[]): string {
  const ranked = indices.toSorted((a, b) => b.total - a.total);
  const [top, next] = ranked;
  if (!top) return "The result does not change over these ranges.";
  if (!next) return `Only “${top.label}” varies, so it causes all the uncertainty.`;
  const sentences = leaderSentences(top, next);
  const interactions = 1 - sum(indices, ({first}) => first);
  if (interactions >= 0.1) sentences.push(`Inputs that act together cause ${percentOf(interactions)} of it.`);
  const idle = ranked.filter(({totalInterval}) => totalInterval[1] < NEGLIGIBLE).map(({label}) => `“${label}”`);
  const names = idle.length > 2 ? `${idle.length} of the others` : list.format(idle);
  if (idle.length) sentences.push(`The uncertainty of ${names} has almost no effect.`);
  return sentences.join(" ");
}
