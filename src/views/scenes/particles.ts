// Dust, gas and falling coal. A stronger flow adds particles to those already there, so that none jumps.
import {randomLcg, randomNormal} from "d3-random";
import {uniqueId} from "../../components/dom.js";
import {clamp, dots, element, group, mix, type Part, type Point} from "./drawing.js";

const random = randomLcg(0.42);
const normal = randomNormal.source(random)();

/** `along` and `other` are uniform from 0 to 1. `across` is normal, and stays within ±1. */
export const SEEDS = Array.from({length: 1500}, () => ({
  along: random(),
  other: random(),
  across: clamp(normal() / 2.6, -1, 1),
}));

const FADES = [0.9, 0.72, 0.55, 0.4, 0.26, 0.14];

interface Plume {
  readonly from: Point;
  readonly to: Point;
  /** Half the width at the source and at the far end, in px. */
  readonly spread: readonly [number, number];
  /** From 0 to 1. */
  readonly strength: number;
  readonly scale: number;
}

/** Particles along a course, in a few bands that fade with distance. */
function fading(count: number, place: (along: number, across: number) => Point, size: (along: number) => number) {
  const bands = FADES.map((): Point[] => []);
  for (const {along, across} of SEEDS.slice(0, Math.ceil(count))) {
    bands[Math.floor(along * FADES.length)]!.push(place(along, across));
  }
  return bands.map((points, i) => {
    const band = dots("", points, size(i / FADES.length));
    band.setAttribute("stroke-opacity", String(FADES[i]));
    return band;
  });
}

/** A soft cloud behind a plume's particles. */
function haze({from, to, spread, strength}: Plume): SVGElement {
  const id = uniqueId("haze");
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const length = Math.hypot(dx, dy);
  const stops = [
    element("stop", {"stop-color": "currentColor", "stop-opacity": 0.34 * strength}),
    element("stop", {"stop-color": "currentColor", "stop-opacity": 0, offset: 1}),
  ];
  const cloud = element("ellipse", {cx: length * 0.5, rx: length * 0.56, ry: spread[1] * 0.8, fill: `url(#${id})`});
  const transform = `translate(${from.join(" ")}) rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})`;
  return group("", [element("radialGradient", {id, fx: 0.25}, stops), cloud], {transform});
}

/** Fine dust that the wind carries to the right. */
export function dustPlume(plume: Plume): Part {
  const {from, to, spread, strength, scale} = plume;
  if (strength === 0) return false;
  const place = (along: number, across: number): Point => {
    const distance = along ** 1.35;
    const width = mix(spread[0], spread[1], distance ** 0.7);
    return [mix(from[0], to[0], distance), mix(from[1], to[1], distance ** 0.7) + across * width];
  };
  const most = clamp(((to[0] - from[0]) * spread[1]) / (16 * scale), 60, SEEDS.length);
  const particles = fading(3 + most * strength ** 1.6, place, () => 1.2 + 1.6 * scale);
  return group("dust", [haze(plume), ...particles]);
}

/** Methane, which rises and then leans over. */
export function gasPlume(plume: Plume): Part {
  const {from, to, spread, strength, scale} = plume;
  if (strength === 0) return false;
  const place = (along: number, across: number): Point => {
    const width = mix(spread[0], spread[1], along);
    return [mix(from[0], to[0], along ** 2) + across * width, mix(from[1], to[1], along)];
  };
  // The count does not depend on the plume's size, so a wide pit and a narrow shaft can be compared.
  const particles = fading(3 + 900 * strength ** 3, place, (along) => scale * mix(4, 10, along));
  return group("gas", [haze(plume), ...particles]);
}

/** Coarse coal that is thrown sideways and falls. `spread` is half the stream's width where it lands. */
export function fallingCoal(name: string, from: Point, to: Point, count: number, spread: number, size: number): Part {
  if (count === 0) return false;
  const points = SEEDS.slice(0, Math.ceil(count)).map(({along, across}): Point => {
    const x = mix(from[0], to[0], along) + across * spread * mix(0.4, 1, along);
    return [x, mix(from[1], to[1], along ** 2)];
  });
  return dots(name, points, size);
}
