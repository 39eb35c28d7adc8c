import {html} from "../../components/dom.js";
import {onFileDrop} from "../../components/inputs/file-input.js";
import {linkPairs, linkWith} from "../../components/state/link.js";
import {tabs} from "../../components/frame/tabs.js";
import {addFromLink} from "./add-from-link.js";
import {importView} from "./import-view.js";
import {projectBar} from "./project-bar.js";
import {reportView} from "./report-view.js";
import {resultsView} from "./results-view.js";
import {settingsView} from "./settings-view.js";
import {sourcesView} from "./sources-view.js";
import type {InventoryView} from "./view.js";
import {Workspace} from "./workspace.js";

const VIEWS = {
  results: "Results",
  sources: "Sources",
  import: "Import",
  settings: "Settings and factors",
  report: "Report and export",
};

type ViewName = keyof typeof VIEWS;

export async function inventoryPage(): Promise<HTMLElement> {
  const {view: wanted = "", project: id, add, ...scenario} = Object.fromEntries(linkPairs(location.search));
  const workspace = await new Workspace().start(id ?? null);
  if (id !== undefined && !workspace.trouble && !workspace.entries.some((entry) => entry.id === id)) {
    workspace.tell(
      "The project in that link is not in this browser. A link does not carry a project, so ask for its file.",
    );
  }
  let current: ViewName = Object.hasOwn(VIEWS, wanted) ? (wanted as ViewName) : "results";
  let arriving = add !== undefined;

  const sources = sourcesView(workspace);
  const settings = settingsView(workspace);
  const importer = importView(workspace, () => show("results"));
  const views: Record<ViewName, InventoryView> = {
    results: resultsView(workspace),
    sources,
    import: importer,
    settings,
    report: reportView(workspace),
  };
  const menu = tabs(VIEWS, show);

  function update(): void {
    menu.show(current);
    for (const [name, {element}] of Object.entries(views)) element.hidden = name !== current;
    views[current].update();
    // The address names the open project, so that a reload comes back to it. It means nothing in another browser.
    const {stored, id} = workspace.current;
    const link = linkWith([["view", current], ...(stored ? [["project", id] as [string, string]] : [])]);
    if (!arriving && link !== location.href) history.replaceState(history.state, "", link);
  }
  function show(view: ViewName): void {
    views[current].leave?.();
    current = view;
    update();
  }
  workspace.subscribe(update);
  onFileDrop((file) => (show("import"), void importer.read(file)));
  addEventListener("paste", ({target, clipboardData}) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    if (!text.includes("\t") || (target instanceof Element && target.matches("input, textarea"))) return;
    show("import");
    void importer.read(new File([text], "Pasted rows"));
  });

  const brought =
    add === undefined
      ? null
      : addFromLink(workspace, add, scenario, (at) => {
          arriving = false;
          show(at ? "sources" : current);
          if (at) sources.reveal(...at);
        });
  return html`<div class="workbench inventory" data-private>
    ${brought}${projectBar(
      workspace,
      () => (show("settings"), settings.rename()),
      () => show("sources"),
    )}${menu.element}${Object.values(views).map(({element}) => element)}
  </div>`;
}
