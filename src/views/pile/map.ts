import * as Plot from "@observablehq/plot";
import {cross, interpolateYlGnBu, range} from "d3";
import {pointsAcross} from "../../core/analysis/sweep.js";
import {published} from "../../core/model/factor.js";
import {formatQuantity} from "../../core/model/format.js";
import {curveOf} from "../../core/methods/pile/curve.js";
import {pile} from "../../core/methods/pile/erosion.js";
import {layerDust} from "../../core/methods/pile/factors.js";
import {SOURCES} from "../../core/model/sources.js";
import {axisLabel, PLOT} from "../../components/charts/axes.js";
import {contourLabels} from "../../components/charts/contour-labels.js";
import {COLOURS, SCENARIO_COLOURS} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {PileView} from "./charts.js";

const COLUMNS = 48;
const ROWS = 20;
const DECADES = 6;
const LIMIT_COLOUR = "#d7301f";

/** The dust so far for every wind and moisture, in bands a factor of ten apart. */
export function mapChart({values, scenarios = []}: PileView): Chart {
  const {wind, moisture} = pile.inputs;
  const right = Math.max(wind.slider[1], values.wind);
  const top = Math.max(moisture.slider[1], values.moisture);
  const cells = cross(pointsAcross([0, top], ROWS), pointsAcross([0, right], COLUMNS), (y, x) => ({
    x,
    y,
    dust: pile.compute({...values, wind: x, moisture: y}, published).dustMass,
  }));
  const most = Math.max(...cells.map(({dust}) => dust));
  const powers = most > 0 ? range(DECADES).map((i) => Math.floor(Math.log10(most)) - DECADES + 1 + i) : [];
  const colour = (power: number) => interpolateYlGnBu((Math.round(power) - powers[0]! + 1) / (DECADES + 0.5));
  const lastWind = curveOf(values.curve, published).winds.at(-1)!;
  const held = layerDust(values.area, published);
  const pinned = scenarios.flatMap(({name, view}, i) =>
    view && view.values.wind <= right && view.values.moisture <= top
      ? {...view.values, label: name, colour: SCENARIO_COLOURS[i]!}
      : [],
  );
  return {
    title: "Wind matters more than moisture",
    subtitle:
      "The dot is this pile. Beyond the solid line, the equation gives more dust than can be true. Its tables end at the dashed lines.",
    source: SOURCES.pile.short,
    legend: [
      ...powers.map((power) => ({label: `≥ ${formatQuantity(10 ** power, "t")}`, colour: colour(power)})),
      {label: "The surface holds no more", colour: LIMIT_COLOUR, mark: "line"},
      ...pinned.map(({label, colour}) => ({label, colour, mark: "ring" as const})),
    ],
    table: () => ({
      columns: ["Wind (m/s)", "Moisture (%)", "Dust (t)"],
      rows: cells.map(({x, y, dust}) => [x, y, dust]),
    }),
    plot(width) {
      if (!powers.length) return "With these inputs the pile gives no dust at any wind or moisture.";
      const dx = right / COLUMNS / 2;
      const dy = top / ROWS / 2;
      const logs = cells.map(({dust}) => Math.max(Math.log10(dust), powers[0]! - 1));
      const grid = {
        width: COLUMNS + 1,
        height: ROWS + 1,
        x1: -dx,
        x2: right + dx,
        y1: -dy,
        y2: top + dy,
        value: Plot.identity,
        clip: true,
      };
      const edge = {stroke: COLOURS.neutral, strokeWidth: 1.5, strokeDasharray: "4,3", clip: true};
      return Plot.plot({
        ...PLOT,
        width,
        height: 270,
        marginLeft: 34,
        x: {
          domain: [0, right],
          label: axisLabel(wind.label, wind.unit),
          labelAnchor: "center",
          labelArrow: "none",
          ticks: width / 80,
        },
        y: {domain: [0, top], label: axisLabel(moisture.label, moisture.unit), labelArrow: "none", ticks: 5},
        color: {type: "identity"},
        marks: [
          Plot.contour(logs, {...grid, thresholds: powers, fill: ({value}: {value: number}) => colour(value)}),
          Plot.contour(logs, {...grid, thresholds: [Math.log10(held)], stroke: LIMIT_COLOUR, strokeWidth: 2}),
          Plot.ruleX([lastWind], edge),
          Plot.ruleY([moisture.valid!.range[1]], edge),
          Plot.dot(pinned, {x: "wind", y: "moisture", r: 4, fill: "#fff", stroke: "colour", strokeWidth: 2}),
          contourLabels(
            cells.map(({x, y}, i) => [x, y, logs[i]!]),
            COLUMNS + 1,
            powers,
            (power) => formatQuantity(10 ** power, "t"),
            [values.wind, values.moisture],
          ),
          Plot.dot([values], {x: "wind", y: "moisture", r: 5.5, fill: "#000", stroke: "#fff"}),
        ],
      });
    },
  };
}
