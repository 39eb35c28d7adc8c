import fc from "fast-check";
import {expect, test} from "vitest";
import {totalOf} from "../../../src/core/mines/allocation.js";
import {markAbsent, matchReports} from "../../../src/core/mines/matching.js";
import {applyRules} from "../../../src/core/mines/rules.js";
import {matched, mine, WHOLE} from "../../support/mines.js";
import {SEEDED} from "../../support/scenarios.js";

const rounded = (kt) => Number(kt.toFixed(6));

/** Each mine's rule and kt, and then the gas that is not traced. */
function outcome(mines, matches = []) {
  const {findings, untraced} = applyRules(mines, matches, WHOLE);
  const said = (found) => (found ? `${found.basis} ${rounded(totalOf(found.kt))}` : "none");
  return [...mines.map((each) => said(findings.get(each))), rounded(untraced)];
}

const chinese = (name, rating, more) => mine(name, {country: "CHN", rating, ...more});
const kazakh = (name, more) => mine(name, {country: "KAZ", basin: "Karaganda", ...more});

test("a register's report comes before the tracker's, and a report of zero is a report", () => {
  const quoted = (kt) => ({trackerReport: {kt, year: 2024}});
  const mines = [
    mine("a", quoted(50)),
    mine("b", {...quoted(0), notInRegister: true}),
    chinese("c", "low", quoted(30)),
  ];
  expect(outcome(mines, [matched("a", 7)])).toEqual(["reported 7", "reported 0", "reported 30", 0]);
});

test("the order shares Karaganda's gas by factor and output, among the mines that it names", () => {
  // 100 kt from 10 Mt. Kostenko is not named, and the others share 80 kt as 4 × 39 to 4 × 53.
  const mines = [kazakh("Lenin", {output: 4}), kazakh("Shakhtinskaya", {output: 4}), kazakh("Kostenko", {output: 2})];
  expect(outcome(mines)).toEqual(["kazakh-order 33.913043", "kazakh-order 46.086957", "country-factor 20", 0]);
});

test("a low-gas rating gives 2 kg/t up to 14.1 kt, and the gas that it frees goes to no other mine", () => {
  const mines = [chinese("large", "low", {output: 8}), chinese("small", "low"), chinese("gassy", "high")];
  expect(outcome(mines)).toEqual(["low-gas-rating 14.1", "low-gas-rating 2", "country-factor 10", 73.9]);
});

test("a low-gas rating never raises a surface mine above the average", () => {
  expect(outcome([chinese("pit", "low", {type: "surface"})])).toEqual(["country-factor 1", 0]);
});

test("a mine that is missing from a register stays under its threshold", () => {
  const absent = (more) => outcome([mine("a", {notInRegister: true, ...more})]);
  expect(absent({})).toEqual(["below-threshold 0.7", 9.3]);
  expect(absent({output: 0.05})).toEqual(["below-threshold 0.5", 0]);
  expect(absent({country: "AUS"})).toEqual(["below-threshold 3.57", 6.43]);
});

test("a mine is spared where an unmatched report could be its own, or no register covers it", () => {
  const reports = [{country: "USA", name: "Elm", kt: 9, place: {latitude: 40, longitude: -80.1}}];
  const far = {latitude: 45};
  const mines = [
    mine("Elm North"),
    mine("Elm South"),
    mine("Far", far),
    mine("Pit", {...far, type: "surface"}),
    mine("Gum", {country: "AUS"}),
  ];
  const marked = markAbsent(mines, reports, matchReports(reports, mines));
  expect(marked.filter(({notInRegister}) => notInRegister).map(({name}) => name)).toEqual(["Far"]);
});

test("ratings only move gas to the untraced part, and a plume changes nothing", () => {
  const any = fc.record({
    type: fc.constantFrom("underground", "surface", "mixed", "unknown"),
    output: fc.integer({min: 1, max: 3000}).map((n) => n / 100),
    rating: fc.constantFrom(undefined, "low", "high", "outburst"),
    plume: fc.boolean(),
  });
  const apply = (list) => {
    const mines = list.map((each, i) => mine(`${i}`, {country: "CHN", ...each}));
    const {findings, untraced} = applyRules(mines, [], WHOLE);
    return {kt: mines.map((each) => totalOf(findings.get(each).kt)), untraced};
  };
  const property = fc.property(fc.array(any, {minLength: 1, maxLength: 8}), (list) => {
    const rated = apply(list);
    const plain = apply(list.map(({type, output}) => ({type, output})));
    const freed = plain.kt.map((kt, i) => kt - rated.kt[i]);
    expect(rated.untraced).toBeCloseTo(freed.reduce((a, b) => a + b));
    for (const [i, {rating}] of list.entries()) {
      if (rating === "low") expect(rated.kt[i]).toBeLessThan(Math.min(14.1, plain.kt[i]) + 1e-9);
      else expect(freed[i]).toBe(0);
    }
  });
  fc.assert(property, SEEDED);
});
