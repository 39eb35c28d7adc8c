import type {MethaneResults, MethaneValues} from "../../core/methods/ipcc/methane-balance.js";
import {formatQuantity} from "../../core/model/format.js";
import {bold, box, clamp, fontSize, label, mass, mix, path, picture, type Part} from "./drawing.js";
import {hills} from "./landscape.js";
import {gasPlume} from "./particles.js";
import {depthMark, openPit, seamLevel, truck, unbrokenRock, type Section} from "./section.js";
import {gasStrength, undergroundMine} from "./underground.js";

interface Mine {
  readonly values: Pick<MethaneValues, "underground" | "depth" | "surface" | "overburden">;
  readonly outputs: MethaneResults;
}

const metres = (depth: number) => formatQuantity(depth, "m");
const fromPit = (outputs: MethaneResults) => outputs.surfaceMining + outputs.surfacePost;
const fromUnderground = (outputs: MethaneResults) =>
  Math.max(0, outputs.undergroundMining + outputs.undergroundPost - outputs.burnt - outputs.utilised);

function description({values, outputs}: Mine): string {
  const sentences = [
    values.underground > 0 &&
      `An underground mine, ${metres(values.depth)} deep, puts ${mass(fromUnderground(outputs))} of methane into the air.`,
    outputs.burnt > 0 && `A flare burns ${mass(outputs.burnt)}.`,
    outputs.utilised > 0 && `An engine uses ${mass(outputs.utilised)}.`,
    values.surface > 0 &&
      `An open pit, ${metres(values.overburden)} deep, puts ${mass(fromPit(outputs))} of methane into the air.`,
  ];
  return sentences.filter(Boolean).join(" ") || "No coal is mined, so no methane escapes.";
}

function undergroundParts({values, outputs}: Mine, section: Section, font: number): Part[] {
  const {left, right, bottom} = section;
  return [
    undergroundMine(section, outputs, font),
    depthMark(section, right - font, "end", metres(values.depth), font),
    label("gas", [left + font, font * 1.7], "start", bold(mass(fromUnderground(outputs))), " escapes"),
    label("on-soil", [left + font, bottom - font * 0.6], "start", bold("Underground mine")),
  ];
}

function pitParts({values, outputs}: Mine, section: Section, font: number): Part[] {
  const {left, right, seam, bottom, scale} = section;
  const span = right - left;
  const widest = Math.min(span * 0.3, 190 * scale);
  const centre = Math.min(mix(left, right, 0.5), right - widest - font * 4.2);
  const floor = widest * 0.5;
  const rim = mix(floor * 1.2, widest, clamp(values.overburden / 100) ** 0.6);
  const flow = gasStrength(fromPit(outputs));
  const spread = [floor * 0.7, floor * mix(0.9, 1.6, flow)] as const;
  return [
    openPit(section, centre, floor, rim),
    gasPlume({from: [centre, seam - 4], to: [centre + 34 * scale, font * 2.6], spread, strength: flow, scale}),
    truck([centre - floor + 22 * scale, seam], scale),
    depthMark(section, right - font * 0.7, "end", metres(values.overburden), font),
    label("gas", [Math.max(centre, left + font * 4.6), font * 1.7], "middle", bold(mass(fromPit(outputs))), " escapes"),
    label("on-soil", [left + font, bottom - font * 0.6], "start", bold("Open pit")),
  ];
}

/** How far down a seam is drawn. Both mines share this scale, which is logarithmic so that a pit stays in sight. */
const depthShare = (depth: number) => Math.log1p(depth / 15) / Math.log1p(800 / 15);

/** The share of the picture's width that the underground mine takes. */
function undergroundShare({underground, surface}: Mine["values"]): number {
  if (underground === 0) return 0;
  return surface > 0 ? 0.56 : 1;
}

/** A section through the underground mine and the pit, as far as each has coal. */
export function methaneScene(mine: Mine, width: number): SVGSVGElement {
  const {values} = mine;
  const height = Math.round(clamp(104 + 0.245 * width, 184, 340));
  const scale = clamp(0.28 + width / 1100, 0.55, 1.15);
  const font = fontSize(width);
  const ground = Math.round(height * 0.53);
  const thickness = 6 + 12 * scale;
  const deepest = height - thickness - font * 2;
  const divide = Math.round(width * undergroundShare(values));
  const section = (left: number, right: number, depth: number): Section => {
    return {left, right, ground, seam: seamLevel(depthShare(depth), ground, deepest), bottom: height, thickness, scale};
  };
  const parts: Part[] = [hills(width, ground, scale)];
  if (values.underground > 0) parts.push(...undergroundParts(mine, section(0, divide, values.depth), font));
  if (values.surface > 0) parts.push(...pitParts(mine, section(divide, width, values.overburden), font));
  if (values.underground > 0 && values.surface > 0) parts.push(path("divider", box(divide - 1.5, 0, 3, height)));
  if (values.underground === 0 && values.surface === 0) {
    parts.push(unbrokenRock(section(0, width, 100)), label("quiet", [font, font * 1.7], "start", "No coal is mined"));
  }
  return picture(width, height, description(mine), parts);
}
