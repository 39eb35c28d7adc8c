import {
  MINE_ESTIMATES,
  mineScore,
  type MineEstimate,
  type MineSpreads,
  type MineTrial,
} from "../../core/mines/trials.js";
import {describeMineSpreads} from "../../core/mines/wording.js";
import {formatNumber} from "../../core/model/format.js";
import {scoredIn, type Accuracy} from "./countries.js";
import {scoreTable} from "./score-table.js";
import {FEWEST, type Test} from "./test-chart.js";

interface MineAccuracy extends Accuracy {
  readonly mines: readonly MineTrial[];
  readonly mineSpreads: MineSpreads;
}

/** The score of the national average, where enough mines have a report. */
function averageScore({mines}: MineAccuracy) {
  const score = mineScore(mines, "underground", "country");
  return score && score.count >= FEWEST ? score : undefined;
}

/** Two of the estimates get a chart. The other two look the same. */
export function mineTests(data: MineAccuracy): Record<string, Test> {
  if (!averageScore(data)) return {};
  const underground = data.mines.filter(({method}) => method === "underground");
  const dotsOf = (estimate: MineEstimate) =>
    underground.flatMap(({name, reported: x, estimates: {[estimate]: y}}) =>
      y ? {label: name.replace(/( Coal)? Mine$/, ""), x, y} : [],
    );
  const common = {source: "US EPA; Global Energy Monitor", notes: []};
  const chartsBefore = scoredIn(data).length;
  return {
    mineAverage: {
      ...common,
      title: "Estimates from the national average",
      subtitle: "Each dot is an underground mine in the US. The average is based on the total of these same mines.",
      dots: dotsOf("country"),
      embed: {name: "mine-average", formerly: chartsBefore + 1},
    },
    mineGasContent: {
      ...common,
      title: "Estimates from each mine’s gas content",
      subtitle:
        "The gas content follows from the mine’s depth and its rank of coal. We assume that no gas is captured.",
      dots: dotsOf("gasContent"),
      embed: {name: "mine-gas-content", formerly: chartsBefore + 2},
    },
  };
}

export function describeMineScores(data: MineAccuracy): string {
  const score = averageScore(data);
  const opening = score
    ? `The national average typically misses the report of an underground mine in the US by a factor of ${formatNumber(score.factor, 2)}.`
    : "This data has too few reports from mines for a test, so these figures come from the full statistics.";
  return `${opening} ${describeMineSpreads(data.mineSpreads)} The mine map uses these ranges.`;
}

export function mineScores(data: MineAccuracy): HTMLElement | string {
  if (!averageScore(data)) return "";
  const names = Object.keys(MINE_ESTIMATES) as MineEstimate[];
  return scoreTable(
    "Mines",
    names.map((name) => [MINE_ESTIMATES[name], mineScore(data.mines, "underground", name)]),
  );
}
