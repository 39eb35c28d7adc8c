// A whole mine site: a pile, a conveyor and an open pit, each in one third of the picture.
import {formatQuantity} from "../../core/model/format.js";
import type {SiteResult} from "./site.js";
import {clamp, fontSize, label, mass, mix, picture, strength, type Part, type Point} from "../scenes/drawing.js";
import {hills, trees, windArrows} from "../scenes/landscape.js";
import {dustPlume, gasPlume} from "../scenes/particles.js";
import {pileDustSentence} from "../scenes/pile.js";
import {depthMark, openPit, truck, type Section} from "../scenes/section.js";
import {coalHeap, conveyor, spray, type Heap} from "../scenes/yard.js";

/** An overburden in m, as a share of the deepest that is drawn. */
const depthShare = (overburden: number) => clamp(overburden / 55);

/** The share of the picture's width that a wind carries dust. */
const carry = (wind: number) => mix(0.1, 0.3, clamp(wind / 10));

/** The height of the pile. A narrow picture has a lower one, so that its slopes stay natural. */
const pileHeight = ({right: width, ground}: Section) => Math.min(ground * 0.54, width * 0.14);

function pileParts({pile: {values, outputs}}: SiteResult, section: Section): Part[] {
  const {right: width, ground, scale} = section;
  const heap: Heap = {
    at: [width * 0.185, ground],
    height: pileHeight(section),
    base: width * 0.125,
    top: width * 0.032,
    moisture: values.moisture,
    scale,
  };
  const from: Point = [heap.at[0] + heap.top * 0.3, ground - heap.height - 2];
  const to: Point = [from[0] + carry(values.wind) * width, from[1] - heap.height * 0.3];
  const rate = strength(outputs.dustRate, 1e-4, 10);
  const spread = [6 * scale, heap.height * mix(0.28, 0.48, rate)] as const;
  const mast: Point = [heap.at[0] - heap.base, ground];
  return [
    coalHeap(heap),
    dustPlume({from, to, spread, strength: rate, scale}),
    spray(mast, heap.height * 0.5, [heap.at[0] - heap.top * 0.6, from[1]], values.abatement, scale * 0.8),
  ];
}

function handlingParts({handling: {values, outputs}}: SiteResult, section: Section): Part[] {
  const {right: width, ground, scale} = section;
  const rise = pileHeight(section) * 0.86;
  const head: Point = [width * 0.51, ground - rise];
  const tall = rise * 0.44;
  const landing: Point = [head[0] + 20 * scale, ground - tall];
  const from: Point = [head[0] + 16 * scale, ground - rise * 0.8];
  const to: Point = [from[0] + carry(values.wind) * width * 0.6, head[1]];
  const dust = strength(outputs.pm10, 0.004, 10);
  const spread = [10 * scale, rise * mix(0.2, 0.44, dust)] as const;
  const base = Math.min(tall * 1.35, width * 0.07);
  const mast: Point = [landing[0] + base + 16 * scale, ground];
  return [
    conveyor({foot: [width * 0.36, ground - 8 * scale], head, ground, landing, load: 0.5, scale: scale * 0.9}),
    coalHeap({at: [landing[0], ground], height: tall, base, top: 4 * scale, moisture: values.moisture, scale}),
    dustPlume({from, to, spread, strength: dust, scale}),
    spray(mast, tall * 1.2, from, values.abatement, scale * 0.7),
  ];
}

function pitParts({values, pit}: SiteResult, section: Section, font: number): Part[] {
  const {right: width, seam, thickness, scale} = section;
  const centre = width * 0.815;
  const floor = width * 0.06;
  const rim = width * mix(0.085, 0.15, depthShare(values.overburden));
  const flow = strength(pit.outputs.ch4, 200, 15_000);
  const to: Point = [centre + mix(0, 0.11, clamp(values.wind / 10)) * width, 14 * scale];
  const spread = [floor * 0.75, floor * mix(0.9, 1.4, flow)] as const;
  const depth = `${formatQuantity(values.overburden, "m")} of overburden`;
  return [
    openPit(section, centre, floor, rim),
    gasPlume({from: [centre, seam - 4], to, spread, strength: flow, scale}),
    truck([centre - floor + 24 * scale, seam], scale),
    depthMark(section, width * 0.635, "end", depth, font),
    label("on-coal", [font, seam + thickness / 2 + font * 0.33], "start", "Coal seam"),
  ];
}

function description({values, pile, outputs}: SiteResult): string {
  const sentences = [
    `A mine site in a wind of ${formatQuantity(values.wind, "m/s")}.`,
    values.abatement > 0 && "Water is sprayed on the pile and the conveyor.",
    pileDustSentence(pile),
    `Coal that falls from a conveyor raises ${mass(outputs.handlingDust)} of dust.`,
    `An open pit, ${formatQuantity(values.overburden, "m")} deep, releases ${mass(outputs.pitMethane)} of methane.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function siteScene(site: SiteResult, width: number): SVGSVGElement {
  const height = Math.round(clamp(100 + 0.22 * width, 170, 380));
  const scale = clamp(0.2 + width / 1360, 0.4, 1.15);
  const font = fontSize(width);
  const ground = Math.round(height * (width < 500 ? 0.52 : 0.6));
  const thickness = Math.round(font * 1.45);
  // The shallowest seam still leaves room for the label above it.
  const seam = ground + Math.max(font * 1.2 + 6, (height - thickness - ground) * depthShare(site.values.overburden));
  const section = {left: 0, right: width, ground, seam, bottom: height, thickness, scale};
  return picture(width, height, description(site), [
    hills(width, ground, scale),
    trees([width * 0.625, ground], scale),
    windArrows(site.values.wind, [font, ground - pileHeight(section) - 44 * scale], width * 0.105, scale),
    ...pileParts(site, section),
    ...handlingParts(site, section),
    ...pitParts(site, section, font),
  ]);
}
