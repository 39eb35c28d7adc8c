// Made-up mines.
import {mineRow} from "../../src/core/mines/rows.js";
import {KNOWN_MINE_SPREADS} from "../../src/core/mines/trials.js";

export const mine = (name, more = {}) => ({
  ...{id: name, name, country: "USA", operating: true, type: "underground", output: 1, depth: 300},
  ...{otherNames: "", owner: "", basin: "", state: "", latitude: 40, longitude: -80, ...more},
});

export const rowOf = (listed, kt = null) =>
  mineRow(listed, {kt, basis: "country-factor", report: null}, {spreads: KNOWN_MINE_SPREADS, year: 2023});

/** A report for the mines whose ids are joined by a plus. */
export const matched = (id, kt) => ({report: {country: "USA", name: id, kt, year: 2023}, ids: id.split("+")});

/** 10 kg/t underground, and 1 at the surface. */
export const WHOLE = {
  row: {production_mt: 50, underground_mt: 10, surface_mt: 40},
  methane: {underground: 100, surface: 40},
};
