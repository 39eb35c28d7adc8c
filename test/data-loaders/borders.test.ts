import {createRequire} from "node:module";
import {geoArea} from "d3";
import {feature} from "topojson-client";
import {expect, test} from "vitest";
import {worldMap} from "../../data-loaders/borders.js";

const areasOf = (atlas) =>
  new Map(feature(atlas, atlas.objects.countries).features.map((shape) => [shape.properties.name, geoArea(shape)]));

// A small island whose outline is turned inside out by rounding would cover the whole globe.
test("the coarser grid leaves every country's area nearly as it was", () => {
  const published = areasOf(createRequire(import.meta.url)("world-atlas/countries-110m.json"));
  for (const [name, area] of areasOf(worldMap())) expect(area / published.get(name), name).toBeCloseTo(1, 1);
});
