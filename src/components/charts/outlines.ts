import {geoEqualEarth, geoPath} from "d3";
import {feature} from "topojson-client";

export type World = Parameters<typeof feature>[0];

/** Projects the borders once for each width, so that a change of data only recolours them. */
export function outlines(world: World) {
  const land = feature(world, world.objects.countries!) as GeoJSON.FeatureCollection;
  const project = (width: number, digits: number) => {
    const projection = geoEqualEarth().rotate([-11, 0]).fitWidth(width, land);
    const path = geoPath(projection).digits(digits);
    const shapes = land.features.map((shape) => ({code: String(shape.id), d: path(shape)}));
    return {width, height: Math.ceil(path.bounds(land)[1][1]), shapes, projection};
  };
  let last: ReturnType<typeof project> | undefined;
  return (width: number, digits = 1) => {
    if (last?.width !== width) last = project(width, digits);
    return last;
  };
}
