// Formats that have no row of headings, and are known by their shape.
import {parseStamp} from "../table/dates.js";
import type {Row} from "../table/read.js";
import {stampFrom, type Layout} from "./layout.js";

const HOUR = 3_600_000;
const isWhole = (cell: unknown) => /^-?\d+$/.test(String(cell));

function epw(rows: readonly Row[]): Layout | undefined {
  const first = rows.findIndex(({cells}, i) => i < 20 && String(cells[0]).toUpperCase() === "DATA PERIODS");
  if (first < 0) return undefined;
  const hourly = stampFrom([0, 1, 2, 3]);
  const several = Number(rows[first]!.cells[2]) > 1;
  return {
    format: "EnergyPlus EPW",
    rows: rows.slice(first + 1),
    // With several readings an hour, the minute says where in that hour each one ends.
    stamp(cells) {
      const stamp = hourly(cells);
      return stamp && several ? {...stamp, clock: stamp.clock! + Number(cells[4]) * 60_000} : stamp;
    },
    timeColumn: 0,
    speed: {index: 21, label: "field 22", unit: "m/s"},
    gusts: [],
    height: 10,
    typicalYear: true,
  };
}

function isdLite(rows: readonly Row[]): Layout | undefined {
  const stamp = stampFrom([0, 1, 2, 3]);
  const {cells} = rows[0]!;
  if (cells.length !== 12 || !cells.every(isWhole) || !stamp(cells)) return undefined;
  const speed = {index: 8, label: "field 9", unit: "m/s", scale: 0.1} as const;
  return {format: "NOAA ISD-Lite", rows, stamp, timeColumn: 0, speed, gusts: [], height: null};
}

/** Meteostat's bulk files: date, hour, then eleven measurements, with the wind in km/h. */
function meteostat(rows: readonly Row[]): Layout | undefined {
  const {cells} = rows[0]!;
  if (cells.length !== 13 || !/^\d{4}-\d\d-\d\d$/.test(String(cells[0])) || !isWhole(cells[1])) return undefined;
  return {
    format: "Meteostat",
    rows,
    stamp(row) {
      const date = parseStamp(String(row[0]));
      return date && isWhole(row[1]) ? {...date, clock: Number(row[1]) * HOUR} : undefined;
    },
    timeColumn: 0,
    speed: {index: 8, label: "field 9 (wspd)", unit: "km/h"},
    gusts: [{index: 9, unit: "km/h"}],
    height: null,
  };
}

export const fixedLayout = (rows: readonly Row[]) => epw(rows) ?? isdLite(rows) ?? meteostat(rows);
