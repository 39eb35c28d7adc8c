// The window in which a source, a facility or a factor is edited. The project changes only when the user saves.
import {button, html, setText} from "../../components/dom.js";
import type {Workspace} from "./workspace.js";

export interface Editor {
  readonly title: string;
  readonly content: HTMLElement;
  /** Stays in sight beside the buttons, however long the content is. */
  readonly status?: HTMLElement;
  /** Changes the project, or returns `false` to keep the window open. */
  readonly save: () => unknown;
  /** A further button, which removes the thing that is being edited. */
  readonly removal?: {readonly label: string; readonly remove: () => void};
}

export const isEditing = () => document.querySelector("dialog[open]") !== null;

export function openEditor(workspace: Workspace, {title, content, status, save, removal}: Editor): void {
  const {epoch} = workspace;
  const watching = new AbortController();
  const opener = document.activeElement;
  const error = html`<p class="error" role="alert"></p>`;

  function close(): void {
    watching.abort();
    dialog.close();
    dialog.remove();
    // Saving redraws the list that held the button that opened this window.
    if (!opener?.isConnected) document.querySelector<HTMLElement>(".tabs [aria-current=true]")?.focus();
  }

  function trySave(): void {
    const refused = content.querySelector<HTMLElement>(".controls [aria-invalid=true]:not([hidden] *)");
    setText(error, refused ? "One value cannot be used. Correct it, or choose Cancel." : "");
    if (!refused && save() !== false) return close();
    refused?.closest("details")?.toggleAttribute("open", true);
    refused?.focus();
  }

  function remove(): void {
    removal!.remove();
    close();
  }

  const dialog = html<HTMLDialogElement>`<dialog class="sheet inventory-editor" aria-label=${title} oncancel=${close}>
    <h2>${title}</h2>${content}
    <footer>${status}${error}
      <div class="buttons">${button("Save", trySave, "primary")}${button("Cancel", close)}${removal && button(removal.label, remove, "link")}</div>
    </footer>
  </dialog>`;
  document.querySelector("main")!.append(dialog);
  dialog.showModal();
  workspace.subscribe(() => {
    if (workspace.epoch === epoch) return;
    close();
    workspace.tell("Another tab changed this project while you were editing it. Please make your change again.");
  }, watching.signal);
}
