import {sum} from "d3";
import {formatNumber, formatQuantity, withUnit} from "../../core/model/format.js";
import {SOURCE_NAMES} from "../../core/methods/ap42/mining/surface-mine-sources.js";
import {surfaceMine} from "../../core/methods/ap42/mining/surface-mine.js";
import {DUST_SIZES, POLLUTANTS} from "../../core/model/model.js";
import {isKey, type Value} from "../../core/model/value.js";
import {downwindLink} from "../downwind/link.js";
import {explorer} from "../../components/frame/explorer.js";
import {figure} from "../../components/charts/figure.js";
import {MINE_SPREAD, ranked, rankingChart, type MineView} from "./ranking.js";
import {sourceTable} from "./source-table.js";

function mineSentence(view: MineView): string {
  const {size} = view.values;
  const [total, sources] = [view.results[size], ranked(view)];
  if (isKey(total) || total === 0)
    return `With these inputs no source has an estimate of ${POLLUTANTS[size]} above zero.`;
  const share = (dust: Value) => withUnit(formatNumber((Number(dust) / total) * 100, 2), "%");
  const unchecked = sum(sources, ({unchecked, after}) => (unchecked && !isKey(after) ? after : 0));
  const {label, after} = sources[0]!;
  const {uncontrolled} = view.results;
  return (
    `The mine raises ${formatQuantity(total, "t")} of ${POLLUTANTS[size]} a year` +
    (uncontrolled === total ? ". " : `, against ${formatQuantity(uncontrolled, "t")} with no control. `) +
    `The largest source is ${label.toLowerCase()}, at ${share(after)}.` +
    " The equations' own error is far larger than the range shown." +
    (unchecked ? ` Sources with unchecked factors make up ${share(unchecked)}.` : "")
  );
}

export function surfaceMinePage(): HTMLElement {
  return explorer({
    model: surfaceMine,
    inputs: {...surfaceMine.inputs, spread: {...MINE_SPREAD.input, group: surfaceMine.inputs.wind.group}},
    spreads: MINE_SPREAD.spreads,
    draws: 256,
    headline: DUST_SIZES,
    ranged: SOURCE_NAMES,
    details({values}) {
      const fine = values.pileMethod === "active" ? "a year, without coal piles" : "a year, after control";
      return {tsp: "a year, after control", pm10: fine, pm25: fine};
    },
    sentence: mineSentence,
    link: downwindLink(surfaceMine, ({pileArea, bareArea, wind}) => ({
      area: 1e4 * (Number(pileArea) + Number(bareArea)),
      wind: wind as number,
    })),
    figures: [
      figure((view: MineView) => rankingChart(view, "after")),
      figure((view: MineView) => rankingChart(view, "before")),
      sourceTable(),
    ],
  });
}
