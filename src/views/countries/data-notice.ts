import type {DatasetSummary} from "../../core/national/headline.js";
import {html} from "../../components/dom.js";

/** Says which data the page shows and, for the built-in figures, how to get the rest. */
export function dataNotice(dataset: DatasetSummary): HTMLElement {
  const {kind, producers, firstYear, latestYear, lacks, unofficialReports, reportsAsOf} = dataset;
  const span = `${producers} countries from ${firstYear} to ${latestYear}`;
  const reports = unofficialReports
    ? `${kind === "full" ? "Most" : "The"} national reports come from an unofficial export of ${reportsAsOf}.`
    : "";
  if (kind !== "full") {
    return html`<p class="data-notice" data-dataset="built-in"><strong>Built-in figures.</strong> This copy of Coalscope covers only
      ${span}. They mined 94 % of the world’s coal in 2023. We quote rounded figures for some years, and interpolate the others.
      ${reports} If you installed Coalscope yourself, you can get all 85 producers: run <code>npm run data</code> (or
      <code>coalscope data</code>), and start it again.</p>`;
  }
  const more = lacks.length ? html`<span>Run <code>npm run data</code> to add ${lacks.join(", ")}.</span>` : "";
  return html`<p class="data-notice" data-dataset="full"><strong>Full statistics.</strong> The data covers ${span}. ${reports}
    ${more}</p>`;
}
