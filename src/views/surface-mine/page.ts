import {formatPercent} from "../../core/model/format.js";
import {SOURCE_NAMES} from "../../core/methods/ap42/mining/surface-mine-sources.js";
import {surfaceMine} from "../../core/methods/ap42/mining/surface-mine.js";
import {POLLUTANTS} from "../../core/model/model.js";
import {isKey} from "../../core/model/value.js";
import {html} from "../../components/dom.js";
import {Explorer} from "../../components/frame/explore.js";
import {nextSteps, usualSteps} from "../../components/frame/next-steps.js";
import {amount} from "../../components/results/amount.js";
import {airStep} from "../downwind/link.js";
import {MINE_SPREAD, ranked, type MineView} from "./ranking.js";

export const mine = new Explorer({
  model: surfaceMine,
  inputs: {...surfaceMine.inputs, spread: {...MINE_SPREAD.input, group: surfaceMine.inputs.wind.group}},
  first: ["coal", "overburden", "roadControl", "wind", "size"],
  headline: ["pm10", "tsp", "pm25"],
  spreads: MINE_SPREAD.spreads,
  draws: 256,
  ranged: SOURCE_NAMES,
});

const SIZE_NAMES = {tsp: "dust", pm10: "fine dust", pm25: "very fine dust"};

export function answer(result: MineView): HTMLElement | string {
  const {size} = result.values;
  const total = result.outputs[size];
  if (isKey(total) || total === 0)
    return `With these inputs, no source has an estimate of ${POLLUTANTS[size]} above zero.`;
  const {label, after} = ranked(result)[0]!;
  const share = formatPercent((100 * Number(after)) / total);
  return html`<span>This mine raises about ${amount(result, size, `of ${SIZE_NAMES[size]}`)} a year, ${share} of it from ${label.toLowerCase()}.</span>`;
}

export const onward = (result: MineView) => nextSteps([airStep(result), ...usualSteps(result)]);
