import type {Inputs} from "../../core/model/input.js";
import {button, copyButton, html} from "../dom.js";
import {menu} from "../menu.js";
import {MOST_SCENARIOS} from "../state/link.js";
import type {Citable} from "../../core/model/methods-text.js";
import type {Store} from "../state/store.js";

type Subject = () => Promise<Citable | undefined> | Citable | undefined;

export const copyLinkButton = (link: () => string) => copyButton("Copy link", link);

/** `subject` gives what the page's methods paragraph needs, once the reader asks for it. */
function citeButton(link: () => string, subject?: Subject): HTMLButtonElement {
  return button("Cite…", async () => (await import("./cite.js")).showCitation(link(), await subject?.()));
}

/** Link, cite and embed. */
function shareMenu(link: () => string, subject?: Subject): HTMLElement {
  const embed = button("Embed a chart…", async () => (await import("./embed-code.js")).showEmbedCode(link()));
  return menu("Share", [copyLinkButton(link), citeButton(link, subject), embed]);
}

function keepButton<I extends Inputs>(store: Store<I>): HTMLElement {
  const keep = button("Keep scenario", () => store.pin());
  store.subscribe(() => {
    keep.disabled = store.state.pinned.length >= MOST_SCENARIOS;
    keep.title = keep.disabled
      ? "Remove a scenario before you keep another."
      : `Keep these inputs, and compare them with others. You can keep ${MOST_SCENARIOS} scenarios.`;
  });
  return keep;
}

interface Tools {
  readonly pinnable?: boolean;
  readonly cite?: Subject;
}

/** The two buttons beside a page's title. */
export function toolbar<I extends Inputs>(store: Store<I>, {pinnable = true, cite}: Tools = {}): HTMLElement {
  return html`<div class="toolbar">${pinnable ? keepButton(store) : null}${shareMenu(() => store.link, cite)}</div>`;
}

/** Says which parts of the opening link were refused. */
export function refusedLink(problems: readonly string[]): HTMLElement {
  const element: HTMLElement = html`<div class="problem" role="alert" hidden=${!problems.length}>
    <strong>Part of this link could not be used.</strong> The page uses the link’s other values.
    <ul>${problems.slice(0, 8).map((message) => html`<li>${message}</li>`)}</ul>
    ${button("Dismiss", () => (element.hidden = true))}
  </div>`;
  return element;
}

export const linkProblems = <I extends Inputs>(store: Store<I>) => refusedLink(store.linkProblems);

/** What stands under a notebook's title: its buttons, and anything that was wrong with its link. */
export function pageTools<I extends Inputs>(store: Store<I>, tools?: Tools): HTMLElement {
  return html`<div>${toolbar(store, tools)}${linkProblems(store)}</div>`;
}
