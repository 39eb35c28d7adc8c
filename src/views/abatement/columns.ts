import * as Plot from "@observablehq/plot";
import {axisLabel, HALO, PLOT, tickFormat} from "../../components/charts/axes.js";
import {COLOURS} from "../../components/charts/colours.js";
import {fittingUnit} from "../../core/model/format.js";

/** A mass in t. A column with `from` is a step between two levels. */
export interface Column {
  readonly label: string;
  readonly value: number;
  readonly from?: number;
  readonly text: string;
  readonly colour: string;
}

interface Columns {
  readonly columns: readonly Column[];
  readonly label: string;
  readonly target: number;
}

/** A waterfall of upright columns, with the target as a dashed line. */
export function plotColumns({columns, label, target}: Columns, width: number): Element {
  const top = Math.max(columns[0]!.value, target);
  const {unit, size} = fittingUnit(top, "t");
  const narrow = width < 520;
  const marginLeft = 40;
  const marginRight = 44;
  const ems = (width - marginLeft - marginRight) / columns.length / 13;
  const places = [...columns.keys()];
  const bars = columns.map(({value, from = 0, text, colour}, x) => ({
    x,
    colour,
    low: Math.min(from, value) / size,
    high: Math.max(from, value) / size,
    text,
  }));
  return Plot.plot({
    ...PLOT,
    width,
    height: narrow ? 264 : 460,
    marginTop: 40,
    marginBottom: narrow ? 62 : 40,
    marginLeft,
    marginRight,
    x: {type: "band", domain: places, padding: 0.22},
    y: {domain: [0, top / size], label: axisLabel(label, unit), labelArrow: "none", grid: true, ticks: 5, tickFormat},
    color: {type: "identity"},
    marks: [
      Plot.axisX({tickFormat: (x: number) => columns[x]!.label, lineWidth: ems, tickSize: 0, label: null}),
      Plot.barY(bars, {x: "x", y1: "low", y2: "high", fill: "colour"}),
      Plot.ruleY([target / size], {stroke: COLOURS.ink, strokeWidth: 1.5, strokeDasharray: "5,4"}),
      Plot.text([target / size], {
        ...HALO,
        y: Plot.identity,
        text: () => "Target",
        frameAnchor: "right",
        textAnchor: "start",
        dx: 4,
      }),
      Plot.text(bars, {...HALO, x: "x", y: "high", text: "text", dy: -10, fontSize: narrow ? 12 : 15, fontWeight: 700}),
    ],
  });
}
