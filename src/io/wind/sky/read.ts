// Reads the direction, cloud and ceiling of each row. Nothing here refuses a file, since the dust of a pile needs none of them.
import {min} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {columnName, type Column} from "../../table/mapping.js";
import type {Row} from "../../table/read.js";
import {failedCheck} from "../flags.js";
import type {Preset} from "../presets.js";
import {skyUnitOpen, skyUnread} from "../remarks.js";
import {cellReader, layersIn, numberIn, type SkyRole} from "./cells.js";

/** A column is not read if more than this share of its readings are not understood. */
const MOST_UNREAD = 0.2;

/** A layer is a ceiling if it covers more than half of the sky. */
const HALF_THE_SKY = 5;

/** Where the wind comes from, in degrees, for its eastward and northward components. */
export const directionOf = (u: number, v: number) => (u || v ? (180 + (Math.atan2(u, v) * 180) / Math.PI) % 360 : NaN);

/** The step to which directions were rounded, where they show one. */
function stepOf(directions: Float64Array, inPoints: boolean): number | undefined {
  const used = [...new Set(directions)].filter((direction) => direction >= 0);
  const fits = (step: number) => used.every((each) => Math.abs(each - step * Math.round(each / step)) <= 0.5);
  const step = [45, 30, 22.5].find((each) => used.length >= 270 / each && fits(each));
  if (step) return step;
  if (inPoints) return 22.5;
  return fits(10) ? 10 : undefined;
}

/** The ceiling that a cell of cloud layers gives, in m. */
function ceilingIn(text: string): number {
  const layers = layersIn(text);
  const thick = layers.filter(({cloud}) => cloud > HALF_THE_SKY);
  if (thick.length) return min(thick, ({base}) => base) ?? NaN;
  return layers.length ? Infinity : NaN;
}

/** For each row, the least or the greatest of the readings that several columns have. */
function across(columns: readonly Float64Array[], pick: (...values: number[]) => number): Float64Array | undefined {
  if (columns.length < 2) return columns[0];
  return columns[0]!.map((_, row) => {
    const known = columns.map((column) => column[row]!).filter((value) => value >= 0);
    return known.length ? pick(...known) : NaN;
  });
}

function once(read: (text: string) => number | undefined) {
  const known = new Map<string, number | undefined>();
  return (text: string) => {
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
}

export function skyOf(rows: readonly Row[], columns: readonly Column[], preset: Preset, missing?: string) {
  const remarks: Note[] = [];
  const {decode = (text: string) => text, directionIn, hasBases} = preset.sky ?? {};
  const having = (role: string) => [...columns.keys()].filter((i) => columns[i]!.role === role);
  const textsOf = (index: number) => rows.map(({cells}) => String(cells[index] ?? ""));

  function read(role: SkyRole, index: number, cut = decode, unit = columns[index]!.unit): Float64Array {
    const texts = textsOf(index);
    const readCell = cellReader(role, unit, [...new Set(texts)].slice(0, 1000).map(cut));
    // The user's code for a missing speed can be a real direction, as 99 is.
    const valueOf = once((text) => readCell(cut(text)) ?? (text === missing ? NaN : undefined));
    const hasFailed = failedCheck(index, columns, preset);
    const values = Float64Array.from(texts, (text, i) => (hasFailed(rows[i]!) ? NaN : (valueOf(text) ?? NaN)));
    const unread = texts.filter((text) => valueOf(text) === undefined);
    const known = values.reduce((count, value) => count + Number(value >= 0), 0);
    if (unread.length <= MOST_UNREAD * (unread.length + known)) return values;
    const column = columnName(columns, index);
    const needsUnit = unit === undefined && numberIn(unread[0]!) !== undefined;
    remarks.push(
      needsUnit ? skyUnitOpen({column, number: index + 1, role}) : skyUnread({column, role, example: unread[0]!}),
    );
    return values.fill(NaN);
  }

  function directions() {
    const [own] = having("direction");
    const [speed] = having("speed");
    if (own === undefined) {
      const canShare = directionIn && speed !== undefined;
      return canShare ? {directions: read("direction", speed, directionIn, "degrees"), directionStep: 10} : {};
    }
    const values = read("direction", own);
    const inPoints = textsOf(own).some((text, i) => values[i]! >= 0 && !/\d/.test(text));
    return {directions: values, directionStep: stepOf(values, inPoints)};
  }

  const clouds = having("cloud").map((index) => read("cloud", index));
  const heights = having("ceiling").map((index, k, {length}) => {
    const layer = hasBases ? clouds.at(k - length) : undefined;
    return read("ceiling", index).map((height, row) => (layer && layer[row]! <= HALF_THE_SKY ? Infinity : height));
  });
  const withinCloud = (heights.length ? [] : having("cloud")).map((index) =>
    Float64Array.from(textsOf(index).map(once(ceilingIn)), Number),
  );
  const ceilings = [...heights, ...withinCloud.filter((column) => column.some(Number.isFinite))];
  return {...directions(), cloud: across(clouds, Math.max), ceilings: across(ceilings, Math.min), remarks};
}
