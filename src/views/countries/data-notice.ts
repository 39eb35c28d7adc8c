import type {DatasetSummary} from "../../core/national/headline.js";
import {html} from "../../components/dom.js";

/** Says which data the page shows and, for the built-in figures, how to get the rest. */
export function dataNotice({kind, producers, firstYear, latestYear, lacks}: DatasetSummary): HTMLElement {
  const span = `${firstYear}–${latestYear}`;
  return kind === "full"
    ? html`<p class="data-notice" data-dataset="full"><strong>Full statistics:</strong> ${producers} producers, ${span}, from the US EIA, Global Energy Monitor, the UNFCCC, the IEA and EMEP.${lacks.length ? html`<span> Run <code>npm run data</code> to add ${lacks.join(", ")}.</span>` : ""}</p>`
    : html`<p class="data-notice" data-dataset="built-in"><strong>Built-in data:</strong> rounded figures for ${producers} countries, ${span}, with most years interpolated. They mined 94 % of the world’s coal in 2023. For all 85 producers, their mines and the IEA’s estimates, run <code>npm run data</code> (or <code>coalscope data</code>) and start again.</p>`;
}
