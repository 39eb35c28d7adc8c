import type {DatasetSummary} from "../../core/national/headline.js";
import {html} from "../../components/dom.js";

/** Says which data the page shows and, for the built-in figures, how to get the rest. */
export function dataNotice({kind, producers, firstYear, latestYear, lacks}: DatasetSummary): HTMLElement {
  const span = `${producers} countries, from ${firstYear} to ${latestYear}`;
  if (kind !== "full") {
    return html`<p class="data-notice" data-dataset="built-in"><strong>Built-in data.</strong> These are rounded figures for
      ${span}, and most years are interpolated. These countries mined 94 % of the world’s coal in 2023. To see all 85 producers,
      run <code>npm run data</code> (or <code>coalscope data</code>) and start Coalscope again.</p>`;
  }
  const more = lacks.length ? html`<span>Run <code>npm run data</code> to add ${lacks.join(", ")}.</span>` : "";
  return html`<p class="data-notice" data-dataset="full"><strong>Full statistics.</strong> The data covers ${span}. It comes
    from the US EIA, Global Energy Monitor, the UNFCCC, the IEA and EMEP. ${more}</p>`;
}
