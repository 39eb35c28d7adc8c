import {least, pointer, select, zoom, zoomIdentity, type D3ZoomEvent} from "d3";
import {COLOURS} from "../../components/charts/colours.js";
import type {outlines} from "../../components/charts/outlines.js";
import {html} from "../../components/dom.js";
import type {MineRow} from "../../core/mines/rows.js";
import {formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {dotsOf, framing, KINDS, radiusOf, type Dot} from "./dots.js";
import {digitsOf} from "./summary.js";
import type {View} from "./view.js";

type Outline = ReturnType<ReturnType<typeof outlines>>;

const TURN = 2 * Math.PI;
/** How far outside a dot a pointer still takes it, in pixels. */
const REACH = 8;
/** A dot of a smaller radius is drawn as a square, which looks the same and is several times faster. */
const SPECK = 2;

/** The map on a canvas, which moves thousands of dots in a frame where SVG cannot. */
export function canvasMap(outlineAt: (width: number) => Outline, choose: (mine: MineRow) => void) {
  const canvas = html<HTMLCanvasElement>`<canvas></canvas>`;
  const context = canvas.getContext("2d")!;
  let scene: {outline: Outline; height: number; land: Path2D[]} | undefined;
  let dots: Dot[] = [];
  let at = zoomIdentity;
  let frame = 0;
  let shown: {filter: string; chosen?: MineRow} | undefined;
  let clicked: MineRow | undefined;

  function paint() {
    cancelAnimationFrame(frame);
    frame = 0;
    if (!scene) return;
    const {width} = scene.outline;
    const {height} = scene;
    const style = getComputedStyle(document.documentElement);
    const inkOf = (colour: string) => style.getPropertyValue(colour.slice("var(".length, -1));
    const ratio = canvas.width / width;
    context.reset();
    context.setTransform(ratio * at.k, 0, 0, ratio * at.k, ratio * at.x, ratio * at.y);
    Object.assign(context, {
      fillStyle: inkOf(COLOURS.shade),
      strokeStyle: inkOf(COLOURS.neutral),
      lineWidth: 0.4 / at.k,
    });
    for (const country of scene.land) {
      context.fill(country);
      context.stroke(country);
    }
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    Object.assign(context, {lineWidth: 1.5, globalAlpha: 0.65});
    const mark = (dot: Dot, how: "fill" | "stroke", more = 0) => {
      const x = at.applyX(dot.x);
      const y = at.applyY(dot.y);
      const radius = radiusOf(dot, at.k) + more;
      if (x < -radius || y < -radius || x > width + radius || y > height + radius) return;
      if (how === "fill" && radius < SPECK) return context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      context.beginPath();
      context.arc(x, y, radius, 0, TURN);
      context[how]();
    };
    for (const kind of KINDS) {
      context.fillStyle = inkOf(kind.colour);
      for (const dot of dots) if (dot.kind === kind) mark(dot, kind.mark === "ring" ? "stroke" : "fill");
    }
    Object.assign(context, {lineWidth: 2, globalAlpha: 1, strokeStyle: inkOf(COLOURS.ink)});
    for (const dot of dots) if (dot.mine === shown?.chosen) mark(dot, "stroke", 3);
  }
  function repaint(): void {
    frame ||= requestAnimationFrame(paint);
  }
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);

  const zooming = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([1, 1000])
    .clickDistance(4)
    .on("zoom", ({transform}: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      at = transform;
      repaint();
    });
  const target = select(canvas).call(zooming);

  const mineAt = (event: MouseEvent) => {
    const [x, y] = pointer(event, canvas);
    const away = (dot: Dot) => Math.hypot(at.applyX(dot.x) - x, at.applyY(dot.y) - y);
    return least(
      dots.filter((dot) => away(dot) <= radiusOf(dot, at.k) + REACH),
      away,
    )?.mine;
  };
  canvas.onpointermove = (event) => {
    const mine = event.buttons ? undefined : mineAt(event);
    const amount = mine && !isKey(mine.ch4_kt) ? formatQuantity(mine.ch4_kt, "kt", digitsOf(mine)) : "no figure";
    canvas.title = mine ? `${mine.name}: ${amount}` : "";
    canvas.style.cursor = mine ? "pointer" : "";
  };
  canvas.onclick = (event) => {
    clicked = mineAt(event);
    if (clicked) choose(clicked);
  };

  function resize(width: number) {
    const outline = outlineAt(width);
    const height = Math.max(260, outline.height);
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    Object.assign(canvas.style, {width: `${width}px`, height: `${height}px`});
    const corners = (bottom: number): [[number, number], [number, number]] => [
      [0, 0],
      [width, bottom],
    ];
    zooming.extent(corners(height)).translateExtent(corners(outline.height));
    shown = undefined;
    return {outline, height, land: outline.shapes.map(({d}) => new Path2D(d ?? ""))};
  }

  const fit = (some: readonly Dot[]) => {
    if (!scene) return;
    const wanted = framing(some, scene.outline.width, scene.height);
    const box = zooming.extent().call(canvas, undefined);
    zooming.transform(target, zooming.constrain()(wanted, box, zooming.translateExtent()));
  };

  return {
    zoomBy: (factor: number) => zooming.scaleBy(target, factor),
    showAll: () => fit(dots),
    /** The part of the map in sight, as a zoom of the map at `width`. */
    sight(width: number) {
      const by = width / (scene?.outline.width ?? width);
      return {at: zoomIdentity.translate(at.x * by, at.y * by).scale(at.k), height: (scene?.height ?? width / 2) * by};
    },
    /** New filters bring their mines into sight, and so does a mine that is chosen anywhere but on the map. */
    draw({mines, chosen, filter}: View, width: number): HTMLElement {
      if (scene?.outline.width !== width) scene = resize(width);
      dots = dotsOf(chosen && !mines.includes(chosen) ? [...mines, chosen] : mines, scene.outline.projection);
      const own = dots.filter(({mine}) => mine === chosen);
      if (own.length && chosen !== shown?.chosen && chosen !== clicked) fit(own);
      else if (filter !== shown?.filter) fit(dots);
      shown = {filter, chosen};
      paint();
      return canvas;
    },
  };
}
