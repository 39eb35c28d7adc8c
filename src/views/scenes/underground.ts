// An underground mine: its shaft, and the drainage that leads gas to a flare and an engine.
import type {MethaneResults} from "../../core/methods/ipcc/methane-balance.js";
import {bold, box, dots, group, label, mass, mix, path, placed, strength, stroke} from "./drawing.js";
import type {Part, Point} from "./drawing.js";
import {gasPlume, SEEDS} from "./particles.js";
import {unbrokenRock, type Section} from "./section.js";

/** How thick a flow of methane is drawn, for its mass in t. */
export const gasStrength = (tonnes: number) => strength(tonnes, 30, 3e5);

export function headframe(at: Point, scale: number): SVGElement {
  return placed("", at, scale, [
    path("building", "M-48 0v-15l12-7l12 7v15z"),
    stroke("steel", "M-9 0l3-42h12l3 42M-6-42L-28 0M-8-14h16l-15-14h14l-13-14", 2.2),
    dots("steel", [[0, -46]], 15),
    dots("hub", [[0, -46]], 9),
  ]);
}

/** A flare that burns nothing has no flame. */
function flare(at: Point, burnt: number, scale: number): SVGElement {
  const flame = placed("", [0, -35], mix(0.6, 1.3, gasStrength(burnt)), [
    path("flame", "M0 0C-11-3-7-13-2-17c0 3 1 4 2 4c1-4 1-7 4-11C5-16 13-4 0 0z"),
    path("machine", "M0 0C-5-2-3-7 1-11C2-7 6-2 0 0z"),
  ]);
  const stack = stroke("steel", "M0-2V-33M-8-1L0-18L8-1", 3);
  return placed(burnt > 0 ? "flare" : "flare idle", at, scale, [stack, burnt > 0 && flame]);
}

function engine(at: Point, utilised: number, scale: number): SVGElement {
  return placed(utilised > 0 ? "engine" : "engine idle", at, scale, [
    path("building", `${box(-21, -26, 42, 26)}${box(11, -36, 5, 11)}`),
    path(utilised > 0 ? "machine" : "glass", "M2-23l-9 12h6l-2 8l10-12h-6z"),
  ]);
}

/** A flare's or an engine's name, with the methane in t that it burns. */
function plantLabel([x, y]: Point, name: string, tonnes: number, font: number): SVGElement {
  const look = tonnes > 0 ? "" : "quiet";
  const state = tonnes > 0 ? bold(mass(tonnes)) : "is off";
  return group("", [label(look, [x, y - font * 1.25], "middle", name), label(look, [x, y], "middle", state)]);
}

/** The borehole and pipes for the captured gas. What is neither burnt nor used escapes from the borehole. */
function drainage(section: Section, {captured, burnt, utilised}: MethaneResults, font: number): Part {
  const {left, right, ground, seam, scale} = section;
  const well = mix(left, right, 0.44);
  const flareAt = mix(left, right, 0.6);
  const engineAt = mix(left, right, 0.86);
  const level = ground - 6 * scale;
  const above = ground - 72 * scale;
  const pipe = (name: string, d: string, tonnes: number) =>
    tonnes > 0 && stroke(`gas ${name}`, d, mix(1.5, 6, gasStrength(tonnes)) * scale);
  const vented = captured - burnt - utilised;
  const vent: Point = [well, ground - 20 * scale];
  // A flare always lets 2 % through, which is too little to draw.
  const escaping = vented > captured * 0.025 ? gasStrength(vented) : 0;
  return group("drainage", [
    stroke("steel idle", `M${well} ${seam}V${level}H${engineAt - 21 * scale}`, 1.2),
    gasPlume({from: vent, to: [well, ground - 80 * scale], spread: [2, 16 * scale], strength: escaping * 0.6, scale}),
    pipe("borehole", `M${well} ${seam + 3}V${escaping > 0 ? vent[1] : level}`, captured),
    pipe("", `M${well} ${level}H${flareAt}`, burnt + utilised),
    pipe("", `M${flareAt} ${level}H${engineAt}`, utilised),
    flare([flareAt, ground], burnt, scale),
    plantLabel([flareAt, above], "Flare", burnt, font),
    engine([engineAt, ground], utilised, scale),
    plantLabel([engineAt, above], "Engine", utilised, font),
  ]);
}

export function undergroundMine(section: Section, outputs: MethaneResults, font: number): SVGElement {
  const {left, right, ground, seam, thickness, scale} = section;
  const shaft = mix(left, right, 0.2);
  const face = mix(left, right, 0.72);
  const level = seam + thickness / 2;
  const flow = gasStrength(outputs.undergroundMining + outputs.undergroundPost - outputs.captured);
  const bore = thickness * 0.62;
  const inGallery = SEEDS.slice(0, ((face - shaft) / (3 * scale)) * flow).map(({along, across}): Point => [
    mix(shaft, face, along),
    level + across * bore * 0.4,
  ]);
  const inShaft = SEEDS.slice(0, ((level - ground) / (2.5 * scale)) * flow).map(({along, across}): Point => [
    shaft + across * bore * 0.4,
    mix(level, ground, along),
  ]);
  const to: Point = [shaft + 20 * scale, font * 2.6];
  const spread = [6 * scale, mix(26, 72, flow) * scale] as const;
  return group("underground", [
    unbrokenRock(section),
    path("tunnel", `M${shaft} ${ground - 1}V${level}H${face}`, {"stroke-width": bore}),
    path("machine", box(face - 2, level - bore / 2, 14 * scale, bore)),
    dots("gas", [...inGallery, ...inShaft], 3.4 * scale),
    gasPlume({from: [shaft, ground - 4], to, spread, strength: flow, scale}),
    headframe([shaft, ground - 1], scale),
    drainage(section, outputs, font),
  ]);
}
