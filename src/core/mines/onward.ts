import {GAS} from "../methods/ipcc/gas.js";
import {isKey} from "../model/value.js";
import type {MineRow} from "./rows.js";

/** A mine's coal in t and its depth in m, as the methane models name them. One of both or unknown type is half each. */
export function siteOf({type, output_mt, depth_m}: MineRow): Record<string, number> | undefined {
  if (isKey(output_mt) || !output_mt) return undefined;
  const coal = Math.round(output_mt * 1e6);
  const deep = (name: string) => (isKey(depth_m) ? {} : {[name]: depth_m});
  if (type === "surface") return {surface: coal, ...deep("overburden")};
  if (type === "underground") return {underground: coal, ...deep("depth")};
  return {underground: coal / 2, surface: coal / 2, ...deep("depth")};
}

/** The inputs with which the `methane` model gives this mine's own figure. */
export function methaneInputsOf(mine: MineRow): Record<string, number> | undefined {
  const site = siteOf(mine);
  const {underground_kt, surface_kt} = mine;
  if (!site || isKey(underground_kt) || isKey(surface_kt)) return undefined;
  const factor = (name: string, kt: number, coal?: number) =>
    coal ? {[name]: Number(((kt * 1e6) / coal / GAS.of.density.value).toPrecision(6))} : {};
  return {
    ...site,
    ...factor("ownUnderground", underground_kt, site.underground),
    ...factor("ownSurface", surface_kt, site.surface),
  };
}
