import {create} from "d3";
import {COLOURS} from "../../components/charts/colours.js";
import type {MineRow} from "../../core/mines/rows.js";
import {FONT_SIZE, labelsOf, scaleBarOf, type Sight} from "./annotations.js";
import type {Outline} from "./canvas-map.js";
import {dotsOf, OPACITY, radiusOf} from "./dots.js";
import {KINDS, LAYERS} from "./kinds.js";

/** What is in sight, as SVG for the downloads. */
export function stillMap(mines: readonly MineRow[], {shapes, projection}: Outline, sight: Sight, chosen?: MineRow) {
  const {at, width, height} = sight;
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
  for (const kind of LAYERS) {
    const {colour, mark} = KINDS[kind];
    clipped
      .append("g")
      .attr("fill", mark === "ring" ? "none" : colour)
      .attr("stroke", mark === "ring" ? colour : "none")
      .attr("fill-opacity", OPACITY)
      .selectAll("circle")
      .data(dots.filter((dot) => dot.kind === kind))
      .join("circle")
      .attr("cx", ({x}) => at.applyX(x).toFixed(1))
      .attr("cy", ({y}) => at.applyY(y).toFixed(1))
      .attr("r", (dot) => radiusOf(dot, at.k).toFixed(1));
  }
  const labels = labelsOf(dots, sight, chosen);
  const bar = scaleBarOf(projection, sight);
  if (bar) {
    clipped.append("path").attr("d", bar.path).attr("fill", "none").attr("stroke", COLOURS.ink);
    labels.push(bar.label);
  }
  clipped
    .append("g")
    .attr("fill", COLOURS.ink)
    .attr("stroke", COLOURS.paper)
    .attr("stroke-width", 3)
    .attr("stroke-linejoin", "round")
    .attr("paint-order", "stroke")
    .attr("font-size", FONT_SIZE)
    .selectAll("text")
    .data(labels)
    .join("text")
    .attr("x", ({x}) => x.toFixed(1))
    .attr("y", ({y}) => y.toFixed(1))
    .attr("text-anchor", ({anchor}) => anchor)
    .attr("dy", "0.35em")
    .text(({text}) => text);
  return root.node()!;
}
