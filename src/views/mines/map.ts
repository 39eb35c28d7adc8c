import {create} from "d3";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {outlines, type World} from "../../components/charts/outlines.js";
import {button, html} from "../../components/dom.js";
import {inCell, type Panel} from "../../components/state/panel.js";
import {mineTable, type MineRow} from "../../core/mines/rows.js";
import {mineNotes} from "../../core/mines/wording.js";
import {SOURCES} from "../../core/model/sources.js";
import {canvasMap} from "./canvas-map.js";
import {dotsOf, KINDS, radiusOf} from "./dots.js";
import type {View} from "./view.js";

function mapPanel(world: World, choose: (mine: MineRow) => void): Panel<View> {
  const projected = outlines(world);
  const outlineAt = (width: number) => projected(width, 3);
  const map = canvasMap(outlineAt, choose);

  /** What is in sight, as SVG for the downloads. */
  function still(mines: readonly MineRow[], width: number) {
    const {shapes, projection} = outlineAt(width);
    const {at, height} = map.sight(width);
    const root = create("svg").attr("width", width).attr("height", height);
    const clipped = root.append("svg").attr("width", width).attr("height", height);
    clipped
      .append("path")
      .attr("d", shapes.map(({d}) => d).join(""))
      .attr("transform", at.toString())
      .attr("fill", COLOURS.shade)
      .attr("stroke", COLOURS.neutral)
      .attr("stroke-width", 0.4 / at.k);
    const dots = dotsOf(mines, projection);
    for (const kind of KINDS)
      clipped
        .append("g")
        .attr("fill", kind.mark === "ring" ? "none" : kind.colour)
        .attr("stroke", kind.mark === "ring" ? kind.colour : "none")
        .attr("fill-opacity", 0.65)
        .selectAll("circle")
        .data(dots.filter((dot) => dot.kind === kind))
        .join("circle")
        .attr("cx", ({x}) => at.applyX(x).toFixed(1))
        .attr("cy", ({y}) => at.applyY(y).toFixed(1))
        .attr("r", (dot) => radiusOf(dot, at.k).toFixed(1));
    return root.node()!;
  }

  const panel = figure(
    (view: View): Chart => {
      const {mines, atlas, values} = view;
      const registers = [
        ...(mines.some(({country, reported_as}) => reported_as && country === "USA") ? ["US EPA"] : []),
        ...(mines.some(({country, reported_as}) => reported_as && country === "AUS") ? ["Clean Energy Regulator"] : []),
      ];
      return {
        title: `Methane from each mine${values.country && ` in ${atlas.nameOf(values.country)}`}, ${atlas.year}`,
        subtitle: "A larger dot means more methane. Drag to move the map, and click a dot to choose that mine.",
        source: [SOURCES.gem.short, SOURCES.unfccc.short, SOURCES.eia.short, ...registers, "Natural Earth"].join("; "),
        legend: KINDS,
        notes: view.chosen && mineNotes(mines, atlas),
        live: (width) => map.draw(view, width),
        plot: (width) => still(mines, width),
        table: () => mineTable(mines, Object.keys(atlas.all[0] ?? {})),
      };
    },
    {name: "map", formerly: 1},
  );
  const zoomButton = (sign: string, label: string, factor: number) =>
    Object.assign(
      button(sign, () => map.zoomBy(factor)),
      {ariaLabel: label},
    );
  panel.element
    .querySelector(".body")!
    .before(
      html`<div class="buttons zoom screen-only">${zoomButton("+", "Zoom in", 2)}${zoomButton("−", "Zoom out", 0.5)}${button("Show all", map.showAll)}</div>`,
    );
  return panel;
}

/** The map in a notebook's cell. It is made once, so it keeps its zoom from one result to the next. */
export const mineMap = (view: View, choose: (mine: MineRow) => void) =>
  inCell(mapPanel, () => mapPanel(view.atlas.world, choose), view);
