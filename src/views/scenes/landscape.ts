// What surrounds the coal: hills, trees, the ground and the wind.
import {formatQuantity} from "../../core/model/format.js";
import {box, clamp, group, label, mix, path, placed, stroke, type Part, type Point} from "./drawing.js";

/** Two ranges of low hills on the horizon. */
export function hills(width: number, ground: number, scale: number): SVGElement {
  const far = "M0 0V-26Q70-52 160-34T330-30T520-40T720-26T880-38T1000-30V0z";
  const near = "M0 0V-12Q90-26 210-13T440-12T690-17T1000-14V0z";
  const transform = `translate(0 ${ground}) scale(${width / 1000} ${scale})`;
  return group("", [path("far-hills", far), path("near-hills", near)], {transform});
}

export function trees(at: Point, scale: number): SVGElement {
  const crowns = "M0-30l6 12h-3l6 13h-18l6-13h-3zM17-21l4.5 8h-2l4.5 9h-14l4.5-9h-2z";
  return placed("", at, scale, [path("tree", `${box(-1, -6, 2, 6)}${box(16, -5, 2, 5)}${crowns}`)]);
}

export const grass = (from: number, to: number, ground: number) => path("grass", box(from, ground - 1, to - from, 4));

/** Hills, soil and grass across the whole picture. */
export function land(width: number, height: number, ground: number, scale: number): SVGElement {
  const soil = path("soil", box(0, ground, width, height - ground));
  return group("", [hills(width, ground, scale), soil, grass(0, width, ground)]);
}

/** Three arrows that grow with the wind in m/s. Still air has no arrows. */
export function windArrows(wind: number, [x, y]: Point, longest: number, scale: number): Part {
  const length = mix(0.2, 1, clamp(wind / 16) ** 0.7) * longest;
  const head = 2 + 3 * scale;
  const arrow = (indent: number, row: number) =>
    `M${x + indent * scale} ${y + 4 + (8 + row * 19) * scale}h${length}m${-head} ${-head * 0.7}l${head} ${head * 0.7}l${-head} ${head * 0.7}`;
  return wind > 0 && stroke("wind", arrow(0, 0) + arrow(14, 1) + arrow(4, 2), mix(1.2, 2.2, clamp(wind / 16)));
}

/** The arrows under the wind's speed. */
export function labelledWind(wind: number, at: Point, longest: number, scale: number): SVGElement {
  const speed = wind > 0 ? `Wind ${formatQuantity(wind, "m/s")}` : "No wind";
  return group("", [label("quiet", at, "start", speed), windArrows(wind, at, longest, scale)]);
}
