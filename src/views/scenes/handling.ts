import {formatNumber, formatQuantity} from "../../core/model/format.js";
import {bold, clamp, fontSize, label, mass, mix, path, picture, placed, strength} from "./drawing.js";
import type {Part, Point} from "./drawing.js";
import {labelledWind, land, trees} from "./landscape.js";
import {dustPlume} from "./particles.js";
import {coalHeap, conveyor, spray} from "./yard.js";

interface Handling {
  readonly values: Readonly<Record<"wind" | "moisture" | "tonnage" | "drops" | "abatement", number>>;
  readonly outputs: {readonly pm10: number};
}

/** There is room for this many belts. The label gives the true number of drops. */
const MOST_BELTS = 4;

/** How thick the plume of a drop is drawn, for its PM10 in t. */
const dropStrength = (pm10: number) => strength(pm10, 0.002, 200);

function howOften(drops: number): string {
  if (drops === 1) return "once";
  return drops === 2 ? "twice" : `${formatNumber(drops)} times`;
}

const hopper = (at: Point, scale: number) => placed("", at, scale, [path("machine", "M-15-6h30l-10 16h-10z")]);

/** Belts that pass coal along and drop it on a heap. Dust leaves each drop. */
export function handlingScene({values, outputs}: Handling, width: number): SVGSVGElement {
  const height = Math.round(clamp(47 + 0.26 * width, 132, 300));
  const scale = height / 255;
  const font = fontSize(width);
  const ground = height - Math.round(font * 1.9);
  const load = strength(values.drops > 0 ? values.tonnage : 0, 100, 1e8);
  const dust = dropStrength(outputs.pm10);
  const gust = clamp(values.wind / 12);
  const belts = clamp(Math.ceil(values.drops), 1, MOST_BELTS);
  const left = width * 0.05;
  const lastFoot = left + width * 0.36 * (1 - 1 / belts);
  const feederLength = (lastFoot - left) / Math.max(1, belts - 1);

  /** A short belt that drops its coal into the hopper of the next. */
  function feeder(i: number): Part[] {
    const x = left + i * feederLength;
    const head: Point = [x + feederLength - 14 * scale, ground - 62 * scale];
    const landing: Point = [x + feederLength + 2 * scale, ground - 30 * scale];
    const from: Point = [landing[0], ground - 48 * scale];
    const to: Point = [from[0] + mix(30, 110, gust) * scale, from[1] - 34 * scale];
    return [
      conveyor({foot: [x, ground - 8 * scale], head, ground, landing, load, scale}),
      hopper([landing[0], ground - 26 * scale], scale),
      dustPlume({from, to, spread: [7 * scale, 20 * scale], strength: dust, scale}),
    ];
  }

  const head: Point = [width * 0.54, ground - 158 * scale];
  const tall = mix(40, 92, load) * scale;
  const landing: Point = [head[0] + 26 * scale, ground - (load > 0 ? tall : 0)];
  const from: Point = [head[0] + 22 * scale, head[1] + 34 * scale];
  const spread = [20 * scale, mix(36, 66, dust) * scale] as const;
  const to: Point = [mix(from[0], width, mix(0.6, 1.25, gust)), Math.max(height * 0.36, font * 2 + spread[1])];
  const heap = {at: [landing[0], ground], height: tall, base: tall * 1.35, top: 5 * scale, scale} as const;
  const falls = ` of coal falls ${howOften(values.drops)}`;
  const description =
    `${mass(values.tonnage)}${falls} from a conveyor, in a wind of ${formatQuantity(values.wind, "m/s")}. ` +
    `${values.abatement > 0 ? "It is sprayed with water. " : ""}${mass(outputs.pm10)} of fine dust (PM10) goes into the air.`;
  return picture(width, height, description, [
    land(width, height, ground, scale),
    trees([width - 56 * scale, ground], scale),
    labelledWind(values.wind, [font, font * 1.7], width * 0.13, scale),
    conveyor({foot: [lastFoot, ground - 8 * scale], head, ground, landing, load, scale}),
    ...Array.from({length: belts - 1}, (_, i) => feeder(belts - 2 - i)).flat(),
    load > 0 && coalHeap({...heap, moisture: values.moisture}),
    dustPlume({from, to, spread, strength: dust, scale}),
    spray([landing[0] + 150 * scale, ground], 76 * scale, [from[0] + 12 * scale, from[1]], values.abatement, scale),
    label("dust", [width - font, font * 1.7], "end", bold(mass(outputs.pm10)), " of fine dust (PM10)"),
    label("on-soil", [font, height - font * 0.5], "start", bold(mass(values.tonnage)), falls),
  ]);
}
