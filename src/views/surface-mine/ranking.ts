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

export function rankingChart(view: MineView, stage: Stage): Chart {
  const {size} = view.values;
  const colour = pollutantColour(size);
  const sources = ranked(view, stage);
  const intervals = stage === "after" ? view.intervals : undefined;
  const gaps = sources.some(({after}) => isKey(after)) ? " NE means not estimated, which is not zero." : "";
  return rowChart({
    title: `Sources of ${POLLUTANTS[size]}, ${stage} control`,
    subtitle: `${stage === "after" ? "What reaches the air in a year." : "The same year with every control at zero."}${gaps}`,
    source: "US EPA AP-42, 11.9, 13.2.2, 13.2.4 and 13.2.5; EMEP/EEA guidebook 2019 for drilling",
    label: POLLUTANTS[size],
    unit: "t",
    legend: [
      {label: "No unchecked factor", colour},
      {label: "* Rests on unchecked factors", colour: COLOURS.neutral},
      ...(intervals ? [{label: MINE_SPREAD.label(view.values), colour: COLOURS.ink, mark: "line" as const}] : []),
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
