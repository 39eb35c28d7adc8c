import type {Inputs} from "../../core/model/input.js";
import {button, copyButton, html} from "../dom.js";
import {MOST_SCENARIOS} from "../state/link.js";
import type {Citable} from "../../core/model/methods-text.js";
import type {Store} from "../state/store.js";

export const copyLinkButton = (link: () => string) => copyButton("Copy link", link);

/** `subject` gives what the page's methods paragraph needs, once the reader asks for it. */
export function citeButton(
  link: () => string,
  subject?: () => Promise<Citable | undefined> | Citable | undefined,
): HTMLButtonElement {
  return button("Cite", async () => (await import("./cite.js")).showCitation(link(), await subject?.()));
}

interface Tools {
  readonly pinnable?: boolean;
  readonly cite?: Parameters<typeof citeButton>[1];
}

/** Pin a scenario, reset, copy the link, and cite. */
export function toolbar<I extends Inputs>(store: Store<I>, {pinnable = true, cite}: Tools = {}): HTMLElement {
  const pin = button("Pin scenario", () => store.pin());
  store.subscribe(({pinned}) => {
    pin.disabled = pinned.length >= MOST_SCENARIOS;
    pin.title = pin.disabled
      ? "Remove a scenario to pin another."
      : `Keep these inputs to compare with. Up to ${MOST_SCENARIOS}.`;
  });
  const link = () => store.link;
  return html`<div class="toolbar buttons">${pinnable ? pin : null}${button("Reset", () => store.reset())}${copyLinkButton(link)}${citeButton(link, cite)}</div>`;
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
