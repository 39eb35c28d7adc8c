import type {Note} from "../../core/model/model.js";
import type {Table} from "../results/table.js";

export interface LegendItem {
  readonly label: string;
  readonly colour: string;
  /** A filled square unless given. */
  readonly mark?: "line" | "dashed" | "dot" | "ring" | "band" | "whisker";
}

/** A pinned scenario, by the `spec` of its own chart. */
export interface Marked {
  readonly name: string;
  readonly colour: string;
  readonly spec: object;
}

/** All that a figure needs to show a chart, read it as a table, and export it. */
export interface Chart {
  readonly title: string;
  /** What is plotted, in which unit. */
  readonly subtitle: string;
  readonly source: string;
  /** Cautions of this chart's own. Its figure adds those of the result that it is drawn from, and exports carry all. */
  readonly notes?: readonly Note[];
  readonly legend?: readonly LegendItem[];
  readonly tooltips?: boolean;
  /** What its kind of chart drew it from, and the same chart with pinned scenarios marked on it. */
  readonly spec?: object;
  marking?(others: readonly Marked[]): Chart;
  table(): Table;
  /** Returns an SVG element (so no Plot `title`, `caption` or `legend`), or a sentence on why there is no chart. Tooltips are costly, so they are wanted only once `pointed`. */
  plot(width: number, pointed?: boolean): Element | string;
  /** What the page shows in place of `plot`, for a chart too heavy to move as SVG. Downloads still come from `plot`. */
  live?(width: number): Element;
}

/** Stands in for a chart that has nothing to show. */
export function emptyChart(title: string, why: string, source: string): Chart {
  return {title, subtitle: "", source, plot: () => why, table: () => ({columns: [why], rows: []})};
}
