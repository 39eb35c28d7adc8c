import {describeValue, type Inputs} from "../../core/model/input.js";
import {button, html, setText} from "../dom.js";
import type {Store} from "../state/store.js";

export function copyLinkButton(link: () => string): HTMLButtonElement {
  const copy = button("Copy link", async () => {
    try {
      await navigator.clipboard.writeText(link());
      copy.textContent = "Copied";
      setTimeout(() => (copy.textContent = "Copy link"), 1500);
    } catch {
      // Browsers withhold the clipboard from pages on plain http.
      prompt("Copy this link", link());
    }
  });
  copy.ariaLive = "polite";
  return copy;
}

/** Pin, reset and copy link. While a baseline is pinned, a line says how it differs from the current scenario. */
export function toolbar<I extends Inputs>(store: Store<I>, {pinnable = true} = {}): HTMLElement {
  const pin = button("", () => store.pin(!store.state.baseline));
  const status = html`<p class="baseline-status"></p>`;
  store.subscribe(({values, baseline}) => {
    setText(pin, baseline ? "Unpin baseline" : "Pin as baseline");
    pin.classList.toggle("active", Boolean(baseline));
    const changes = Object.entries(store.form.inputs)
      .filter(([name]) => baseline && baseline[name] !== values[name])
      .map(([name, input]) => `${input.label}: ${describeValue(input, baseline![name]!)}`);
    const pinned = changes.length ? `Baseline. ${changes.join("; ")}.` : "Pinned. Now change an input to compare.";
    setText(status, baseline ? pinned : "");
  });
  return html`<div class="toolbar">
    <div class="buttons">${pinnable ? pin : null}${button("Reset", () => store.reset())}${copyLinkButton(() => store.link)}</div>
    ${status}
  </div>`;
}

/** Says which parts of the opening link were refused. */
export function refusedLink(problems: readonly string[]): HTMLElement {
  const element: HTMLElement = html`<div class="problem" role="alert" hidden=${!problems.length}>
    <strong>Part of this link was not used.</strong> The rest of its scenario is shown.
    <ul>${problems.slice(0, 8).map((message) => html`<li>${message}</li>`)}</ul>
    ${button("Dismiss", () => (element.hidden = true))}
  </div>`;
  return element;
}

export function linkProblems<I extends Inputs>(store: Store<I>): HTMLElement {
  const element = refusedLink(store.state.linkProblems);
  // Hiding it under a moving slider would shift the page, so it waits for another kind of change.
  store.subscribe(({linkProblems}) => {
    if (!element.hidden && !linkProblems.length && !document.querySelector("input[type=range]:focus"))
      element.hidden = true;
  });
  return element;
}
