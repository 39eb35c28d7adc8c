import {emptyProject} from "../../core/inventory/project.js";
import {writeProject} from "../../io/inventory/project-file.js";
import {button, download, html, setText} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import type {Entry, Workspace} from "./workspace.js";

/** A project's name as the start of a file's. */
export const fileStem = (name: string) =>
  name
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) ?? "project";

export function saveEntry({name, project, stored}: Entry): void {
  download(
    `${fileStem(name)}.coalscope.json`,
    new Blob([project ? writeProject(project) : stored!.text], {type: "application/json"}),
  );
}

/** Ctrl or ⌘ with Z undoes, and with Shift+Z or Y redoes. A text box keeps those keys for its own text. */
function onUndoKeys(workspace: Workspace): void {
  addEventListener("keydown", (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches("textarea, input:is([type=text], [type=search], :not([type]))");
    if (typing || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    // On a layout that is not Latin, the key's place stands for its letter.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
    if (letter !== "Z" && (letter !== "Y" || !event.ctrlKey)) return;
    event.preventDefault();
    if (letter === "Z" && !event.shiftKey) workspace.undo();
    else workspace.redo();
  });
}

/** The choice of project, what can be done to it as a whole, and whether it is saved. */
export function projectBar(workspace: Workspace, rename: () => void, start: () => void): HTMLElement {
  const choice = picker("Project", "project", (id) =>
    workspace.open(workspace.entries.find((entry) => entry.id === id)!),
  );
  const undo = Object.assign(
    button("Undo", () => workspace.undo()),
    {title: "Ctrl+Z"},
  );
  const redo = Object.assign(
    button("Redo", () => workspace.redo()),
    {title: "Ctrl+Shift+Z"},
  );
  onUndoKeys(workspace);
  const reminder = html`<p class="aside">Projects stay in this browser, which may erase them: Safari does after seven days without a visit.
    ${button("Keep a file", () => saveEntry(workspace.current))}</p>`;
  const state = html`<span class="aside" data-saved></span>`;
  const trouble = html`<span></span>`;
  const notice = html`<div role="status"></div>`;
  const warning = html`<p class="problem" role="alert">${trouble} ${button("Download the project file", () => saveEntry(workspace.current))}</p>`;
  let told: Workspace["notice"];

  function noticeBox({text, entry}: NonNullable<Workspace["notice"]>): HTMLElement {
    const actions = entry?.deleted
      ? [button("Undo the deletion", () => workspace.setDeleted(entry, false))]
      : entry && [
          button("Download it", () => saveEntry(entry)),
          button("Delete it", () => workspace.setDeleted(entry, true)),
        ];
    return html`<div class="question notice">${text} <span class="buttons">${actions}${button("Dismiss", () => workspace.tell(""))}</span></div>`;
  }

  workspace.subscribe(() => {
    const {current} = workspace;
    choice.show(
      workspace.live.map(({id, name}) => [id, name]),
      current.id,
    );
    undo.disabled = !current.past.length;
    redo.disabled = !current.future.length;
    reminder.hidden = !!workspace.trouble;
    setText(
      state,
      workspace.trouble ? "Not saved" : current.unsaved ? "Saving…" : current.stored ? "Saved in this browser" : "",
    );
    setText(trouble, workspace.trouble);
    warning.hidden = !workspace.trouble;
    if (told !== (told = workspace.notice)) notice.replaceChildren(told ? noticeBox(told) : "");
  });
  return html`<div class="screen-only">
    <div class="buttons project-bar">
      ${choice.element}
      ${button("New", () => (workspace.add(emptyProject("New project")), start()))}${button("Rename", rename)}
      ${button("Duplicate", () => workspace.add(workspace.project))}${button("Delete project", () => workspace.setDeleted(workspace.current, true))}
      ${undo}${redo}${state}
    </div>
    ${warning}${reminder}${notice}
  </div>`;
}
