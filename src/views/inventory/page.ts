import {emptyProject} from "../../core/inventory/project.js";
import {isEmbedded} from "../../components/charts/embed.js";
import {html} from "../../components/dom.js";
import {tabs} from "../../components/frame/tabs.js";
import {onFileDrop} from "../../components/inputs/file-input.js";
import {addressWriter, linkPairs, linkWith} from "../../components/state/link.js";
import {addFromLink} from "./add-from-link.js";
import {isEditing} from "./editor.js";
import {exportMenu} from "./exports.js";
import {importView} from "./import-view.js";
import {messages, projectChoice, projectMenu, savedState} from "./project-bar.js";
import {reportView} from "./report-view.js";
import {resultsView} from "./results-view.js";
import {Selection} from "./selection.js";
import {settingsView} from "./settings-view.js";
import {sourcesView} from "./sources-view.js";
import {summary} from "./summary.js";
import type {Tab} from "./tab.js";
import {firstSources, welcome} from "./welcome.js";
import {Workspace} from "./workspace.js";

const TABS = {results: "Results", sources: "Sources", import: "Import", settings: "Settings", report: "Report"};

type TabName = keyof typeof TABS;

/** Takes a table that is dropped or pasted anywhere on the page, unless a text box or an editor is in use. */
function onTable(take: (file: File) => void): void {
  onFileDrop((file) => {
    if (!isEditing()) take(file);
  });
  addEventListener("paste", ({target, clipboardData}) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    const typing = target instanceof Element && target.matches("input, textarea");
    if (text.includes("\t") && !typing && !isEditing()) take(new File([text], "Pasted rows"));
  });
}

/** The address names the open project, so that a reload comes back to it. It means nothing in another browser. */
function linkTo({current}: Workspace, tab: TabName): string {
  const pairs: [string, string][] = [["view", tab]];
  if (current.stored) pairs.push(["project", current.id]);
  return linkWith(pairs);
}

export async function inventoryPage(): Promise<HTMLElement> {
  const {view: wanted = "", project: id, add, ...scenario} = Object.fromEntries(linkPairs(location.search));
  const workspace = await new Workspace().start(id);
  const selection = new Selection(workspace);
  const namesTab = Object.hasOwn(TABS, wanted);
  let current = namesTab ? (wanted as TabName) : "results";
  /** A visitor who has stored nothing is welcomed, unless the link asks for a part of the example. */
  let welcoming = !namesTab && !isEmbedded && !workspace.entries.some(({stored}) => stored);
  /** A link that brings a scenario stays in the address bar until the user has answered it. */
  let arriving = add !== undefined;
  const writeAddress = addressWriter(() => linkTo(workspace, current));

  const sources = sourcesView(workspace);
  const settings = settingsView(workspace);
  const importer = importView(workspace, {mayAdd: () => !welcoming, onDone: () => show("results")});
  const all: Record<TabName, Tab> = {
    results: resultsView(selection, firstSources(addFirstFacility, showImport)),
    sources,
    import: importer,
    settings,
    report: reportView(selection),
  };
  const menu = tabs(TABS, show);
  const greeting = welcome({example: () => show("results"), table: showImport, empty: startProject});
  const head = html`<div class="screen-only">
    <div class="toolbar">${projectMenu(workspace, {start: startProject, rename})}${exportMenu(workspace, selection)}</div>
    ${summary(selection)}
    <div class="tab-bar">${menu.element}${projectChoice(workspace)}</div>
  </div>`;

  function update(): void {
    const inView = !welcoming || current === "import" ? all[current] : undefined;
    greeting.element.hidden = !welcoming;
    greeting.picture.hidden = inView !== undefined;
    head.hidden = welcoming;
    menu.show(current);
    for (const tab of Object.values(all)) tab.element.hidden = tab !== inView;
    inView?.update(selection.value);
    if (!arriving && !welcoming) writeAddress(false);
  }

  function show(tab: TabName): void {
    welcoming = false;
    current = tab;
    update();
  }

  /** The table's box opens within the welcome, since the example's results have nothing to do with it. */
  function showImport(): void {
    current = "import";
    update();
    importer.focus();
  }

  function addFirstFacility(): void {
    sources.addFacility(() => show("results"));
  }

  function startProject(): void {
    workspace.add(emptyProject("New project"));
    show("results");
    addFirstFacility();
  }

  function rename(): void {
    show("settings");
    // The menu takes the focus back as it closes.
    requestAnimationFrame(() => settings.rename());
  }

  function arrived(facility?: number): void {
    arriving = false;
    if (facility === undefined) return update();
    sources.showFacility(facility);
    show("sources");
  }

  workspace.subscribe(update);
  selection.subscribe(update);
  onTable((file) => {
    showImport();
    void importer.read(file);
  });
  const arrival = add === undefined ? null : addFromLink(workspace, add, scenario, arrived);
  return html`<div class="inventory" data-private>
    ${arrival}${messages(workspace)}${greeting.element}${head}
    ${Object.values(all).map(({element}) => element)}${savedState(workspace)}
  </div>`;
}
