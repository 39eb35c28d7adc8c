import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {ABATABLE} from "../../../src/core/mines/abatable.js";
import {allocate, totalOf} from "../../../src/core/mines/allocation.js";
import {matchReports} from "../../../src/core/mines/matching.js";
import {methaneInputsOf} from "../../../src/core/mines/onward.js";
import {searcher} from "../../../src/core/mines/search.js";
import {holdingHalf} from "../../../src/core/mines/wording.js";
import {run} from "../../../src/core/run.js";
import {matched, mine, rowOf, WHOLE} from "../../support/mines.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

function shares(mines, matches = [], whole = WHOLE) {
  const found = allocate(mines, matches, whole);
  return mines.map((each) => (found.has(each) ? Number(totalOf(found.get(each)).toFixed(6)) : "NE"));
}

describe("a country's methane", () => {
  const pit = mine("pit", {type: "surface", output: 8});

  test("goes to each mine by its output and type", () => {
    const others = [
      mine("both", {type: "mixed", output: 2}),
      mine("?", {type: "unknown", output: 5}),
      mine("idle", {output: null}),
    ];
    expect(shares([mine("a", {output: 3}), pit, ...others])).toEqual([30, 8, 11, 14, "NE"]);
  });

  test("binds capacity, and what reports leave, without touching the pits", () => {
    expect(shares([mine("a", {output: 15}), mine("b", {output: 5}), pit])).toEqual([75, 25, 8]);
    expect(shares([mine("a"), mine("b", {output: 5}), pit], [matched("a", 90)])).toEqual([90, 10, 8]);
  });

  test("leaves no mine at zero where reports pass its part or its whole", () => {
    const mines = [mine("a"), mine("b", {output: 3.2}), pit];
    expect(shares(mines, [matched("a", 120)])).toEqual([120, 16, 4]);
    expect(shares(mines, [matched("a", 150)])).toEqual([150, "NE", "NE"]);
  });

  test("is shared within one report, and is never gassier than the gassiest known mine", () => {
    expect(shares([mine("a"), pit], [matched("a+pit", 9)])).toEqual([5, 4]);
    expect(shares([mine("a")], [], {...WHOLE, methane: {underground: 5000, surface: 40}})).toEqual([38.718]);
  });

  test("is never passed, and each mine has the same figure in the methane model", () => {
    const any = fc.record({
      type: fc.constantFrom("underground", "surface", "mixed", "unknown"),
      output: fc.integer({min: 1, max: 3000}).map((n) => n / 100),
      depth: fc.option(fc.integer({min: 0, max: 1500})),
    });
    const property = fc.property(
      fc.array(any, {minLength: 1, maxLength: 8}),
      fc.integer({min: 0, max: 6}),
      (list, kt) => {
        const found = allocate(
          list.map((each, i) => mine(`${i}`, each)),
          [matched("0", kt)],
          WHOLE,
        );
        expect([...found.values()].reduce((total, each) => total + totalOf(each), 0)).toBeLessThan(140.000001);
        for (const [each, parts] of found)
          expectClose(run("methane", methaneInputsOf(rowOf(each, parts))).outputs.ch4, totalOf(parts) * 1000, 1e-5);
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe("a report", () => {
  const idsOf = (names, mines, more = {country: "USA", place: {latitude: 40, longitude: -80.1}}) =>
    matchReports(
      names.map((name) => ({name, kt: 1, ...more})),
      mines,
    ).map(({ids}) => ids.join());

  test("finds its mine by name, former name or owner", () => {
    const mines = [
      mine("Elm Coal Mine"),
      mine("Elm South Mine"),
      mine("Ash", {otherNames: "Ten Mile"}),
      mine("Oak", {owner: "Big Fir Coal LLC"}),
      mine("Fir Complex"),
    ];
    expect(idsOf(["ELM SOUTH COMPLEX", "Elm Mine-North Portal", "Tenmile", "Big Fir, LLC"], mines)).toEqual([
      "Elm South Mine",
      "Elm Coal Mine",
      "Ash",
      "Oak",
    ]);
  });

  test("stays unmatched in doubt", () => {
    expect(idsOf(["Elm"], [mine("Elm North"), mine("Elm South")])).toEqual([""]);
    expect(idsOf(["Elm East", "Elm West"], [mine("Elm")])).toEqual(["", ""]);
    expect(idsOf(["Elm No. 2"], [mine("Elm No. 3")])).toEqual([""]);
    for (const other of [{latitude: 41}, {type: "surface"}]) expect(idsOf(["Elm"], [mine("Elm", other)])).toEqual([""]);
  });

  test("goes by the register's id first, and to an idle mine only where no working one fits", () => {
    const more = {country: "USA", facility: "7", place: {latitude: 40, longitude: -80.1}};
    expect(idsOf(["Elm"], [mine("Elm"), mine("Ash", {facility: "7"})], more)).toEqual(["Ash"]);
    expect(idsOf(["Elm"], [mine("Elm", {id: "idle", operating: false}), mine("Elm")])).toEqual(["Elm"]);
    expect(idsOf(["Elm"], [mine("Elm", {id: "idle", operating: false})])).toEqual(["idle"]);
  });

  test("can span Australian mines in its own state", () => {
    const mines = [
      ["Mt Elm", "A"],
      ["Ash", "A"],
      ["Elm Ash", "B"],
    ].map(([name, state]) => mine(name, {country: "AUS", state}));
    expect(idsOf(["Mount Elm Ash Complex"], mines, {country: "AUS", place: {state: "A"}})).toEqual(["Mt Elm,Ash"]);
  });
});

test("the IEA's abatable shares", () => {
  expectPrinted(ABATABLE.underground * 100, "61.5");
  expectPrinted(ABATABLE.surface * 100, "17.3");
});

test("Karaganda's mines have the order's Table 2, or else the basin's mean", () => {
  const order = (name) => rowOf(mine(name, {country: "KAZ", basin: "Karaganda"}));
  expect(order("V. I. Lenin (Kazakhstan) Coal Mine").kz_order_m3_per_t).toBe(39);
  expectPrinted(order("Kostenko").kz_order_kt, "23.976");
  expect(rowOf(mine("Lenin")).kz_order_kt).toBe("NA");
});

test("search ignores script, accents and case", () => {
  const search = searcher(
    [mine("Bogatyr"), mine("Bełchatów"), mine("X", {otherNames: "Шахтa Південна, 塔山"})].map((each) => rowOf(each)),
  );
  const found = (query) => search(query).map(({name}) => name);
  expect(["БОГАТЫРЬ", "belchatow", "pivdenna шахта", "塔山"].flatMap(found)).toEqual([
    "Bogatyr",
    "Bełchatów",
    "X",
    "X",
  ]);
  expect([found("(.*"), found("elm")].map(({length}) => length)).toEqual([3, 0]);
});

test("how few mines hold half", () => {
  const half = (...amounts) => holdingHalf(amounts.map((ch4_kt) => ({ch4_kt})));
  expect([half(5, 3, 2), half(4, 3, 3, "NE"), half(0, "NE"), half()]).toEqual([1, 2, 0, 0]);
});
