import {ticks} from "d3";
import type {Range} from "../../core/model/factor.js";
import {formatNumber} from "../../core/model/format.js";
import {COLOURS} from "./colours.js";

/** Options that every plot starts from. */
export const PLOT = {
  style: {fontSize: "12px", fontFamily: "inherit", overflow: "visible"},
  marginTop: 26,
  marginBottom: 38,
};

/** Makes a label readable over lines and grids. */
export const HALO = {fill: COLOURS.ink, stroke: COLOURS.paper, strokeWidth: 3} as const;

export const axisLabel = (label: string, unit: string) => (unit ? `${label} (${unit})` : label);

export const tickFormat = (value: number) => formatNumber(value).replace(/^1×/, "");

/** Whole powers of ten around the positive values, at most `decades` of them; undefined where none is positive. */
export function logDomain(values: readonly number[], decades = 12): Range | undefined {
  const logs = values.filter((value) => value > 0).map(Math.log10);
  if (!logs.length) return undefined;
  const high = Math.floor(Math.max(...logs)) + 1;
  return [10 ** Math.max(Math.ceil(Math.min(...logs)) - 1, high - decades), 10 ** high];
}

/**
 * A log scale with ticks at powers of ten, as many as fit. Such a scale has no place for zero, so `withZero` adds one
 * at its low end, with its own label.
 */
export function logScale([from, to]: Range, mostTicks: number, withZero = false) {
  const low = Math.round(Math.log10(from));
  const high = Math.round(Math.log10(to));
  const stride = Math.ceil((high - low + 1) / Math.max(2, mostTicks - Number(withZero)));
  const powers = Array.from({length: Math.floor((high - low) / stride) + 1}, (_, i) =>
    Number(`1e${high - i * stride}`),
  );
  const zero = Number(`1e${low - stride}`);
  return {
    type: "log",
    domain: [withZero ? zero : from, to],
    ticks: withZero ? [...powers, zero] : powers,
    tickFormat: (value: number) => (value === zero ? "zero" : tickFormat(value)),
    clamp: true,
  } as const;
}

/** A margin in px that fits the widest of some labels. */
export const marginFor = (labels: readonly string[]) => 14 + 6.6 * Math.max(...labels.map(({length}) => length));

/** Round ticks for a linear x axis `width` px wide, as many as their labels leave room for. */
export function xTicks([low, high]: Range, width: number): number[] {
  const all = ticks(low, high, width / 70);
  const stride = Math.ceil((all.length * marginFor(all.map(tickFormat))) / width);
  return all.filter((_, i) => i % Math.max(1, stride) === 0);
}
