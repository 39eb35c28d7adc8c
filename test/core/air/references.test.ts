// Runs of the US EPA's own routines, and a field experiment.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {mean} from "d3-array";
import {beforeAll, describe, expect, test} from "vitest";
import {dispersion} from "../../../src/core/air/dispersion.js";
import {hoursOf} from "../../../src/core/air/hours.js";
import {plumeAt, receptorAt} from "../../../src/core/methods/screen3/any-direction.js";
import {verticalTerm} from "../../../src/core/methods/screen3/plume.js";
import {readWind} from "../../../src/io/wind/read.js";
import {GREENSBORO, referenceRuns} from "../../support/air.js";
import {expectClose} from "../../support/numbers.js";
import {DISPERSION, WIND} from "../../support/real-files.js";

const square = (side: number) => ({length: side, width: side, height: 2});

describe.skipIf(!DISPERSION || !WIND)("Greensboro's typical year", () => {
  let record;
  beforeAll(async () => {
    ({record} = await readWind(readFileSync(join(WIND, "tmy3-723170.csv"))));
  });

  test("has the reference's class in every hour, with its cloud and without", () => {
    const classes = (each) => hoursOf(each, GREENSBORO, 10).hours.map(({stability}) => stability.toUpperCase());
    const rows = referenceRuns("greensboro-hours.csv");
    expect(classes(record)).toEqual(rows.map((row) => row.class));
    expect(classes({...record, cloud: undefined, ceilings: undefined})).toEqual(rows.map((row) => row.class_no_cloud));
  });

  test("gives the mean and the highest days within 1 % at 128 receptors", () => {
    const weather = hoursOf(record, GREENSBORO, 10);
    const [point, area] = [0, 100].map((side) => dispersion(weather, square(side), [{timing: "steady", share: 1}]));
    const rows = referenceRuns("greensboro-year.csv");
    expect(rows).toHaveLength(128);
    for (const row of rows) {
      const {mean, ranked} = (row.source === "point" ? point : area)(receptorAt(row.bearing, row.distance));
      expectClose(mean, row.mean, 0.01);
      expectClose(ranked[0], row.day_highest, 0.01);
      expectClose(ranked[1], row.day_second, 0.01);
      expect(Math.abs(ranked.filter((day) => day > 50).length - row.days_over_50)).toBeLessThanOrEqual(1);
    }
    const windy = dispersion(weather, square(100), [{timing: "wind", share: 1}])(receptorAt(0, 500));
    expectClose(windy.mean, 2.759, 0.001);
    expectClose(windy.ranked[0], 82.5, 0.001);
  });
});

test.skipIf(!DISPERSION)("162 hours off the plume's axis agree within 0.2 %", () => {
  const rows = referenceRuns("off-axis-hours.csv");
  expect(rows).toHaveLength(162);
  for (const row of rows) {
    const weather = {stability: row.class.toLowerCase(), wind: row.speed};
    const at = (side) =>
      plumeAt(square(side), row, weather.stability, row.dir_from, (spread) => verticalTerm(weather, 2, spread)) /
      row.speed;
    expect(Math.abs(at(0) - row.point)).toBeLessThan(0.001 + 0.002 * row.point);
    expect(Math.abs(at(row.side) - row.area_converged)).toBeLessThan(0.001 + 0.002 * row.area_converged);
  }
});

test.skipIf(!DISPERSION)("69 % of Prairie Grass's arc maxima are within a factor of two", () => {
  // The gas left at 0.46 m, and was sampled at 1.5 m.
  const vertical = (spread) => Math.exp(-(1.04 ** 2) / (2 * spread ** 2)) + Math.exp(-(1.96 ** 2) / (2 * spread ** 2));
  const rows = referenceRuns("prairie-grass.csv").filter(
    (row) => row.class_turner_clear && row.wind_10m && row.arc_max_mg_m3 > 0,
  );
  const ratios = rows.map((row) => {
    const stability = row.class_turner_clear.toLowerCase().replace("g", "f");
    const perGram = plumeAt(square(0), receptorAt(180, row.arc_m), stability, 0, vertical) / Math.max(1, row.wind_10m);
    return (row.release_g_s * perGram) / 1000 / row.arc_max_mg_m3;
  });
  expect(ratios).toHaveLength(280);
  expect(mean(ratios, (ratio) => Number(ratio >= 0.5 && ratio <= 2))).toBeCloseTo(0.69, 2);
  expect(Math.exp(mean(ratios, (ratio) => Math.log(ratio)))).toBeCloseTo(1.06, 2);
});
