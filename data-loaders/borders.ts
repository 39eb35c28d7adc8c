import {createRequire} from "node:module";
import {geoContains} from "d3";
import {feature, mergeArcs} from "topojson-client";
import {countryCode} from "./country-codes.js";

type Pair = [x: number, y: number];

/** A polygon is a list of rings, and a ring is a list of arcs by their index. */
interface Shape {
  type: string;
  id?: string;
  properties: {name: string};
  arcs: number[][] | number[][][];
}

interface Atlas {
  transform: {scale: Pair; translate: Pair};
  arcs: Pair[][];
  objects: {countries: {geometries: Shape[]}};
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

const SIMFEROPOL: Pair = [34.1, 44.95];

/** Natural Earth draws who controls a place. This gives Crimea to Ukraine, as UN resolution 68/262 recognises. */
function withCrimeaInUkraine(atlas: Atlas, shapes: readonly Shape[]): Shape[] {
  const topology = atlas as unknown as Parameters<typeof feature>[0];
  const russia = shapes.find(({id}) => id === "RUS")!;
  const ukraine = shapes.find(({id}) => id === "UKR")!;
  const parts = russia.arcs as number[][][];
  const crimea = parts.find((arcs) => geoContains(feature(topology, {type: "Polygon", arcs}), SIMFEROPOL));
  if (!crimea) return [...shapes];
  const joined = mergeArcs(topology, [ukraine as never, {type: "Polygon", arcs: crimea}]);
  return shapes.map((shape) => {
    if (shape === russia) return {...russia, arcs: parts.filter((part) => part !== crimea)};
    return shape === ukraine ? {...ukraine, type: joined.type, arcs: joined.arcs} : shape;
  });
}

/** Natural Earth's borders as TopoJSON, without Antarctica, and with three-letter codes as ids. */
export function worldMap(): Atlas {
  const atlas = createRequire(import.meta.url)("world-atlas/countries-110m.json") as Atlas;
  const shapes = atlas.objects.countries.geometries
    .map((shape) => ({...shape, id: countryCode(shape.id ?? shape.properties.name)}))
    .filter(({id}) => id !== "ATA");
  const geometries = withCrimeaInUkraine(atlas, shapes);
  const {scale, translate} = atlas.transform;
  return {
    ...atlas,
    transform: {scale: [scale[0] * COARSER, scale[1] * COARSER], translate},
    arcs: atlas.arcs.map(onCoarserGrid),
    objects: {countries: {...atlas.objects.countries, geometries}},
  };
}
