import {chartsOnPage} from "../charts/embed.js";
import {copyBox, showDialog} from "../dialog.js";
import {html} from "../dom.js";
import {EMBED, linkPairs, linkWith} from "../state/link.js";

/** Room under the chart for the link back and the cautions, in px. */
const FOOT = 140;

const titleOf = (figure: HTMLElement) => figure.querySelector("h2")!.textContent;

function codeFor(figure: HTMLElement, link: string): HTMLElement {
  const src = linkWith([...linkPairs(new URL(link).search), [EMBED, figure.dataset.chart!]]);
  const frame = html`<iframe title=${titleOf(figure)} width="100%" height=${figure.offsetHeight + FOOT} style="border: 0; max-width: 760px" loading="lazy"></iframe>`;
  // An element that has the address would start to load it.
  const code = frame.outerHTML.replace("<iframe", () => `<iframe src="${src.replaceAll("&", "&amp;")}"`);
  return copyBox(titleOf(figure), code);
}

/** The code that puts each chart in sight into another web page. */
export function showEmbedCode(link: string): void {
  const open = chartsOnPage().filter((figure) => figure.dataset.chart && !figure.closest("details:not([open])"));
  const shared = open.filter((figure) => !figure.closest("[data-private]"));
  const advice = shared.length
    ? "Paste a chart's code into your web page. To embed a chart that is folded away, open its fold first."
    : "This page has no open chart that can be embedded.";
  const withheld = shared.length < open.length && "A chart of data that only your browser has cannot be embedded.";
  showDialog("Embed a chart", [
    html`<p class="aside">${advice} ${withheld || ""}</p>`,
    ...shared.map((figure) => codeFor(figure, link)),
  ]);
}
