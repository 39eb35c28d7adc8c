import type {Factor, FactorTable} from "../../core/model/factor.js";
import {formatExact, formatNumber} from "../../core/model/format.js";
import {isKey, NOTATION_KEYS, type NotationKey} from "../../core/model/value.js";
import {html} from "../../components/dom.js";
import {gradeBadge, gradeKey, whereFrom} from "../../components/results/evidence.js";
import {table} from "../../components/results/table.js";

const distinct = <T>(items: readonly T[]) => [...new Set(items)];
const factorsIn = (cells: readonly (Factor | NotationKey)[]) => cells.filter((cell): cell is Factor => !isKey(cell));

function cellOf(cell: Factor | NotationKey, row: readonly Factor[]): HTMLElement {
  if (isKey(cell)) return html`<abbr title=${NOTATION_KEYS[cell]}>${cell}</abbr>`;
  const differs = (key: "unit" | "grade") => row.some((other) => other[key] !== cell[key]);
  return html`<span class="factor">
    ${formatExact(cell.value, differs("unit") ? cell.unit : "")} ${differs("grade") ? gradeBadge(cell.grade) : null}
    ${cell.interval && html`<small>${cell.interval.map((end) => formatNumber(end, 4)).join("–")}</small>`}
  </span>`;
}

/** A table of factors. What all rows share (unit, source, grade) is said once, under it. */
function factorTable({title, columns, rows}: FactorTable): HTMLElement {
  const all = factorsIn(rows.flatMap(({cells}) => cells));
  const traits = {Unit: ({unit}: Factor) => unit, Source: whereFrom, Evidence: ({grade}: Factor) => grade};
  const varying = Object.entries(traits).filter(([, of]) => distinct(all.map(of)).length > 1);
  const shared = (name: keyof typeof traits) =>
    all[0] && !varying.some(([other]) => other === name) && traits[name](all[0]);
  const body = rows.map(({label, cells}) => {
    const row = factorsIn(cells);
    const extra = varying.map(([name, of]) => {
      if (name === "Evidence") return html`<span>${distinct(row.map(({grade}) => grade)).map(gradeBadge)}</span>`;
      const values = distinct(row.map(of));
      return name === "Unit" && values.length > 1 ? "" : values.join("; ");
    });
    return [label, ...cells.map((cell) => cellOf(cell, row)), ...extra];
  });
  const intervalGrades = distinct(
    all.flatMap(({interval, intervalGrade, grade}) => (interval ? (intervalGrade ?? grade) : [])),
  );
  const keys = distinct(rows.flatMap(({cells}) => cells.filter(isKey)));
  const unit = shared("Unit");
  const source = shared("Source");
  return html`<div class="factor-table">
    <h3>${title}${unit ? `, in ${unit}` : ""}</h3>
    ${table({columns: ["Item", ...columns, ...varying.map(([name]) => name)], rows: body}, title)}
    <p class="aside">
      ${source ? `Source: ${source}.` : null} ${shared("Evidence") ? html`<span>Evidence: ${gradeBadge(all[0]!.grade)}</span>` : null}
      ${intervalGrades.length ? html`<span>The numbers in small print are 95 % uncertainty ranges. Evidence for the ranges: ${intervalGrades.map(gradeBadge)}</span>` : null}
      ${keys.map((key) => `${key} means ${NOTATION_KEYS[key]}. `)}
    </p>
  </div>`;
}

/** A model's tables, straight from its declaration, with the meaning of the grades that they use. */
export function factorTables({tables}: {tables: readonly FactorTable[]}): HTMLElement {
  const factors = factorsIn(tables.flatMap(({rows}) => rows.flatMap(({cells}) => cells)));
  const grades = factors.flatMap(({grade, intervalGrade}) => [grade, intervalGrade ?? grade]);
  return html`<div>
    ${tables.map(factorTable)}
    ${gradeKey(grades)}
  </div>`;
}
