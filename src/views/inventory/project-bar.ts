// The controls for a project as a whole, and what the workspace has to say.
import {button, html, setText} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {menu} from "../../components/menu.js";
import {isEditing} from "./editor.js";
import {saveEntry} from "./exports.js";
import type {Notice, Workspace} from "./workspace.js";

/** Ctrl or ⌘ with Z undoes, and with Shift+Z or Y redoes. A text box keeps those keys for its own text. */
function onUndoKeys(workspace: Workspace): void {
  addEventListener("keydown", (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches("textarea, input:is([type=text], [type=search], :not([type]))");
    if (typing || isEditing() || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    // On a layout that is not Latin, the key's place stands for its letter.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
    if (letter !== "Z" && (letter !== "Y" || !event.ctrlKey)) return;
    event.preventDefault();
    if (letter === "Z" && !event.shiftKey) workspace.undo();
    else workspace.redo();
  });
}

export function projectMenu(workspace: Workspace, actions: {start: () => void; rename: () => void}): HTMLElement {
  return menu("Project", [
    button("Start a new project", actions.start),
    button("Rename this project", actions.rename),
    button("Copy this project", () => workspace.add(workspace.project)),
    button("Delete this project", () => workspace.setDeleted(workspace.current, true)),
  ]);
}

/** The choice of project, with Undo and Redo while they have something to do. */
export function projectChoice(workspace: Workspace): HTMLElement {
  const choice = picker("Project", "project", (id) => workspace.open(workspace.live.find((each) => each.id === id)!));
  const undo = button("Undo", () => workspace.undo());
  const redo = button("Redo", () => workspace.redo());
  undo.title = "Ctrl+Z";
  redo.title = "Ctrl+Shift+Z";
  const history = html`<span class="buttons">${undo}${redo}</span>`;
  onUndoKeys(workspace);
  workspace.subscribe(() => {
    const {id, past, future} = workspace.current;
    const options = workspace.live.map((entry) => [entry.id, entry.name] as const);
    choice.show(options, id);
    undo.disabled = !past.length;
    redo.disabled = !future.length;
    history.hidden = !past.length && !future.length;
  });
  return html`<div class="buttons">${history}${choice.element}</div>`;
}

const keepButton = (workspace: Workspace, className = "") =>
  button("Download the project file", () => saveEntry(workspace.current), className);

/** Says whether the project is saved, and why a file is safer. */
export function savedState(workspace: Workspace): HTMLElement {
  const state = html`<b></b>`;
  const element = html`<p class="aside screen-only">${state}
    A browser may erase its data. Safari does so after seven days without a visit. ${keepButton(workspace, "link")}</p>`;
  workspace.subscribe(() => {
    const {stored, unsaved} = workspace.current;
    element.hidden = !stored || workspace.trouble !== "";
    element.dataset.saved = String(!element.hidden && !unsaved);
    setText(state, unsaved ? "Your changes are being saved." : "This project is saved in this browser only.");
  });
  return element;
}

function noticeActions(workspace: Workspace, {entry}: Notice): HTMLElement[] {
  if (!entry) return [];
  if (entry.deleted) return [button("Undo the deletion", () => workspace.setDeleted(entry, false))];
  return [button("Download it", () => saveEntry(entry)), button("Delete it", () => workspace.setDeleted(entry, true))];
}

function noticeBox(workspace: Workspace, notice: Notice): HTMLElement {
  const dismiss = button("Dismiss", () => workspace.tell(""));
  return html`<div class="question notice">${notice.text} <span class="buttons">${noticeActions(workspace, notice)}${dismiss}</span></div>`;
}

/** The workspace's latest notice, and any trouble with storage. */
export function messages(workspace: Workspace): HTMLElement {
  const trouble = html`<span></span>`;
  const warning = html`<p class="problem" role="alert">${trouble} ${keepButton(workspace)}</p>`;
  const slot = html`<div role="status"></div>`;
  let told: Notice | undefined;
  workspace.subscribe(() => {
    setText(trouble, workspace.trouble);
    warning.hidden = !workspace.trouble;
    if (told === workspace.notice) return;
    told = workspace.notice;
    slot.replaceChildren(told ? noticeBox(workspace, told) : "");
  });
  return html`<div class="screen-only">${warning}${slot}</div>`;
}
