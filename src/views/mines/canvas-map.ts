import {least, pointer, select, zoom, zoomIdentity, type D3ZoomEvent} from "d3";
import type {outlines} from "../../components/charts/outlines.js";
import {html} from "../../components/dom.js";
import {describeEvidence} from "../../core/mines/evidence.js";
import type {MineRow} from "../../core/mines/rows.js";
import {formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import type {Sight} from "./annotations.js";
import {dotsOf, framing, radiusOf, zoomAround, type Dot} from "./dots.js";
import {forgetStyles, paintFrame} from "./paint.js";
import {digitsOf} from "./summary.js";
import type {View} from "./view.js";

export type Outline = ReturnType<ReturnType<typeof outlines>>;

/** How far outside a dot a pointer still takes it, in pixels. */
const REACH = 8;
/** On a map that is `from` pixels wide or more, the chosen mine's profile covers this much of the left. See mines.css. */
const PROFILE = {from: 868, width: 400};

function tooltipOf(mine: MineRow): string {
  const amount = isKey(mine.ch4_kt) ? "" : `: ${formatQuantity(mine.ch4_kt * 1000, "t", digitsOf(mine))}`;
  return `${mine.name}${amount}\n${describeEvidence(mine)}`;
}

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

  function paint(): void {
    cancelAnimationFrame(frame);
    frame = 0;
    if (!scene) return;
    const {outline, height, land} = scene;
    paintFrame(context, {...outline, height, at, land, dots, chosen: shown?.chosen});
  }
  function repaint(): void {
    frame ||= requestAnimationFrame(paint);
  }
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    forgetStyles();
    repaint();
  });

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
    canvas.title = mine ? tooltipOf(mine) : "";
    canvas.style.cursor = mine ? "pointer" : "";
  };
  canvas.onclick = (event) => {
    clicked = mineAt(event);
    if (clicked) choose(clicked);
  };

  function resize(width: number) {
    const outline = outlineAt(width);
    const height = Math.max(300, outline.height);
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

  /** A dot that was clicked stays where it is, unless its profile would cover it. */
  function reveal(dot: Dot, width: number): void {
    const isCovered = width >= PROFILE.from && at.applyX(dot.x) < PROFILE.width;
    if (shown && dot.mine === clicked && !isCovered) return;
    zooming.scaleTo(target, zoomAround(dot, dots));
    const middle = width >= PROFILE.from ? (PROFILE.width + width) / 2 : width / 2;
    zooming.translateTo(target, dot.x, dot.y, [middle, scene!.height / 2]);
  }

  return {
    zoomBy: (factor: number) => zooming.scaleBy(target, factor),
    showAll: () => fit(dots),
    /** The part of the map in sight, as a zoom of the map at `width`. */
    sight(width: number): Sight {
      const by = width / (scene?.outline.width ?? width);
      return {
        at: zoomIdentity.translate(at.x * by, at.y * by).scale(at.k),
        width,
        height: (scene?.height ?? width / 2) * by,
      };
    },
    /** New filters bring their mines into sight, and so does a mine that is chosen anywhere but on the map. */
    draw({mines, chosen, filter}: View, width: number): HTMLElement {
      if (scene?.outline.width !== width) scene = resize(width);
      dots = dotsOf(chosen && !mines.includes(chosen) ? [...mines, chosen] : mines, scene.outline.projection);
      const own = dots.find(({mine}) => mine === chosen);
      if (own && chosen !== shown?.chosen) reveal(own, width);
      else if (filter !== shown?.filter) fit(dots);
      shown = {filter, chosen};
      paint();
      return canvas;
    },
  };
}
