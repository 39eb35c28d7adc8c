// What the user typed and the project refused stays in sight until it is corrected or given up.
import {button} from "../../components/dom.js";
import type {Workspace} from "./workspace.js";

export const refusedIn = (editor: Element) => [
  ...editor.querySelectorAll<HTMLInputElement>("input[aria-invalid=true]"),
];

/** For an editor that is about to go: moves its refusals to the page's notice. */
export function tellRefusals(workspace: Workspace, editor: Element): void {
  const lines = refusedIn(editor).map((box) => box.closest(".control")!.querySelector(".error")!.textContent);
  // This may be called while the page is being drawn.
  if (lines.length) queueMicrotask(() => workspace.tell([...new Set(lines)].join(" ")));
}

/** Closes an editor, unless it holds a refused value. The first press then goes to that value, and a second gives it up. */
export function doneButton(close: () => void, prepare?: () => void): HTMLButtonElement {
  let warned = "";
  const done = button("Done", () => {
    prepare?.();
    const refused = refusedIn(done.closest(".editor")!);
    if (!refused.length || warned === (warned = refused.map(({name, value}) => name + value).join())) return close();
    refused[0]!.closest("details")?.toggleAttribute("open", true);
    refused[0]!.focus();
  });
  return done;
}
