import {createRequire} from "node:module";
import {geoArea, geoContains} from "d3";
import {feature} from "topojson-client";
import {expect, test} from "vitest";
import {worldMap} from "../../data-loaders/borders.js";

const areasOf = (atlas) =>
  new Map(feature(atlas, atlas.objects.countries).features.map((shape) => [shape.properties.name, geoArea(shape)]));

// A small island whose outline is turned inside out by rounding would cover the whole globe.
test("the coarser grid leaves every country's area nearly as it was", () => {
  const published = areasOf(createRequire(import.meta.url)("world-atlas/countries-110m.json"));
  const areas = areasOf(worldMap());
  // Crimea is 27,000 of Ukraine's 604,000 km².
  published.set("Ukraine", (published.get("Ukraine") * 604) / (604 - 27));
  for (const [name, area] of areas) expect(area / published.get(name), name).toBeCloseTo(1, 1);
});

test.each([
  ["Simferopol", [34.1, 44.95], "UKR"],
  ["Donetsk", [37.8, 48], "UKR"],
  ["Krasnodar", [39, 45.04], "RUS"],
  ["Kaliningrad", [21, 54.7], "RUS"],
])("%s lies within its recognised borders", (_, place, code) => {
  const atlas = worldMap();
  const {features} = feature(atlas, atlas.objects.countries);
  expect(features.filter((shape) => geoContains(shape, place)).map(({id}) => id)).toEqual([code]);
});
