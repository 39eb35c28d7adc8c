import {sort} from "d3";
import {published} from "../../core/model/factor.js";
import {mineParts, type surfaceMine} from "../../core/methods/ap42/mining/surface-mine.js";
import {evaluate, POLLUTANTS} from "../../core/model/model.js";
import {isKey} from "../../core/model/value.js";
import {assumedSpread} from "../../components/inputs/assumed-spread.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {ResultOf} from "../../components/results/result.js";

export type MineView = ResultOf<typeof surfaceMine>;
type Stage = "before" | "after";

const SIZE_WORDS = {
  tsp: "TSP is all the dust that stays in the air.",
  pm10: "PM10 is dust that is finer than 10 µm.",
  pm25: "PM2.5 is dust that is finer than 2.5 µm.",
};

export const MINE_SPREAD = assumedSpread("wind, moisture and silt", [
  "wind",
  "fastestWind",
  "overburdenMoisture",
  "coalMoisture",
  "overburdenSilt",
  "coalSilt",
  "roadSilt",
]);

/** The mine's sources in the chosen size, largest first. Those that are not estimated come last. */
export function ranked({values: mine}: Pick<MineView, "values">, stage: Stage = "after") {
  const sources = mineParts(mine, published).map((part) => ({
    ...part,
    before: part.before[mine.size],
    after: part.after(mine.size),
    unchecked: evaluate(part.model, part.values).factors.some(({grade}) => grade === "unchecked"),
  }));
  return sort(sources, ({[stage]: dust}) => (isKey(dust) ? 1 : -dust));
}

export const controlledChart = (view: MineView) => rankingChart(view, "after");
export const uncontrolledChart = (view: MineView) => rankingChart(view, "before");

function rankingChart(view: MineView, stage: Stage): Chart {
  const {size} = view.values;
  const colour = pollutantColour(size);
  const sources = ranked(view, stage);
  const intervals = stage === "after" ? view.intervals : undefined;
  const gaps = sources.some(({after}) => isKey(after)) ? " NE means not estimated, which is not zero." : "";
  return rowChart({
    title: stage === "after" ? "Dust from each source in a year" : "The same year with no dust control",
    subtitle: `${SIZE_WORDS[size]}${gaps}`,
    source: "US EPA AP-42, sections 11.9 and 13.2; EMEP/EEA guidebook 2019",
    label: POLLUTANTS[size],
    unit: "t",
    digits: 2,
    legend: [
      {label: "* Factor not checked", colour: COLOURS.neutral},
      ...(intervals ? [{label: MINE_SPREAD.label(view.values), colour: COLOURS.ink, mark: "whisker" as const}] : []),
    ],
    rows: sources.map((source) => ({
      label: source.unchecked ? `${source.label} *` : source.label,
      value: source[stage],
      colour: source.unchecked ? COLOURS.neutral : colour,
      interval: intervals?.[source.name],
      key: source.name,
    })),
  });
}
