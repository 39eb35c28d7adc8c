import {html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import {formatNumber} from "../../core/model/format.js";
import type {Score} from "../../core/national/scores.js";

const times = (factor: number) => `×${formatNumber(factor, 2)}`;

/** A row for each estimate that has a score. `counted` names what was compared. */
export function scoreTable(
  counted: string,
  scores: readonly (readonly [label: string, score: Score | null])[],
): HTMLElement {
  const columns = ["Estimate", counted, "Typical miss", "Miss weighted by coal", "Bias", "80 % of reports lie within"];
  const rows = scores.flatMap(([label, score]) => {
    if (!score) return [];
    const {count, factor, weighted, bias, spread} = score;
    return [[label, count, times(factor), times(weighted), times(bias), spread.map(times).join(" to ")]];
  });
  return html`<div class="column-table">${table({columns, rows}, `Scores against the reports of ${counted.toLowerCase()}`)}</div>`;
}
