import {sum} from "d3-array";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {distanceFromCentre, distanceFromEdge} from "../../../src/core/air/place.js";
import {contourOf} from "../../../src/core/air/map.js";
import {roseOf} from "../../../src/core/air/rose.js";
import {finish} from "../../../src/core/analysis/task.js";
import {changesWith, sourceQuery} from "../../../src/core/downwind/changes.js";
import {fieldOf} from "../../../src/core/downwind/field.js";
import {handOver} from "../../../src/core/downwind/hand-over.js";
import {SITE_FORM} from "../../../src/core/downwind/site.js";
import {citableYear, describeStatistic, yearSteps} from "../../../src/core/downwind/year-text.js";
import {yearOf} from "../../../src/core/downwind/year.js";
import {findModel} from "../../../src/core/methods/registry.js";
import {receptorAt} from "../../../src/core/methods/screen3/any-direction.js";
import {evaluate} from "../../../src/core/model/model.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {readingsIn} from "../../../src/core/wind/record.js";
import {prepareReadings, simulate} from "../../../src/core/wind/simulation.js";
import {SITE_INPUTS, siteOf} from "../../../src/core/wind/site.js";
import {weibullYear} from "../../../src/core/wind/weibull.js";
import {overcastRecord} from "../../support/air.js";
import {codes, expectClose} from "../../support/numbers.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

const siteFrom = (raw) => requireScenario(SITE_FORM, {view: "year", ...raw});
const year = (raw, file?) => yearOf(siteFrom(raw), file);

const fileOf = (id, record) => ({id, record, remarks: [], height: 10, prepared: prepareReadings(readingsIn(record))});

/** A wind of 5 m/s that turns by 10° every day. */
const turning = (days) => overcastRecord(24 * days, (i) => [5, 10 * (Math.floor(i / 24) % 36)]);
const YEAR_FILE = fileOf("year", turning(365));

/** The year that a source's own page opens, from these inputs of that page. */
function handedOver(id, raw = {}, own = {}, file?) {
  const model = findModel(id);
  return year(handOver(model, {...requireScenario(model, raw), ...own}), file);
}

describe("every route to a source gives the same answer", () => {
  test.each(["pile", "drop", "surface-mine"])("%s: its own page, the menu of sources, and a bare link", (source) => {
    const before = siteFrom({source: "mine", area: 900, meanWind: 2});
    const chosen = yearOf({...before, ...changesWith(before, {source})});
    const {outputs} = handedOver(source);
    expect(outputs.mean).toBeGreaterThan(0);
    expect(chosen.outputs).toEqual(outputs);
    expect(year({source}).outputs).toEqual(outputs);
  });

  test.each(["drop", "surface-mine"])("%s has the mass of its own page, and the way back gives it again", (id) => {
    const model = findModel(id);
    fc.assert(
      fc.property(scenarios(model), (raw) => {
        const values = {...raw, wind: 4, size: "pm10"};
        const {pm10} = evaluate(model, values).results;
        const {outputs, site} = year(handOver(model, values));
        if (typeof pm10 === "number") expectClose(outputs.yearlyMass, pm10);
        const back = requireScenario(model, Object.fromEntries(sourceQuery(id, site)));
        expect(evaluate(model, back).results.pm10).toBe(pm10);
      }),
      {...SEEDED, numRuns: 8},
    );
  });

  test("a mine's page that leads with PM2.5 hands over that mass", () => {
    const mine = findModel("surface-mine");
    const {pm25} = evaluate(mine, requireScenario(mine, {})).results;
    expectClose(handedOver("surface-mine", {size: "pm25"}).outputs.yearlyMass, pm25);
  });

  test("a pile has one mass in a steady wind, in a made-up climate and in the inventory", () => {
    // The method gives one hectare 6.57 t in a year at 5 m/s and 10 % moisture.
    expectClose(handedOver("pile", {age: 12}).outputs.yearlyMass, 6.57, 0.001);
    const inventory = findModel("pile-year");
    const site = requireScenario({inputs: SITE_INPUTS}, {moisture: 10, area: 25_000, interval: 3});
    const inInventory = evaluate(inventory, requireScenario(inventory, {area: 25_000})).results.dustMass;
    const inClimate = handedOver("pile", {area: 25_000}, {climate: "weibull", interval: 3, erodible: 100});
    expectClose(weibullYear(5, 2, siteOf(site)).dust.pile.atMeanWind, inInventory, 0.001);
    expectClose(inClimate.outputs.yearlyMass, inInventory);
    expectClose(handedOver("pile", {area: 25_000}).outputs.mean, inClimate.outputs.mean);
  });

  test.each([0, 0.1, 0.5])("a pile of %d months gives no more than four surfaces of 8.5 t in a year", (age) => {
    const young = handedOver("pile", {age, moisture: 4});
    expectClose(young.outputs.yearlyMass, 34, 0.001);
    expect(codes(young)).toContain("stripped-surface");
  });

  test("a pile in a weather file has the mass that its own page gives for that file", () => {
    const own = {climate: "file", interval: 2, erodible: 100, file: "", checksum: "", answers: "", height: null};
    const site = siteOf(requireScenario({inputs: SITE_INPUTS}, {moisture: 10, interval: 2}));
    const {atMeanWind} = simulate(YEAR_FILE.prepared, 10, site).dust.pile;
    expectClose(handedOver("pile", {}, own, YEAR_FILE).outputs.yearlyMass, atMeanWind, 0.001);
  });

  test("a pile in a file with stormy days says how much more they could raise", () => {
    const stormy = fileOf(
      "stormy",
      overcastRecord(8760, (i) => [i % 240 < 24 ? 12 : 3, 270]),
    );
    const found = year({source: "pile", climate: "file"}, stormy);
    // Each of the four surfaces of one hectare holds 8.5 t of dust.
    expectClose(found.setting.atMost, 34, 0.001);
    expect(codes(found)).toContain("windy-hours");
  });

  test("a real mine gives what its rate does from the same square, and gets no verdict", () => {
    // 315.36 t in a year is 10 g/s, and 100 ha is a square of 1 km.
    const mine = year({source: "mine", mass: 315.36, area: 100, meanWind: 4});
    const typed = year({rate: 10, length: 1000, width: 1000, meanWind: 4});
    expectClose(mine.outputs.highestDay, typed.outputs.highestDay);
    expect(mine.outputs).toMatchObject({daysOver: "NA", neededAbatement: "NA"});
    expect(citableYear(mine).method.join()).not.toMatch(/limit/);
  });
});

test("a real mine does not take the wind of the example that was shown before it", () => {
  const before = siteFrom({source: "pile", meanWind: 5});
  const mine = {...before, ...changesWith(before, {source: "mine"}), source: "mine", mass: 10, area: 5};
  expect(yearOf(mine).obstacle.code).toBe("missing-wind");
});

describe("the result can be true", () => {
  test("a pile says that its handling is left out", () =>
    expect(codes(year({source: "pile"}))).toContain("erosion-only"));

  test("a hectare that gives 6 t a year adds about 0.4 and 8 µg/m³ at 500 m from its centre", () => {
    const {outputs} = year({rate: 6 / 31.536, timing: "wind", meanWind: 4, fromEdge: 450});
    expectClose(outputs.mean, 0.4, 0.1);
    expectClose(outputs.highestDay, 7.6, 0.1);
  });

  test("no wind takes more from a hectare than four layers of 8.5 t", () =>
    expectClose(year({source: "pile", meanWind: 15}).outputs.yearlyMass, 34));

  test("the abatement that is needed leaves only the days that the limit allows", () => {
    const raw = {rate: 20, background: 20, limit: "eu-pm10-day"};
    const {neededAbatement, daysOver} = year(raw).outputs;
    expect(daysOver).toBeGreaterThan(35);
    expect(year({...raw, abatement: neededAbatement + 0.001}).outputs.daysOver).toBe(35);
    expect(year({...raw, abatement: neededAbatement - 0.001}).outputs.daysOver).toBe(36);
  });

  test("the map's contour passes through a home that is just at its level", () => {
    const {setting, atHome} = year({rate: 1, length: 0, width: 0, fromEdge: 700}, YEAR_FILE);
    const east = contourOf(finish(fieldOf(setting.request, YEAR_FILE.record)), atHome.deciding);
    expectClose(east.find(({bearing}) => bearing === 90).distance, 700, 0.02);
  });

  test("in a made-up year, a point gives the same in every direction", () => {
    const at = (bearing) => year({length: 0, width: 0, bearing}).outputs.highestDay;
    for (const bearing of [7, 130, 275]) expectClose(at(bearing), at(0), 0.01);
  });
});

test("the home's distance is the shortest one to the source's edge", () => {
  const side = fc.integer({min: 0, max: 3000});
  fc.assert(
    fc.property(
      side,
      side,
      fc.integer({min: 0, max: 360}),
      fc.integer({min: 1, max: 5000}),
      (length, width, bearing, fromEdge) => {
        const source = {length, width, height: 2};
        const home = receptorAt(bearing, distanceFromCentre(source, bearing, fromEdge));
        expectClose(distanceFromEdge(source, home), fromEdge, 1e-6);
      },
    ),
    SEEDED,
  );
});

test.each([
  [{fromEdge: -20}, "inside-source"],
  [{fromEdge: 9960}, "too-far"],
  [{source: "pile", meanWind: 2}, "light-wind"],
  [{meanWind: 30}, "wind-out-of-range"],
  [{source: "mine"}, "missing-mass"],
  [{source: "mine", mass: 10}, "missing-area"],
  [{source: "mine", mass: 10, area: 5}, "missing-wind"],
  [{source: "mine", mass: 10, area: 1e5}, "source-too-large"],
])("%j gets a reason in place of a number", (raw, code) => {
  const {obstacle, outputs} = year(raw);
  expect([obstacle.code, outputs.mean]).toEqual([code, "NE"]);
});

test.each([
  ["no-directions", {...turning(365), directions: undefined}],
  ["coarse-record", overcastRecord(365, () => [5, 90], 24)],
  ["short-record", turning(10)],
])("a file with %s gives way to the made-up year", (code, record) => {
  const {setting, outputs} = year({source: "pile"}, fileOf(code, record));
  expect([setting.flaw.code, setting.weather.isMadeUp]).toEqual([code, true]);
  // The file's mean wind is 5 m/s, like the pile's own.
  expectClose(outputs.mean, year({source: "pile"}).outputs.mean, 0.1);
});

test("part of a year shows no limit to be met, and a file with no place is asked for one", () => {
  const part = year({rate: 0.001}, fileOf("part", turning(60)));
  expect([part.atHome.verdict, part.outputs.neededAbatement]).toEqual(["unknown", "NE"]);
  expect(codes(part)).toContain("part-of-year");
  const unplaced = fileOf("unplaced", {...turning(60), station: undefined});
  expect(year({latitude: 50}, unplaced).obstacle.code).toBe("missing-place");
  expect(year({latitude: 50, longitude: 0, utcOffset: 0}, unplaced).obstacle).toBeUndefined();
});

test("the worked steps end in the abatement that the page gives", () => {
  const result = year({rate: 20, background: 15, abatement: 30});
  const [room, unabated, needed] = yearSteps(result)
    .slice(-3)
    .map((step) => step.result.value);
  expect(room).toBe(30);
  expectClose(100 * (1 - room / unabated), needed);
  expect(
    [0, 1, 2, 3, 10, 35]
      .map(describeStatistic)
      .join()
      .match(/\d+\w\w/g),
  ).toEqual(["2nd", "3rd", "4th", "11th", "36th"]);
});

test("a wind rose shares a rounded direction between its points, and leaves calms out", () => {
  const hours = [350, 0, 90, NaN].map((direction) => ({direction, wind: direction >= 0 ? 4 : 0, stability: "d"}));
  const rose = roseOf({hours, spread: 10});
  // 350° covers 345° to 355°, and north begins at 348.75°.
  expect([rose[0][1], rose[15][1], rose[4][1]].map((share) => share.toFixed(3))).toEqual(["40.625", "9.375", "25.000"]);
  expectClose(sum(rose.flat()), 75);
});
