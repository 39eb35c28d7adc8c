import {expect, test} from "vitest";
import {withFormerStates} from "../../../src/core/national/former-states.js";
import {nationalSeries} from "../../../src/core/national/series.js";
import {country, HALVES, mine, report} from "../../support/countries.js";

const PITS = [mine("surface", null)];
const DEEP = [mine("underground", 600)];

const mining = (code, mines, coal, reports = []) =>
  country(mines, [], {code, reports, production: Object.entries(coal).map(([year, mt]) => ({year: Number(year), mt}))});

const former = (code, coal) => ({...mining(code, HALVES, coal), mixAssumed: true});

function firstRows(countries, states) {
  const formerStates = Object.fromEntries(Object.entries(states).map(([code, successors]) => [code, {successors}]));
  return Object.fromEntries(withFormerStates(countries, formerStates).map((one) => [one.code, nationalSeries(one)[0]]));
}

const DEEP_HEIR = mining("AAA", DEEP, {1992: 10, 2020: 10}, [report(1992, 200), report(2020, 10)]);
const PIT_HEIR = mining("BBB", PITS, {1992: 30, 2020: 5}, [report(2020, 10)]);

test("a former state takes its successors' first factors and their mix, weighted by their coal", () => {
  const {OLD} = firstRows([former("OLD", {1991: 80}), DEEP_HEIR, PIT_HEIR], {OLD: ["AAA", "BBB", "ZZZ"]});
  // (10 Mt × 20 kg/t + 30 Mt × 2 kg/t) ÷ 40 Mt = 6.5 kg/t
  expect(OLD).toMatchObject({
    ch4_best_kt: 520,
    ch4_calibrated_kt: 520,
    ch4_best_basis: "successors",
    ch4_reported_kt: "NE",
    underground_mt: 20,
    mix_basis: "mines",
  });
  expect(OLD.ch4_kt).toBeCloseTo((20 * 29 + 60 * 1.3) * 0.67, 9);
});

test("a successor may itself have split, and two states may have joined", () => {
  const countries = [former("OLD", {1990: 4}), former("TWO", {1990: 1}), former("MID", {1991: 2}), DEEP_HEIR];
  const rows = firstRows(countries, {OLD: ["MID", "AAA"], TWO: ["AAA"], MID: ["AAA"]});
  expect([rows.OLD, rows.TWO, rows.MID].map((row) => row.ch4_best_kt)).toEqual([80, 20, 40]);
});

test("without a successor that reports, a former state keeps the fitted factors", () => {
  const countries = [former("OLD", {1991: 10}), former("END", {1991: 10}), mining("CCC", PITS, {1992: 1})];
  const {OLD, END} = firstRows(countries, {OLD: ["CCC"], END: ["ZZZ"]});
  expect(OLD).toMatchObject({ch4_best_basis: "fitted", ch4_calibrated_kt: "NE"});
  expect(OLD.ch4_best_kt).toBeCloseTo(9.4, 9);
  expect(END).toMatchObject({ch4_best_basis: "fitted", mix_basis: "assumed"});
});
