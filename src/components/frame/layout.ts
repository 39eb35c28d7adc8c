import {button, html} from "../dom.js";

/** Brings the first chart into sight, unless some chart is there already between the headline and the controls. */
function showChart(page: HTMLElement, lead: HTMLElement, side: HTMLElement): void {
  const top = lead.getBoundingClientRect().bottom;
  const bottom = side.getBoundingClientRect().top;
  const charts = [...page.querySelectorAll(".chart .body")]
    .map((each) => each.getBoundingClientRect())
    .filter(({height}) => height);
  const inSight = (chart: DOMRect) => Math.min(chart.bottom, bottom) - Math.max(chart.top, top) > 120;
  if (charts[0] && !charts.some(inSight)) scrollBy(0, charts[0].top - lead.offsetHeight - 8);
}

/**
 * The frame of an interactive page. On a wide screen the controls stay in view beside the results. On a phone they
 * dock at the foot of the screen, so that the headline and a chart are in sight while a slider moves.
 */
export function workbench(parts: {
  top?: unknown;
  controls: unknown;
  headline?: unknown;
  results: unknown;
}): HTMLElement {
  const handle = button("Inputs", () => (handle.ariaExpanded = String(handle.ariaExpanded !== "true")), "dock-handle");
  handle.ariaExpanded = "true";
  const lead = html`<div class="lead">${parts.headline}</div>`;
  const side = html`<section class="side" aria-label="Inputs">${handle}<div class="docked">${parts.controls}</div></section>`;
  const page = html`<div class="workbench">
    ${parts.top}
    <div class="columns">${lead}${side}<div class="results">${parts.results}</div></div>
  </div>`;
  // Measuring is slow, so it is done only as a move starts.
  let moving: EventTarget | null = null;
  side.addEventListener("input", ({target}) => {
    if (moving !== (moving = target) && (target as HTMLInputElement).type === "range" && handle.offsetHeight)
      showChart(page, lead, side);
  });
  side.addEventListener("pointerdown", () => (moving = null));
  return page;
}
