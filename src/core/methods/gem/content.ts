import {factorGrid, factorList, type Read} from "../../model/factor.js";
import {SOURCES} from "../../model/sources.js";
import type {Rank} from "../ipcc/closed-mine.js";
import {GAS, gasMass} from "../ipcc/gas.js";

/** Fitted to the tracker's own column of estimates, which they give back to within its rounding. */
export const ISOTHERMS = factorGrid(
  {
    id: "gas-content",
    title: "Gas content with depth",
    source: SOURCES.gem,
    grade: "derived",
    columns: {most: "V, the most gas that the coal can hold", half: "L, the depth at which it holds half of V"},
  },
  {
    anthracite: {label: "anthracite", cells: {most: {value: 33.6, unit: "m³/t"}, half: {value: 194, unit: "m"}}},
    bituminous: {label: "bituminous", cells: {most: {value: 23.1, unit: "m³/t"}, half: {value: 339, unit: "m"}}},
    subbituminous: {
      label: "sub-bituminous and lignite",
      cells: {most: {value: 9.8, unit: "m³/t"}, half: {value: 585, unit: "m"}},
    },
  },
);

export const RELEASE = factorList(
  {
    id: "gas-release",
    title: "Gas released, as a multiple of the gas in the mined coal",
    source: SOURCES.gem,
    grade: "secondary",
  },
  {underground: {label: "underground", value: 1.6}, surface: {label: "surface", value: 1.5}},
);

/** The methane in a seam at a depth in m, in m³/t. */
export function seamContent(rank: Rank, depth: number, read: Read): number {
  const {most, half} = ISOTHERMS.of[rank];
  return (read(most) * depth) / (read(half) + depth);
}

/** Methane in t, from coal in t that is mined at a depth in m. */
export function contentMethane(method: keyof typeof RELEASE.of, coal: number, rank: Rank, depth: number, read: Read) {
  if (coal === 0) return 0;
  const released = seamContent(rank, depth, read) * read(RELEASE.of[method]);
  return gasMass(coal, released, read(GAS.of.density));
}
