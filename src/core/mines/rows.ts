import {KZ_DENSITY, KZ_MINES, KZ_MINING} from "../methods/basins/karaganda.js";
import {gasMass} from "../methods/ipcc/gas.js";
import type {Value} from "../model/value.js";
import type {Split} from "../national/fitted.js";
import {ABATABLE} from "./abatable.js";
import {both, totalOf, weighted} from "./allocation.js";
import type {ListedMine} from "./mine.js";
import type {MineSpreads} from "./trials.js";

export const MINE_BASES = {
  reported: "Own report",
  "shared-report": "Part of a joint report",
  "country-factor": "National average",
  none: "No figure",
};

/** One mine in the latest year. The names, in this order, are the columns of `coalscope mines`. */
export type MineRow = {
  /** The tracker's. Where it gives one id to several rows, the later ones end in -2, -3. */
  id: string;
  name: string;
  country: string;
  type: ListedMine["type"];
  depth_m: Value;
  output_mt: Value;
  ch4_kt: Value;
  ch4_basis: keyof typeof MINE_BASES;
  reported_kt: Value;
  abatable_kt: Value;
  latitude: Value;
  longitude: Value;
  /** The range that holds 80 % of mines' reports. A report has none. */
  ch4_low_kt: Value;
  ch4_high_kt: Value;
  underground_kt: Value;
  surface_kt: Value;
  output_basis: "production" | "capacity" | "";
  depth_basis: "exact" | "estimate" | "";
  /** The facility's name in its register. */
  reported_as: string;
  /** By Kazakhstan's order 280-ө, for the Karaganda basin: mining gas before any is captured. */
  kz_order_m3_per_t: Value;
  kz_order_kt: Value;
  status: "operating" | "mothballed";
  basin: string;
  other_names: string;
};

/** What is found of a mine's methane, in kt. */
export interface Finding {
  readonly kt: Split | null;
  readonly report: {readonly name: string; readonly shared: boolean} | null;
}

/** A Karaganda mine's row in the order's Table 2, or the basin's mean where it has none. */
export function orderRowOf({country, type, basin, name}: Pick<MineRow, "country" | "type" | "basin" | "name">) {
  if (country !== "KAZ" || type !== "underground" || basin !== "Karaganda") return undefined;
  const rows = Object.keys(KZ_MINES) as (keyof typeof KZ_MINES)[];
  return rows.find((row) => name.toLowerCase().includes(row)) ?? "karaganda";
}

function basisOf({kt, report}: Finding): MineRow["ch4_basis"] {
  if (!kt) return "none";
  if (!report) return "country-factor";
  return report.shared ? "shared-report" : "reported";
}

function outputBasis({output, outputIsCapacity}: ListedMine): MineRow["output_basis"] {
  if (output === null) return "";
  return outputIsCapacity ? "capacity" : "production";
}

function depthBasis({depth, depthEstimated}: ListedMine): MineRow["depth_basis"] {
  if (depth === null) return "";
  return depthEstimated ? "estimate" : "exact";
}

/** In kt, from the order's factor in m³/t. */
function byOrder({output}: ListedMine, factor: number | undefined): Value {
  if (!factor) return "NA";
  return output === null ? "NE" : gasMass(output * 1000, factor, KZ_DENSITY.of.ch4.value);
}

export function mineRow(mine: ListedMine, {kt, report}: Finding, spreads: MineSpreads): MineRow {
  const bound = (end: 0 | 1) => {
    const multiples = both((method) => spreads[method].range[end]);
    return kt && !report ? weighted(kt, multiples) : "NE";
  };
  const order = orderRowOf(mine);
  const factor = order && KZ_MINING.of[order].default.value;
  return {
    id: mine.id,
    name: mine.name,
    country: mine.country,
    type: mine.type,
    depth_m: mine.depth ?? "NE",
    output_mt: mine.output ?? "NE",
    ch4_kt: kt ? totalOf(kt) : "NE",
    ch4_basis: basisOf({kt, report}),
    reported_kt: kt && report ? totalOf(kt) : "NE",
    abatable_kt: kt ? weighted(kt, ABATABLE) : "NE",
    latitude: mine.latitude ?? "NE",
    longitude: mine.longitude ?? "NE",
    ch4_low_kt: bound(0),
    ch4_high_kt: bound(1),
    underground_kt: kt?.underground ?? "NE",
    surface_kt: kt?.surface ?? "NE",
    output_basis: outputBasis(mine),
    depth_basis: depthBasis(mine),
    reported_as: report?.name ?? "",
    kz_order_m3_per_t: factor ?? "NA",
    kz_order_kt: byOrder(mine, factor),
    status: mine.operating ? "operating" : "mothballed",
    basin: mine.basin,
    other_names: mine.otherNames,
  };
}
