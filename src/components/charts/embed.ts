// With `embed=N` in its link, a page shows its Nth chart alone. embed.css hides the rest.
import type {Note} from "../../core/model/model.js";
import {html} from "../dom.js";
import {EMBED, linkPairs, linkWith} from "../state/link.js";

const wanted = new URLSearchParams(location.search).get(EMBED);

export const isEmbedded = wanted !== null;

/** The charts of the view that is open. */
export const chartsShown = () =>
  [...document.querySelectorAll("figure.chart")].filter((each) => !each.closest("[hidden]"));

/** Its cautions and a link back go under the chart. A number that no chart has gives the first. */
export function embedIfChosen(figure: HTMLElement, notes: readonly Note[]): void {
  const charts = chartsShown();
  if (figure !== (charts[Number(wanted) - 1] ?? charts[0])) return;
  figure.classList.add("embedded");
  figure.querySelector(".credit")?.remove();
  const back = html`<a href=${linkWith(linkPairs(location.search))} target="_blank">Explore this in Coalscope</a>`;
  figure.append(html`<p class="credit aside">${back}. ${notes.map(({message}) => message).join(" ")}</p>`);
}
