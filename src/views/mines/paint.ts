// One frame of the map on a canvas.
import type {GeoProjection} from "d3";
import {COLOURS} from "../../components/charts/colours.js";
import type {MineRow} from "../../core/mines/rows.js";
import {FONT_SIZE, labelsOf, scaleBarOf, type Sight} from "./annotations.js";
import {OPACITY, radiusOf, type Dot} from "./dots.js";
import {KINDS, LAYERS} from "./kinds.js";

interface Frame extends Sight {
  readonly land: readonly Path2D[];
  readonly projection: GeoProjection;
  readonly dots: readonly Dot[];
  readonly chosen?: MineRow;
}

type Context = CanvasRenderingContext2D;

/** A dot of a smaller radius is drawn as a square, which looks the same and is several times faster. */
const SPECK = 2;

const styles = new Map<string, string>();

/** To be called when the theme changes. */
export const forgetStyles = () => styles.clear();

/** A canvas does not know CSS variables. Reading one makes the browser restyle the page at once, so each is kept. */
function resolved(variable: string): string {
  const name = variable.slice("var(".length, -1);
  if (!styles.get(name)) styles.set(name, getComputedStyle(document.documentElement).getPropertyValue(name));
  return styles.get(name)!;
}

function paintLand(context: Context, {at, land}: Frame): void {
  context.save();
  context.transform(at.k, 0, 0, at.k, at.x, at.y);
  context.fillStyle = resolved(COLOURS.shade);
  context.strokeStyle = resolved(COLOURS.neutral);
  context.lineWidth = 0.4 / at.k;
  for (const country of land) {
    context.fill(country);
    context.stroke(country);
  }
  context.restore();
}

function paintDots(context: Context, {at, width, height, dots, chosen}: Frame): void {
  function mark(dot: Dot, how: "fill" | "stroke", more = 0): void {
    const x = at.applyX(dot.x);
    const y = at.applyY(dot.y);
    const radius = radiusOf(dot, at.k) + more;
    if (x < -radius || y < -radius || x > width + radius || y > height + radius) return;
    if (how === "fill" && radius < SPECK) return context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context[how]();
  }

  context.globalAlpha = OPACITY;
  context.strokeStyle = resolved(KINDS.none.colour);
  for (const kind of LAYERS) {
    context.fillStyle = resolved(KINDS[kind].colour);
    const how = KINDS[kind].mark === "ring" ? "stroke" : "fill";
    for (const dot of dots) if (dot.kind === kind) mark(dot, how);
  }
  context.globalAlpha = 1;
  context.lineWidth = 2;
  context.strokeStyle = resolved(COLOURS.ink);
  for (const dot of dots) if (dot.mine === chosen) mark(dot, "stroke", 3);
}

function paintAnnotations(context: Context, frame: Frame): void {
  const labels = labelsOf(frame.dots, frame, frame.chosen);
  const bar = scaleBarOf(frame.projection, frame);
  if (bar) {
    context.lineWidth = 1.5;
    context.strokeStyle = resolved(COLOURS.ink);
    context.stroke(new Path2D(bar.path));
    labels.push(bar.label);
  }
  context.font = `${FONT_SIZE}px ${resolved("var(--sans-serif)")}`;
  context.textBaseline = "middle";
  context.lineJoin = "round";
  context.lineWidth = 3;
  context.strokeStyle = resolved(COLOURS.paper);
  context.fillStyle = resolved(COLOURS.ink);
  for (const {text, x, y, anchor} of labels) {
    context.textAlign = anchor;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

export function paintFrame(context: Context, frame: Frame): void {
  const ratio = context.canvas.width / frame.width;
  context.reset();
  context.scale(ratio, ratio);
  paintLand(context, frame);
  paintDots(context, frame);
  paintAnnotations(context, frame);
}
