// The names and the scale bar of the part of the map that is in sight. The canvas and the downloads both draw them.
import {geoDistance, type GeoProjection, type ZoomTransform} from "d3";
import {formatNumber} from "../../core/model/format.js";
import type {MineRow} from "../../core/mines/rows.js";
import {radiusOf, type Dot} from "./dots.js";

/** A window on the map: its zoom, and its size in pixels. */
export interface Sight {
  readonly at: ZoomTransform;
  readonly width: number;
  readonly height: number;
}

/** Text that starts at `x` and is centred on `y`, in pixels. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

export const FONT_SIZE = 12;
const LETTER_WIDTH = 0.56 * FONT_SIZE;
const LINE_HEIGHT = FONT_SIZE + 4;

/** The zoom from which mines are named, which is about that of China in a wide window. */
const NAMED_FROM = 4;
const PIXELS_PER_LABEL = 16_000;
const LONGEST_NAME = 28;

/** The zoom buttons lie in the top left corner, and the scale bar along the bottom. In pixels. */
const BUTTONS = {width: 150, height: 44};
const FOOT = 40;

const widthOf = (text: string) => text.length * LETTER_WIDTH;

function shortName({name}: MineRow): string {
  const letters = Array.from(name.replace(/ Coal Mine\b/, ""));
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
}

const overlap = (a: Label, b: Label) =>
  Math.abs(a.y - b.y) < LINE_HEIGHT && a.x < b.x + widthOf(b.text) + 8 && b.x < a.x + widthOf(a.text) + 8;

function fits({text, x, y}: Label, {width, height}: Sight): boolean {
  if (x < BUTTONS.width && y < BUTTONS.height) return false;
  return x >= 0 && x + widthOf(text) <= width && y >= LINE_HEIGHT / 2 && y <= height - FOOT;
}

/** Names the chosen mine and, once zoomed in, the largest emitters for which there is room. */
export function labelsOf(dots: readonly Dot[], sight: Sight, chosen?: MineRow): Label[] {
  const {at, width, height} = sight;
  const inSight = dots.filter(({x, y}) => {
    const across = at.applyX(x);
    const down = at.applyY(y);
    return across >= 0 && across <= width && down >= 0 && down <= height;
  });
  const most = Math.ceil((width * height) / PIXELS_PER_LABEL);
  // In a crowded basin few names find room, so only the first few hundred are tried.
  const others = at.k >= NAMED_FROM ? inSight.filter(({mine}) => mine !== chosen).slice(0, 10 * most) : [];
  const labels: Label[] = [];
  for (const dot of [...inSight.filter(({mine}) => mine === chosen), ...others]) {
    const text = shortName(dot.mine);
    const [x, y] = at.apply([dot.x, dot.y]);
    const gap = radiusOf(dot, at.k) + 6;
    const sides = [x + gap, x - gap - widthOf(text)].map((start) => ({text, x: start, y}));
    const free = sides.find((label) => fits(label, sight) && !labels.some((other) => overlap(label, other)));
    if (free) labels.push(free);
    if (labels.length >= most) break;
  }
  return labels;
}

const EARTH_RADIUS_KM = 6371;
const LONGEST_BAR = 120;

/** The largest of 1, 2 and 5 times a power of ten that is no more than `value`. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

/** A bar in the bottom right corner. This projection keeps areas, so it holds only from east to west, at the centre. */
export function scaleBarOf(projection: GeoProjection, {at, width, height}: Sight) {
  const placeAt = (x: number) => projection.invert!(at.invert([x, height / 2]))!;
  const kmPerPixel = EARTH_RADIUS_KM * geoDistance(placeAt(width / 2), placeAt(width / 2 + 1));
  if (!(kmPerPixel > 0)) return undefined;
  const km = roundDown(LONGEST_BAR * kmPerPixel);
  const length = km / kmPerPixel;
  const right = width - 12;
  const y = height - 10;
  const text = `${formatNumber(km)} km east to west`;
  const label: Label = {text, x: right - widthOf(text), y: y - 14};
  return {km, length, label, path: `M${right - length},${y - 5}V${y}H${right}V${y - 5}`};
}
