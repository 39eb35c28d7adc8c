import {pollutantColour} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {agreementChart} from "../../components/charts/scatter.js";
import {html} from "../../components/dom.js";
import {
  MINE_ESTIMATES,
  mineScore,
  type MineEstimate,
  type MineSpreads,
  type MineTrial,
} from "../../core/mines/trials.js";
import {describeMineSpreads} from "../../core/mines/wording.js";
import {formatNumber} from "../../core/model/format.js";
import {FEWEST} from "./countries.js";
import {scoreTable} from "./score-table.js";

/** The estimates that get a chart. The other two look the same. */
const HOW = {
  country: "What a mine without a report is given. The US factor rests on these mines’ total.",
  gasContent: "By each mine’s depth and rank, with no gas captured.",
};

function scatter(name: keyof typeof HOW, trials: readonly MineTrial[]) {
  const panel = figure(agreementChart, {half: true});
  panel.update({
    title: `${MINE_ESTIMATES[name]} against US mines’ reports`,
    subtitle: HOW[name],
    source: "US EPA; Global Energy Monitor",
    x: "Reported",
    y: "Estimated",
    unit: "kt",
    colour: pollutantColour("ch4"),
    dots: trials.flatMap(({name: label, method, reported: x, estimates: {[name]: y}}) =>
      method === "underground" && y ? {label: label.replace(/( Coal)? Mine$/, ""), x, y} : [],
    ),
  });
  return panel.element;
}

export function mineAccuracy({
  mines,
  mineSpreads,
}: {
  mines: readonly MineTrial[];
  mineSpreads: MineSpreads;
}): HTMLElement {
  const names = Object.keys(MINE_ESTIMATES) as MineEstimate[];
  const own = mineScore(mines, "underground", "country");
  if (!own || own.count < FEWEST)
    return html`<p class="aside">This data has too few mines’ reports to score on. On the full statistics, ${describeMineSpreads(mineSpreads)}</p>`;
  return html`<div class="workbench">
    <p class="sentence"><b>Its country’s factor typically misses a US underground mine’s report by a factor of ${formatNumber(own.factor, 2)}.</b>
      ${describeMineSpreads(mineSpreads)} Those are the ranges that each mine is given.</p>
    ${scoreTable(
      "Mines",
      names.map((name) => [MINE_ESTIMATES[name], mineScore(mines, "underground", name)]),
    )}
    <div class="results">${scatter("country", mines)}${scatter("gasContent", mines)}</div>
  </div>`;
}
