import {html} from "../dom.js";

/**
 * The frame of an interactive page. On a wide screen the controls stay in view beside the results; on a phone the
 * headline stays in view above the controls.
 */
export function workbench(parts: {
  top?: unknown;
  controls: unknown;
  headline?: unknown;
  results: unknown;
}): HTMLElement {
  return html`<div class="workbench">
    ${parts.top}
    <div class="columns">
      <div class="lead">${parts.headline}</div>
      <section class="side" aria-label="Inputs">${parts.controls}</section>
      <div class="results">${parts.results}</div>
    </div>
  </div>`;
}
