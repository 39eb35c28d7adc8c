import {formatNumber} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {html} from "../dom.js";

export interface Table<Cell = string | number | null> {
  /** Headings, each with its unit. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** A table that scrolls within its own box. Numbers show four significant figures; null shows as a dash. */
export function table({columns, rows}: Table<string | number | null | Node>, label: string): HTMLElement {
  const numeric = columns.map((_, i) => rows.some((row) => typeof row[i] === "number" || isKey(row[i])));
  const align = (i: number) => (numeric[i] ? "numeric" : null);
  const show = (cell: unknown, i: number) => {
    if (typeof cell !== "number") return cell ?? "–";
    return /^year$/i.test(columns[i] ?? "") ? String(cell) : formatNumber(cell, 4);
  };
  return html`<div class="table" tabindex="0" role="group" aria-label=${label}>
    <table>
      <thead><tr>${columns.map((column, i) => html`<th scope="col" class=${align(i)}>${column}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell, i) => html`<td class=${align(i)}>${show(cell, i)}</td>`)}</tr>`)}</tbody>
    </table>
  </div>`;
}
