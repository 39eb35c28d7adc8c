import {rollups, sum} from "d3-array";
import {GWP} from "../src/core/methods/ipcc/gas.js";
import type {MineReport} from "../src/core/mines/mine.js";
import {readTable} from "../src/io/table/read.js";
import {amount, checkUnique, degrees, name, oneOf, optional, readRecords, text, type Parser} from "./schema.js";

const BLANK = /^\s*-?\s*$/;

/** In t CO2e. No facility comes near the limit. */
const equivalent = optional(BLANK, amount(1e8));

const GHGRP = {
  id: ["Facility Id", name],
  name: ["Facility Name", name],
  latitude: ["Latitude", degrees(90)],
  longitude: ["Longitude", degrees(180)],
  co2e: ["Underground Coal Mines", equivalent],
  methane: ["Methane (CH4) emissions", equivalent, "if there"],
} as const;

/**
 * Underground coal mines in the US EPA's Greenhouse Gas Reporting Program, which weighs methane by AR4. A mine's
 * column can hold other gases too, so it never counts for more than its facility's methane.
 */
export async function readGhgrp(bytes: Uint8Array): Promise<MineReport[]> {
  const records = readRecords(await readTable(bytes), GHGRP).filter(({co2e}) => co2e !== null);
  checkUnique(records, ({id}) => `facility ${id}`);
  return records.map(({id, name, latitude, longitude, co2e, methane}) => ({
    country: "USA",
    facility: id,
    name,
    kt: Math.min(co2e!, methane ?? Infinity) / GWP.of.AR4.value / 1000,
    place: {latitude, longitude},
  }));
}

const STATES = {
  NSW: "New South Wales",
  QLD: "Queensland",
  SA: "South Australia",
  TAS: "Tasmania",
  VIC: "Victoria",
  WA: "Western Australia",
  NT: "Northern Territory",
};

/** The register counts whole tonnes, so a comma before three digits is never a decimal mark. */
const wholeTonnes: Parser<number | null> = (cell) =>
  equivalent(/^\d{1,3}(,\d{3})+$/.test(String(cell)) ? String(cell).replaceAll(",", "") : cell, ".");

const SAFEGUARD = {
  name: ["Facility name", name],
  state: ["State/Territory of operation", oneOf(STATES)],
  industry: ["ANZSIC", text],
  co2e: ["GHG Methane", wholeTonnes],
} as const;

/** Coal mines under Australia's Safeguard Mechanism, which weighs by AR5. One that changed hands has a row for each owner. */
export async function readSafeguard(bytes: Uint8Array): Promise<MineReport[]> {
  const isCoal = (cell: unknown) => /^coal mining/i.test(String(cell));
  const records = readRecords(await readTable(bytes), SAFEGUARD, ({cells}) => cells.some(isCoal));
  return rollups(
    records.filter(({industry, co2e}) => isCoal(industry) && co2e !== null),
    (rows): MineReport => ({
      country: "AUS",
      name: rows[0]!.name,
      kt: sum(rows, ({co2e}) => co2e) / GWP.of.AR5.value / 1000,
      place: {state: rows[0]!.state},
    }),
    ({name, state}) => `${name} ${state}`,
  ).map(([, report]) => report);
}
