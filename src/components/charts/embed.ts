// With `embed=NAME` in its link, a page shows that chart alone. sharing.css hides the rest.
import type {Note} from "../../core/model/model.js";
import {html} from "../dom.js";
import {EMBED, linkPairs, linkWith} from "../state/link.js";

const wanted = new URLSearchParams(location.search).get(EMBED);

export const isEmbedded = wanted !== null;

/** The charts of the view that is open, folded or not. */
export const chartsOnPage = () =>
  [...document.querySelectorAll<HTMLElement>("figure.chart")].filter((each) => !each.closest("[hidden]"));

/** Shows the chart that the link names, or that had the link's number. Any other link gives number 1. */
export function showEmbedded(): void {
  const charts = chartsOnPage();
  const called = (name: string | null) =>
    charts.find(({dataset}) => dataset.chart === name || dataset.formerly === name);
  const chosen = called(wanted) ?? called("1") ?? charts[0];
  for (const each of document.querySelectorAll("figure.chart")) each.classList.toggle("embedded", each === chosen);
  for (const each of document.querySelectorAll(".around-embedded")) each.classList.remove("around-embedded");
  for (const each of document.querySelectorAll(":is(body, body *):has(.embedded)")) {
    each.classList.add("around-embedded");
    if (each instanceof HTMLDetailsElement) each.open = true;
  }
}

/** What stands under an embedded chart: a link back, and the chart's cautions. */
export function credit(notes: readonly Note[]): HTMLElement {
  const back = html`<a href=${linkWith(linkPairs(location.search))} target="_blank">Explore this in Coalscope</a>`;
  return html`<p class="credit aside">${back}. ${notes.map(({message}) => message).join(" ")}</p>`;
}
