import {mixOf} from "../../src/core/national/mix.js";

export const mine = (type, depth, output = 1) => ({type, depth, output});
export const report = (year, kt, closed = "NO") => ({year, kt, closed, underground: "NE", surface: "NE"});
export const country = (mines, tonnages, more = {}) => ({
  code: "AAA",
  name: "A",
  mix: mixOf(mines),
  mixAssumed: false,
  vintage: null,
  production: tonnages.map((mt, i) => ({year: 2000 + i, mt, interpolated: false})),
  reports: [],
  iea: [],
  pm10: [],
  ...more,
});
export const HALVES = [mine("underground", 400), mine("surface", null)];
