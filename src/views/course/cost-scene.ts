import {range} from "d3";
import {formatCost} from "../../core/model/format.js";
import type {Run} from "../../core/teaching/lesson.js";
import {bold, clamp, fontSize, group, label, picture, stroke} from "../scenes/drawing.js";
import {land, trees} from "../scenes/landscape.js";

/** What one coin stands for, in $. */
const COIN = 10;

/** The tallest stack that fits into the picture, in coins. */
const MOST_COINS = 22;

/** A stack of coins for each measure, as tall as its cost per tonne. */
export function costScene(runs: readonly Run[], width: number): SVGSVGElement {
  const height = Math.round(clamp(60 + 0.26 * width, 150, 300));
  const font = fontSize(width);
  const ground = height - Math.round(font * 1.9);
  const thickness = (ground - font * 2.4) / MOST_COINS;
  const radius = thickness * 5;

  function stack({label: name, value}: Run, i: number): SVGElement {
    const x = (width * (i + 1)) / (runs.length + 1);
    const count = clamp(Math.round(value / COIN), 0, MOST_COINS);
    const coins = range(count).map(
      (level) => `M${x - radius + Math.sin(level * 2.4) * 3} ${ground - 1 - (level + 0.5) * thickness}h${2 * radius}`,
    );
    return group("", [
      stroke("coin-edge", coins.join(""), thickness + 1),
      stroke("machine", coins.join(""), thickness - 1),
      label("", [x, ground - count * thickness - font * 0.8], "middle", bold(formatCost(value)), " per tonne"),
      label("on-soil", [x, height - font * 0.5], "middle", bold(name)),
    ]);
  }

  const description = runs.map((run) => `${run.label}: ${formatCost(run.value)} per tonne of methane.`).join(" ");
  const scale = height / 255;
  return picture(width, height, description, [
    land(width, height, ground, scale),
    trees([width - 56 * scale, ground], scale),
    ...runs.map(stack),
  ]);
}
