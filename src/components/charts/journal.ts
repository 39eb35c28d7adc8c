import {copyBox, showDialog} from "../dialog.js";
import {button, html} from "../dom.js";
import type {Chart} from "./chart.js";
import {captionOf, exportChart} from "./figure-export.js";

export function showJournalFigures(chart: Chart): void {
  const saves = ([1, 2] as const).flatMap((columns) =>
    (["SVG", "PNG"] as const).map((format) =>
      button(`${format}, ${columns === 1 ? "one column" : "two columns"}`, () => exportChart(chart, format, columns)),
    ),
  );
  showDialog("Save this chart for a journal", [
    html`<p class="aside">One column is 90 mm wide, and two columns are 190 mm. The title, the cautions and the source are in the caption below.</p>`,
    html`<p class="buttons">${saves}</p>`,
    copyBox("Caption", captionOf(chart), 4),
  ]);
}
