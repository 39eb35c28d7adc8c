import {NATIONAL_COLUMNS} from "../../core/national/columns.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import {html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import {dataNotice} from "./data-notice.js";

const FILES = {
  "national.csv": "a row for each country and year",
  "national.arrow": "the same as Apache Arrow, where a column with notation keys has them in a second one, NAME:key",
  "national-columns.csv": "the meaning and source of each column",
};

/** These addresses are part of the released interface. observablehq.config.ts lists them. */
export function fileList(dataset: DatasetSummary): HTMLElement {
  const item = ([name, about]: [string, string]) =>
    html`<li><a href=${`./data/${name}`} download>data/${name}</a>: ${about}.</li>`;
  return html`<div><ul>${Object.entries(FILES).map(item)}</ul>${dataNotice(dataset)}</div>`;
}

export function columnTable(): HTMLElement {
  const rows = Object.entries(NATIONAL_COLUMNS).map(([name, about]) => [html`<code>${name}</code>`, ...about]);
  return html`<div class="column-table">${table({columns: ["Column", "Meaning", "Source"], rows}, "Columns")}</div>`;
}
