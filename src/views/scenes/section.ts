// A cut through the ground: the rock, the seam and an open pit.
import {box, clamp, group, label, mix, path, placed, stroke, through, dots} from "./drawing.js";
import type {Part, Point} from "./drawing.js";
import {grass} from "./landscape.js";
import {SEEDS} from "./particles.js";

export interface Section {
  readonly left: number;
  readonly right: number;
  /** The levels of the surface, of the seam's top and of the picture's lower edge. */
  readonly ground: number;
  readonly seam: number;
  readonly bottom: number;
  readonly thickness: number;
  readonly scale: number;
}

/** The level of a seam's top, for a depth as a share of the greatest that is drawn. */
export const seamLevel = (share: number, ground: number, deepest: number) => mix(ground + 3, deepest, clamp(share));

/** The seam, and the rock under it. */
function seamAndBedrock({left, right, ground, seam, thickness, bottom, scale}: Section): SVGElement {
  const bedrock = path("bedrock", box(left, seam, right - left, bottom - seam));
  const stones = SEEDS.slice(0, (right - left) / (5 * scale))
    .map(({along, other}): Point => [mix(left, right, along), mix(ground, bottom, other)])
    .filter(([, y]) => y > seam + thickness);
  return group("", [
    bedrock,
    dots("stones", stones, 3 * scale),
    path("seam", box(left, seam, right - left, thickness)),
  ]);
}

/** The rock above the seam, in three beds. `edges` gives each bed's two ends, at its top and at its foot. */
function beds({ground, seam}: Section, edges: (bed: number, down: number) => readonly [number, number]): SVGElement {
  const shapes = [0, 1, 2].map((bed) => {
    const top = mix(ground, seam, bed / 3);
    const foot = mix(ground, seam, (bed + 1) / 3) + 0.5;
    const upper = edges(bed, 0);
    const lower = edges(bed, 1);
    return path(bed === 1 ? "soil darker" : "soil", `M${upper[0]} ${top}H${upper[1]}L${lower[1]} ${foot}H${lower[0]}z`);
  });
  return group("", shapes);
}

export function unbrokenRock(section: Section): SVGElement {
  const {left, right, ground} = section;
  return group("", [beds(section, () => [left, right]), grass(left, right, ground), seamAndBedrock(section)]);
}

export function truck(at: Point, scale: number): SVGElement {
  const wheels: Point[] = [
    [-9, -4.5],
    [10, -4.5],
  ];
  return placed("", at, scale, [
    path("seam", "M-15-17q9-10 20 0z"),
    path("machine", "M-19-18h26l3-3h7v2h-6l-3 7v-5h7l3 6v6h-32z"),
    dots("tyres", wheels, 9),
    dots("idlers", wheels, 3),
  ]);
}

/** A pit with stepped sides, down to the seam. `floor` and `rim` are half its width at the seam and at the surface. */
export function openPit(section: Section, centre: number, floor: number, rim: number): SVGElement {
  const {left, right, ground, seam} = section;
  const step = (rim - floor) / 2.5;
  const half = (bed: number, down: number) => rim - step * (bed + down / 2);
  return group("pit", [
    path("far-wall", box(centre - rim, ground, 2 * rim, seam - ground)),
    beds(section, (bed, down) => [left, centre - half(bed, down)]),
    beds(section, (bed, down) => [centre + half(bed, down), right]),
    grass(left, centre - rim, ground),
    grass(centre + rim, right, ground),
    seamAndBedrock(section),
  ]);
}

/** An arrow from the surface to the seam, with words beside it. They go under a seam that is too shallow for them. */
export function depthMark(section: Section, x: number, side: "start" | "end", words: string, font: number): Part {
  const {ground, seam, thickness} = section;
  const top = ground + 4;
  const foot = seam - 1;
  const roomy = foot - top > font * 1.2;
  const y = roomy ? (top + foot) / 2 + font * 0.35 : seam + thickness + font * 1.15;
  const line = through([
    [x, top],
    [x, foot],
  ]);
  const arrow = foot - top > 9 && stroke("measure", `${line}m-3-4l3 4l3-4M${x - 3} ${top + 4}l3-4l3 4`, 1.1);
  return group("", [arrow, label("on-soil", [x + (side === "start" ? 7 : -7), y], side, words)]);
}
