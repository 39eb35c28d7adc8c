import {GRADES, type Factor, type Grade} from "../../core/model/factor.js";
import {formatExact} from "../../core/model/format.js";
import {html} from "../dom.js";
import {table} from "./table.js";

/** Two of the grades' own names would be riddles on a page. */
const BADGES: Partial<Record<Grade, string>> = {source: "original source", secondary: "secondary source"};

export function gradeBadge(grade: Grade): HTMLElement {
  return html`<span class=${`grade ${grade}`} title=${GRADES[grade]}>${BADGES[grade] ?? grade}</span>`;
}

/** What these grades mean. */
export function gradeKey(grades: readonly Grade[]): HTMLElement {
  const meaning = (grade: Grade) => html`<span>${gradeBadge(grade)} means that ${GRADES[grade]}. </span>`;
  return html`<p class="aside">${[...new Set(grades)].map(meaning)}</p>`;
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
  return html`<div>
    ${table({columns: ["Factor", "Value", "Source", "Evidence"], rows}, "Factors used")}
    ${gradeKey(factors.map(({grade}) => grade))}
  </div>`;
}
