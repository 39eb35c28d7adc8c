import type {Chart} from "../../components/charts/chart.js";
import {pollutantColour} from "../../components/charts/colours.js";
import type {Charted} from "../../components/charts/marking.js";
import {agreementChart, type Dot} from "../../components/charts/scatter.js";

/** One estimate beside the reports, in kt. */
export interface Test extends Charted, Pick<Chart, "title" | "subtitle" | "source"> {
  readonly dots: readonly Dot[];
  readonly embed: {readonly name: string; readonly formerly: number};
}

/** Fewer reports than this make neither a chart nor a score. */
export const FEWEST = 5;

export const testChart = ({title, subtitle, source, dots}: Test): Chart =>
  agreementChart({
    title,
    subtitle,
    source,
    dots,
    x: "Reported",
    y: "Estimated",
    unit: "kt",
    colour: pollutantColour("ch4"),
  });
