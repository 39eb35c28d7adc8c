import {KZ_DENSITY, KZ_MINING} from "../methods/basins/karaganda.js";
import {gasMass} from "../methods/ipcc/gas.js";
import type {Value} from "../model/value.js";
import {ABATABLE} from "./abatable.js";
import {both, totalOf, weighted} from "./allocation.js";
import type {GasRating, ListedMine} from "./mine.js";
import {ceilingOf, orderRowOf, type Basis, type Finding} from "./rules.js";
import type {MineSpreads} from "./trials.js";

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
  ch4_basis: Basis;
  reported_kt: Value;
  abatable_kt: Value;
  latitude: Value;
  longitude: Value;
  /** The range that holds 80 % of mines' reports. A report has none, and a rule's ceiling cuts it short. */
  ch4_low_kt: Value;
  ch4_high_kt: Value;
  underground_kt: Value;
  surface_kt: Value;
  output_basis: "production" | "capacity" | "";
  depth_basis: "exact" | "estimate" | "";
  /** The facility's name in its register. It is empty for a report that the tracker quotes. */
  reported_as: string;
  /** By Kazakhstan's order 280-ө, for the Karaganda basin: mining gas before any is captured. */
  kz_order_m3_per_t: Value;
  kz_order_kt: Value;
  /** An unlisted mine is only in the earlier tracker. */
  status: "operating" | "mothballed" | "unlisted";
  basin: string;
  other_names: string;
  gas_rating: GasRating | "";
  /** Null where the tracker does not say. */
  plume_seen: boolean | null;
  /** The year that the figure is for, or in which its financial year starts. */
  ch4_year: Value;
};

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

function statusOf({operating, unlisted}: ListedMine): MineRow["status"] {
  if (unlisted) return "unlisted";
  return operating ? "operating" : "mothballed";
}

/** The rows as cells under their columns' names. */
export function mineTable(mines: readonly MineRow[], columns: readonly string[]) {
  const cellOf = (value: MineRow[keyof MineRow]) => (typeof value === "boolean" ? String(value) : value);
  return {columns, rows: mines.map((mine) => Object.values(mine).map(cellOf))};
}

export function mineRow(
  mine: ListedMine,
  {kt, basis, report}: Finding,
  {spreads, year}: {spreads: MineSpreads; year: number},
): MineRow {
  const bound = (end: 0 | 1) => {
    const multiples = both((method) => spreads[method].range[end]);
    return kt && !report ? Math.min(weighted(kt, multiples), ceilingOf(basis, mine.country)) : "NE";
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
    ch4_basis: basis,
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
    status: statusOf(mine),
    basin: mine.basin,
    other_names: mine.otherNames,
    gas_rating: mine.rating ?? "",
    plume_seen: mine.plume ?? null,
    ch4_year: kt ? (report?.year ?? year) : "NE",
  };
}
