import {createRequire} from "node:module";
import {countryCode} from "./country-codes.js";

interface Atlas {
  objects: {countries: {geometries: {id?: string; properties: {name: string}}[]}};
}

/** Natural Earth's borders as TopoJSON, without Antarctica, and with three-letter codes as ids. */
export function worldMap(): Atlas {
  const atlas = createRequire(import.meta.url)("world-atlas/countries-110m.json") as Atlas;
  const geometries = atlas.objects.countries.geometries
    .map((shape) => ({...shape, id: countryCode(shape.id ?? shape.properties.name)}))
    .filter(({id}) => id !== "ATA");
  return {...atlas, objects: {countries: {...atlas.objects.countries, geometries}}};
}
