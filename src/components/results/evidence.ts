import {GRADES, type Factor, type Grade} from "../../core/model/factor.js";
import {formatExact} from "../../core/model/format.js";
import {html} from "../dom.js";
import {table} from "./table.js";

export function gradeBadge(grade: Grade): HTMLElement {
  return html`<span class=${`grade ${grade}`} title=${GRADES[grade]}>${grade}</span>`;
}

export const whereFrom = ({source, where}: Factor) => (where ? `${source.short}, ${where}` : source.short);

/** Factors with their sources and evidence grades, and what those grades mean. */
export function factorsUsed(factors: readonly Factor[]): HTMLElement {
  const rows = factors.map((factor) => [
    factor.label,
    formatExact(factor.value, factor.unit),
    whereFrom(factor),
    gradeBadge(factor.grade),
  ]);
  const grades = [...new Set(factors.map(({grade}) => grade))];
  return html`<div>
    ${table({columns: ["Factor", "Value", "Source", "Evidence"], rows}, "Factors used")}
    <p class="aside">${grades.map((grade) => html`<span>${gradeBadge(grade)} means that ${GRADES[grade]}. </span>`)}</p>
  </div>`;
}
