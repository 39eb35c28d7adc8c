import {geoEqualEarth, zoomIdentity} from "d3";
import fc from "fast-check";
import {expect, test} from "vitest";
import {boxOf, labelsOf, scaleBarOf} from "../../../src/views/mines/annotations.js";
import {dotsOf} from "../../../src/views/mines/dots.js";
import {mine, rowOf} from "../../support/mines.js";
import {SEEDED} from "../../support/scenarios.js";

const projection = geoEqualEarth().fitWidth(1000, {type: "Sphere"});

function sightOn(place, zoom) {
  const [x, y] = projection(place);
  return {at: zoomIdentity.translate(500, 250).scale(zoom).translate(-x, -y), width: 1000, height: 500};
}

const rowAt = (name, longitude, latitude) => rowOf(mine(name, {longitude, latitude}), {underground: 5, surface: 0});

test.each([0, 50, -33])("the scale bar agrees with a degree of longitude at latitude %d", (latitude) => {
  const sight = sightOn([72, latitude], 100);
  const {km, length} = scaleBarOf(projection, sight);
  const pixelsPerDegree = 100 * (projection([73, latitude])[0] - projection([72, latitude])[0]);
  const kmPerDegree = 111.19 * Math.cos((latitude * Math.PI) / 180);
  expect((km / length) * pixelsPerDegree).toBeCloseTo(kmPerDegree, 1);
});

test("the whole world names only the chosen mine, and a region names the others too", () => {
  const rows = [rowAt("Elm Coal Mine", 72, 50), rowAt("Ash", 72, 49), rowAt("Far", 0, 0)];
  const names = (zoom) => labelsOf(dotsOf(rows, projection), sightOn([72, 50], zoom), rows[1]).map(({text}) => text);
  expect([names(1), names(40)]).toEqual([["Ash"], ["Ash", "Elm"]]);
});

test("names stay on the map and off one another", () => {
  const near = fc.integer({min: -300, max: 300}).map((n) => n / 100);
  const property = fc.property(fc.array(fc.tuple(fc.string({minLength: 1, maxLength: 40}), near, near)), (list) => {
    const rows = list.map(([name, east, north]) => rowAt(name, 72 + east, 50 + north));
    const boxes = labelsOf(dotsOf(rows, projection), sightOn([72, 50], 60)).map(boxOf);
    for (const a of boxes) {
      expect(a.left >= 0 && a.right <= 1000 && a.top >= 0 && a.bottom <= 500).toBe(true);
      expect(boxes.filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)).toEqual(
        [a],
      );
    }
  });
  fc.assert(property, SEEDED);
});
