import {createRequire} from "node:module";
import {countryCode} from "./country-codes.js";

type Pair = [x: number, y: number];

interface Atlas {
  transform: {scale: Pair; translate: Pair};
  arcs: Pair[][];
  objects: {countries: {geometries: {id?: string; properties: {name: string}}[]}};
}

/** From the atlas's grid of 100,000 points a side to one of 10,000. A step is then at most 4 km, and the file is smaller. */
const COARSER = 99_999 / 9_999;

/** An arc is a list of steps, each from the point before. */
function onCoarserGrid(arc: readonly Pair[]): Pair[] {
  const round = (position: number) => Math.round(position / COARSER);
  const steps: Pair[] = [];
  let x = 0;
  let y = 0;
  for (const [dx, dy] of arc) {
    steps.push([round(x + dx) - round(x), round(y + dy) - round(y)]);
    x += dx;
    y += dy;
  }
  return steps;
}

/** Natural Earth's borders as TopoJSON, without Antarctica, and with three-letter codes as ids. */
export function worldMap(): Atlas {
  const atlas = createRequire(import.meta.url)("world-atlas/countries-110m.json") as Atlas;
  const geometries = atlas.objects.countries.geometries
    .map((shape) => ({...shape, id: countryCode(shape.id ?? shape.properties.name)}))
    .filter(({id}) => id !== "ATA");
  const {scale, translate} = atlas.transform;
  return {
    ...atlas,
    transform: {scale: [scale[0] * COARSER, scale[1] * COARSER], translate},
    arcs: atlas.arcs.map(onCoarserGrid),
    objects: {countries: {...atlas.objects.countries, geometries}},
  };
}
