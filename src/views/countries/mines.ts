import * as Plot from "@observablehq/plot";
import {max} from "d3";
import {formatNumber} from "../../core/model/format.js";
import {DEPTH_BOUNDS} from "../../core/methods/ipcc/gas.js";
import type {Mine} from "../../core/national/mix.js";
import {logDomain, logScale, PLOT} from "../../components/charts/axes.js";
import {COLOURS} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {METHOD_COLOURS} from "./series.js";
import type {Producer} from "./view.js";

const TYPES = {underground: "Underground", surface: "Surface", mixed: "Both", unknown: "Not known"};

const colourOf = (type: Mine["type"]) => (type === "unknown" ? COLOURS.neutral : METHOD_COLOURS[type]);
const measure = ({outputIsCapacity}: Mine) => (outputIsCapacity ? "capacity" : "production");

type Placed = Mine & {depth: number; output: number};

function plotMines(mines: readonly Placed[], width: number): Element {
  const deepest = Math.max(
    500,
    max(mines, ({depth}) => depth)!,
  );
  const describe = (mine: Placed) =>
    `${mine.name}\n${TYPES[mine.type]}, ${formatNumber(mine.depth)} m${mine.depthEstimated ? " (estimated)" : ""}\n${formatNumber(mine.output)} Mt a year (${measure(mine)})`;
  const sizes = mines.map(({output}) => output);
  return Plot.plot({
    ...PLOT,
    width,
    height: 270,
    marginLeft: 48,
    x: {
      ...logScale(logDomain(sizes, 5)!, width / 70),
      label: "Output (Mt a year, log scale)",
      labelAnchor: "center",
      labelArrow: "none",
      grid: true,
    },
    y: {domain: [deepest, 0], nice: true, label: "Depth (m)", labelArrow: "none", ticks: 6},
    color: {type: "identity"},
    marks: [
      Plot.ruleY(DEPTH_BOUNDS, {stroke: COLOURS.neutral, strokeDasharray: "4,3"}),
      Plot.dot(mines, {
        x: "output",
        y: "depth",
        r: mines.length > 300 ? 2.25 : 3.5,
        stroke: ({type}: Mine) => colourOf(type),
        fill: ({type}: Mine) => colourOf(type),
        fillOpacity: ({depthEstimated}: Mine) => (depthEstimated ? 0.01 : 0.9),
        strokeWidth: 1,
      }),
      Plot.tip(mines, Plot.pointer({x: "output", y: "depth", title: describe})),
    ],
  });
}

/** `all` is the whole tracker, or a sentence on why it is not there. */
export function minesChart({code, name}: Producer, all: readonly Mine[] | string): Chart {
  const mines = typeof all === "string" ? [] : all.filter(({country}) => country === code);
  const placed = mines.filter((mine): mine is Placed => mine.depth !== null && Boolean(mine.output));
  const unplaced = mines.length > placed.length ? ` ${mines.length - placed.length} lack a depth or an output.` : "";
  const why =
    typeof all === "string" ? all : `The tracker has no operating mine in ${name} with a depth and an output.`;
  return {
    title: `${name}: mines by depth and size`,
    subtitle: mines.length
      ? `${formatNumber(mines.length, 5)} operating in 2024. A hollow dot is an estimated depth; dashes bound the underground classes.${unplaced}`
      : "",
    source: "Global Energy Monitor, Global Coal Mine Tracker, April 2024 (CC BY 4.0)",
    legend: (Object.keys(TYPES) as Mine["type"][])
      .filter((type) => placed.some((mine) => mine.type === type))
      .map((type) => ({label: TYPES[type], colour: colourOf(type), mark: "dot"})),
    plot: (width) => (placed.length ? plotMines(placed, width) : why),
    table: () => ({
      columns: ["Mine", "Type", "Depth (m)", "Depth is", "Output (Mt a year)", "Output is"],
      rows: mines
        .toSorted((a, b) => (b.output ?? 0) - (a.output ?? 0))
        .map((mine) => [
          mine.name,
          TYPES[mine.type],
          mine.depth,
          mine.depth === null ? null : mine.depthEstimated ? "estimated" : "exact",
          mine.output,
          mine.output === null ? null : measure(mine),
        ]),
    }),
  };
}
