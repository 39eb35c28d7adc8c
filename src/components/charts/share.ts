import {copyBox, showDialog} from "../dialog.js";
import {button, html} from "../dom.js";
import {EMBED, linkPairs, linkWith} from "../state/link.js";
import type {Chart} from "./chart.js";
import {chartsShown} from "./embed.js";
import {captionOf, exportChart} from "./figure-export.js";

/** Room for the link back and the cautions, in px. */
const footOf = ({notes = []}: Chart) =>
  70 + 18 * Math.ceil(notes.reduce((length, {message}) => length + message.length, 0) / 95);

function embedding(chart: Chart, figure: HTMLElement): HTMLElement {
  if (figure.closest("[data-private]"))
    return html`<p class="aside">This chart is drawn from data that only your browser has, so it cannot be embedded.</p>`;
  const src = linkWith([...linkPairs(location.search), [EMBED, String(chartsShown().indexOf(figure) + 1)]]);
  const frame = html`<iframe title=${chart.title} width="100%" height=${figure.offsetHeight + footOf(chart)} style="border: 0; max-width: 760px" loading="lazy"></iframe>`;
  // An element that has the address would start to load it.
  return copyBox(
    "Embed it in a web page",
    frame.outerHTML.replace("<iframe", () => `<iframe src="${src.replaceAll("&", "&amp;")}"`),
    4,
  );
}

/** A chart's ways out besides the usual downloads. */
export function showSharing(chart: Chart, figure: HTMLElement): void {
  const saves = ([1, 2] as const).flatMap((columns) =>
    (["SVG", "PNG"] as const).map((format) =>
      button(`${format}, ${columns === 1 ? "one column" : "two columns"}`, () => exportChart(chart, format, columns)),
    ),
  );
  showDialog("Use this chart elsewhere", [
    embedding(chart, figure),
    html`<section><h3>For a journal</h3><p class="aside">90 or 190 mm wide. The title, cautions and source go in the caption.</p><p class="buttons">${saves}</p></section>`,
    copyBox("Caption", captionOf(chart), 4),
  ]);
}
