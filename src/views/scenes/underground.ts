// An underground mine: its shaft, and the drainage that leads gas to a flare and an engine.
import type {MethaneResults} from "../../core/methods/ipcc/methane-balance.js";
import {bold, box, dots, group, label, mass, mix, path, placed, strength, stroke} from "./drawing.js";
import type {Part, Point} from "./drawing.js";
import {gasPlume, SEEDS} from "./particles.js";
import {unbrokenRock, type Section} from "./section.js";

/** How thick a flow of methane is drawn, for its mass in t. */
export const gasStrength = (tonnes: number) => strength(tonnes, 30, 3e5);

function headframe(at: Point, scale: number): SVGElement {
  return placed("", at, scale, [
    path("building", "M-48 0v-15l12-7l12 7v15z"),
    stroke("steel", "M-9 0l3-42h12l3 42M-6-42L-28 0M-8-14h16l-15-14h14l-13-14", 2.2),
    dots("steel", [[0, -46]], 15),
    dots("hub", [[0, -46]], 9),
  ]);
}

function flare(at: Point, size: number, scale: number): SVGElement {
  const flame = placed("", [0, -35], mix(0.6, 1.3, size), [
    path("flame", "M0 0C-11-3-7-13-2-17c0 3 1 4 2 4c1-4 1-7 4-11C5-16 13-4 0 0z"),
    path("machine", "M0 0C-5-2-3-7 1-11C2-7 6-2 0 0z"),
  ]);
  return placed("flare", at, scale, [stroke("steel", "M0-2V-33M-8-1L0-18L8-1", 3), flame]);
}

function engine(at: Point, scale: number): SVGElement {
  return placed("engine", at, scale, [
    path("building", `${box(-21, -26, 42, 26)}${box(11, -36, 5, 11)}`),
    path("machine", "M2-23l-9 12h6l-2 8l10-12h-6z"),
  ]);
}

/** The borehole and pipes for the captured gas. What is neither burnt nor used escapes from the borehole. */
function drainage(section: Section, {captured, burnt, utilised}: MethaneResults, font: number): Part {
  if (captured === 0) return false;
  const {left, right, ground, seam, scale} = section;
  const well = mix(left, right, 0.44);
  const flareAt = mix(left, right, 0.6);
  const engineAt = mix(left, right, 0.86);
  const level = ground - 6 * scale;
  const pipe = (name: string, d: string, tonnes: number) =>
    tonnes > 0 && stroke(`gas ${name}`, d, mix(1.5, 6, gasStrength(tonnes)) * scale);
  const named = (x: number, tonnes: number, words: string) => {
    const y = ground - 72 * scale;
    return group("", [label("", [x, y - font * 1.1], "middle", bold(mass(tonnes))), label("", [x, y], "middle", words)]);
  };
  const vented = captured - burnt - utilised;
  const vent: Point = [well, ground - 20 * scale];
  // A flare always lets 2 % through, which is too little to draw.
  const escaping = vented > captured * 0.025 ? gasStrength(vented) : 0;
  return group("drainage", [
    gasPlume({from: vent, to: [well, ground - 80 * scale], spread: [2, 16 * scale], strength: escaping, scale}),
    pipe("borehole", `M${well} ${seam + 3}V${escaping > 0 ? vent[1] : level}`, captured),
    pipe("", `M${well} ${level}H${flareAt}`, burnt + utilised),
    pipe("", `M${flareAt} ${level}H${engineAt}`, utilised),
    burnt > 0 && flare([flareAt, ground], gasStrength(burnt), scale),
    burnt > 0 && named(flareAt, burnt, "flared"),
    utilised > 0 && engine([engineAt, ground], scale),
    utilised > 0 && named(engineAt, utilised, "used"),
  ]);
}

export function undergroundMine(section: Section, outputs: MethaneResults, font: number): SVGElement {
  const {left, right, ground, seam, thickness, scale} = section;
  const shaft = mix(left, right, 0.2);
  const face = mix(left, right, 0.72);
  const level = seam + thickness / 2;
  const flow = gasStrength(outputs.undergroundMining + outputs.undergroundPost - outputs.captured);
  const bore = thickness * 0.62;
  const inGallery = SEEDS.slice(0, ((face - shaft) / (3 * scale)) * flow).map(
    ({along, across}): Point => [mix(shaft, face, along), level + across * bore * 0.4],
  );
  const inShaft = SEEDS.slice(0, ((level - ground) / (2.5 * scale)) * flow).map(
    ({along, across}): Point => [shaft + across * bore * 0.4, mix(level, ground, along)],
  );
  const to: Point = [shaft + 26 * scale, font * 2.6];
  const spread = [6 * scale, mix(26, 58, flow) * scale] as const;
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
