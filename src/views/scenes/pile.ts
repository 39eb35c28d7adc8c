import type {PileResults} from "../../core/methods/pile/equations.js";
import {layerDust} from "../../core/methods/pile/factors.js";
import type {PileValues} from "../../core/methods/pile/inputs.js";
import {published} from "../../core/model/factor.js";
import {formatQuantity} from "../../core/model/format.js";
import {bold, clamp, fontSize, label, mass, mix, path, picture, strength, type Part, type Point} from "./drawing.js";
import {labelledWind, land, trees} from "./landscape.js";
import {dustPlume, fallingCoal} from "./particles.js";
import {coalHeap, fence, roller, spray, type Heap} from "./yard.js";

interface Pile {
  readonly values: Pick<PileValues, "wind" | "moisture" | "area" | "abatement" | "fenced" | "rolled">;
  readonly outputs: Pick<PileResults, "dustRate" | "dustMass" | "groundMass">;
}

/** How thick a pile's plume is drawn, for its dust in g/s. */
const pileStrength = (dustRate: number) => strength(dustRate, 1e-4, 1000);

/** The dust in t that the pile's surface holds, where the equation gives more than that. */
export function exceededLayer({values, outputs}: Pile): number | undefined {
  const layer = layerDust(values.area, published);
  return outputs.dustMass > layer ? layer : undefined;
}

export function pileDustSentence(pile: Pile): string {
  const {dustMass, groundMass} = pile.outputs;
  const layer = exceededLayer(pile);
  if (layer === undefined) {
    return `The pile puts ${mass(dustMass)} of dust into the air, and ${mass(groundMass)} of coal settles nearby.`;
  }
  return `The equation gives ${mass(dustMass)} of dust, but the pile’s surface holds only about ${mass(layer)}.`;
}

/** The coal in t that settles nearby. It stops growing when the surface has no more to give. */
function settledCoal(pile: Pile): number {
  const {dustMass, groundMass} = pile.outputs;
  const layer = exceededLayer(pile);
  return layer === undefined ? groundMass : groundMass * (layer / dustMass);
}

function description(pile: Pile): string {
  const {wind, fenced, rolled, abatement} = pile.values;
  const sentences = [
    `A coal pile stands in a wind of ${formatQuantity(wind, "m/s")}.`,
    fenced && "It has a fence.",
    rolled && "It has been rolled.",
    abatement > 0 && "It is sprayed with water.",
    pileDustSentence(pile),
  ];
  return sentences.filter(Boolean).join(" ");
}

function labels(pile: Pile, inSky: Point, inSoil: Point): Part[] {
  const dust = bold(mass(pile.outputs.dustMass));
  const layer = exceededLayer(pile);
  if (layer !== undefined) {
    return [
      label("dust", inSky, "end", "The equation gives ", dust),
      label("on-soil", inSoil, "end", "The surface holds only about ", bold(mass(layer)), " of dust"),
    ];
  }
  if (pile.outputs.dustMass === 0 && pile.outputs.dustRate > 0) {
    return [label("dust", inSky, "end", "The dust is just starting to blow")];
  }
  return [
    label("dust", inSky, "end", dust, " of dust stays in the air"),
    label("on-soil", inSoil, "end", bold(mass(pile.outputs.groundMass)), " of coal settles nearby"),
  ];
}

/** The coal that has settled behind the pile so far. */
function drift([x, ground]: Point, amount: number, scale: number): Part {
  if (amount === 0) return false;
  const half = mix(24, 84, amount) * scale;
  const tall = mix(2, 18, amount) * scale;
  const side = (rise: number) => `c${half * 0.5} 0 ${half * 0.6} ${rise} ${half} ${rise}`;
  return path("settled", `M${x - half} ${ground}${side(-tall)}${side(tall)}z`);
}

/** A pile in the wind. The plume shows the rate now, and the drift shows the coal that has settled so far. */
export function pileScene(pile: Pile, width: number): SVGSVGElement {
  const {values, outputs} = pile;
  const height = Math.round(clamp(47 + 0.26 * width, 132, 300));
  const scale = height / 255;
  const font = fontSize(width);
  const ground = height - Math.round(font * 1.9);
  const margin = font;
  const size = mix(0.62, 1.12, strength(values.area, 100, 1e6)) * Math.min(scale, width / 740);
  const heap: Heap = {
    at: [width * 0.33, ground],
    height: (values.rolled ? 118 : 138) * size,
    base: 172 * size,
    top: (values.rolled ? 68 : 46) * size,
    moisture: values.moisture,
    scale,
  };
  const crest: Point = [heap.at[0] + heap.top * 0.6, ground - heap.height - 2];
  const gust = clamp(values.wind / 16);
  const rate = pileStrength(outputs.dustRate);
  const landing: Point = [heap.at[0] + heap.base + mix(50, 130, gust) * scale, ground - 1];
  const spread = [7 * scale, mix(34, 70, rate) * scale] as const;
  // The plume stays under the label in the sky.
  const end: Point = [mix(crest[0], width, mix(0.75, 1.25, gust)), Math.max(height * 0.38, font * 2 + spread[1])];
  const mast: Point = [heap.at[0] - heap.base * 0.92, ground];
  return picture(width, height, description(pile), [
    land(width, height, ground, scale),
    trees([width - 56 * scale, ground], scale),
    labelledWind(values.wind, [margin, font * 1.7], width * 0.13, scale),
    drift(landing, strength(settledCoal(pile), 0.01, 1e4), scale),
    coalHeap(heap),
    fallingCoal("grit", crest, landing, 260 * scale * rate ** 1.5, 34 * scale, 1.4 + 2 * scale),
    dustPlume({from: crest, to: end, spread, strength: rate, scale}),
    values.rolled && roller(heap),
    spray(mast, heap.height * 0.6, [heap.at[0], crest[1]], values.abatement, scale),
    values.fenced && fence(heap),
    ...labels(pile, [width - margin, font * 1.7], [width - margin, height - font * 0.5]),
  ]);
}
