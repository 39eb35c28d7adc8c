import {NATIONAL_COLUMNS} from "../../core/national/columns.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import {button, download, html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import {dataNotice} from "./data-notice.js";

const FILES = {
  "national.csv": "This table has a row for each country and year",
  "national.arrow":
    "This is the same table in Apache Arrow format. Where a figure is missing, the reason is in a second column, NAME:key",
  "national-columns.csv": "This file gives the meaning and the source of each column",
};

/** These addresses are part of the released interface. observablehq.config.ts lists them. */
export function fileList(dataset: DatasetSummary): HTMLElement {
  const item = ([name, about]: [string, string]) =>
    html`<li><a href=${`./data/${name}`} download>data/${name}</a> ${about}.</li>`;
  return html`<div><ul class="files">${Object.entries(FILES).map(item)}</ul>${dataNotice(dataset)}</div>`;
}

export function columnTable(): HTMLElement {
  const rows = Object.entries(NATIONAL_COLUMNS).map(([name, about]) => [html`<code>${name}</code>`, ...about]);
  return html`<div class="column-table">${table({columns: ["Column", "Meaning", "Source"], rows}, "Columns")}</div>`;
}

/** Saves the whole table with a byte-order mark, which makes Excel read it as UTF-8. */
export function tableButton(): HTMLElement {
  const save = button("Download every country, year and pollutant (CSV)", async () => {
    const response = await fetch("./data/national.csv").catch(() => undefined);
    if (response?.ok)
      download("coalscope-national.csv", new Blob(["\ufeff", await response.blob()], {type: "text/csv"}));
    else save.textContent = "The download failed. Try again.";
  });
  return save;
}
