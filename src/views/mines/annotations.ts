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

/** Text whose `anchor` is at `x` and whose middle is at `y`, in pixels. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: "start" | "end";
}

type Box = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

export const FONT_SIZE = 12;
const LETTER_WIDTH = 0.58 * FONT_SIZE;

/** Mines are named once the whole world would be this many pixels wide. */
const NAMED_FROM = 3000;
const PIXELS_PER_LABEL = 16_000;
const LONGEST_NAME = 28;

/** The zoom buttons and the scale bar lie along the top, in a strip of this height. */
const TOP_STRIP = 40;

/** A name may cover a dot of a smaller radius than this. */
const NOTABLE = 4;

function shortName({name}: MineRow): string {
  const letters = Array.from(name.replace(/ Coal Mine\b/, ""));
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
}

export function boxOf({text, x, y, anchor}: Label): Box {
  const width = text.length * LETTER_WIDTH;
  const left = anchor === "start" ? x : x - width;
  return {left, right: left + width, top: y - FONT_SIZE / 2 - 1, bottom: y + FONT_SIZE / 2 + 1};
}

const overlap = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Beside the dot, and then at its corners. */
function placesFor(text: string, x: number, y: number, radius: number): Label[] {
  const beside = radius + 5;
  const over = radius + FONT_SIZE / 2 + 4;
  return [
    {text, x: x + beside, y, anchor: "start"},
    {text, x: x - beside, y, anchor: "end"},
    {text, x, y: y - over, anchor: "start"},
    {text, x, y: y + over, anchor: "start"},
    {text, x, y: y - over, anchor: "end"},
    {text, x, y: y + over, anchor: "end"},
  ];
}

/** Names the chosen mine and, once zoomed in, the largest emitters for which there is room. */
export function labelsOf(dots: readonly Dot[], {at, width, height}: Sight, chosen?: MineRow): Label[] {
  const most = Math.ceil((width * height) / PIXELS_PER_LABEL);
  const named = at.k * width >= NAMED_FROM ? dots : dots.filter(({mine}) => mine === chosen);
  const inSight = named
    .map((dot) => ({mine: dot.mine, x: at.applyX(dot.x), y: at.applyY(dot.y), radius: radiusOf(dot, at.k)}))
    .filter(({x, y}) => x >= 0 && x <= width && y >= 0 && y <= height);
  // In a crowded basin few names find room, so only the largest mines are tried.
  const others = inSight.filter(({mine}) => mine !== chosen).slice(0, 5 * most);
  const tried = [...inSight.filter(({mine}) => mine === chosen), ...others];
  const taken: Box[] = tried
    .filter(({radius}) => radius >= NOTABLE)
    .map(({x, y, radius}) => ({left: x - radius, right: x + radius, top: y - radius, bottom: y + radius}));

  function isFree(label: Label): boolean {
    const box = boxOf(label);
    if (box.left < 0 || box.right > width || box.top < TOP_STRIP || box.bottom > height) return false;
    return !taken.some((other) => overlap(box, other));
  }

  const labels: Label[] = [];
  for (const {mine, x, y, radius} of tried) {
    const places = placesFor(shortName(mine), x, y, radius);
    const label = places.find(isFree) ?? (mine === chosen ? places[0] : undefined);
    if (!label) continue;
    labels.push(label);
    taken.push(boxOf(label));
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

/** A bar in the top right corner. This projection keeps areas, so it holds only from east to west, at the centre. */
export function scaleBarOf(projection: GeoProjection, {at, width, height}: Sight) {
  const placeAt = (x: number) => projection.invert!(at.invert([x, height / 2]))!;
  const kmPerPixel = EARTH_RADIUS_KM * geoDistance(placeAt(width / 2), placeAt(width / 2 + 1));
  if (!(kmPerPixel > 0)) return undefined;
  const km = roundDown(LONGEST_BAR * kmPerPixel);
  const length = km / kmPerPixel;
  const right = width - 12;
  const y = 30;
  const text = `${formatNumber(km)} km east to west`;
  const label: Label = {text, x: right, y: y - 15, anchor: "end"};
  return {km, length, label, path: `M${right - length},${y - 5}V${y}H${right}V${y - 5}`};
}
