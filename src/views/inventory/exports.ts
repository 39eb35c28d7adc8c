// Every file that the page can save.
import {crfTable, crtTable} from "../../core/inventory/gas-tables.js";
import {permitTable} from "../../core/inventory/permit.js";
import {nfrTable} from "../../core/inventory/reporting.js";
import {cutTo} from "../../core/model/text.js";
import type {CsvCell} from "../../io/csv.js";
import {writeProject} from "../../io/inventory/project-file.js";
import {activityTable, resultTable, workbookSheets} from "../../io/inventory/tables.js";
import {button, download, saveCsv} from "../../components/dom.js";
import {menu} from "../../components/menu.js";
import {reportYear, rowsOfYear, type Selection} from "./selection.js";
import type {Entry, Workspace} from "./workspace.js";

/** A project's name as the start of a file's name. */
function fileStem(name: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? ["project"];
  return cutTo(words.join("-"), 60);
}

export function saveEntry({name, project, stored}: Entry): void {
  const text = project ? writeProject(project) : stored!.text;
  download(`${fileStem(name)}.coalscope.json`, new Blob([text], {type: "application/json"}));
}

/** The spreadsheet code is fetched only now. */
export async function saveWorkbook(name: string, sheets: Record<string, CsvCell[][]>): Promise<void> {
  const {writeWorkbook} = await import("../../io/workbook.js");
  download(name, await writeWorkbook(sheets));
}

const OFFICIAL_TABLES = [
  {id: "crt", label: "UN climate table", layout: "CRT 1.B.1", tableOf: crtTable},
  {id: "crf", label: "Older UN climate table", layout: "CRF 1.B.1", tableOf: crfTable},
  {id: "nfr", label: "UN air pollution table", layout: "NFR", tableOf: nfrTable},
  {id: "permit", label: "Russian permit rows", layout: "2-ТП", tableOf: permitTable},
];

function officialButton({id, label, layout, tableOf}: (typeof OFFICIAL_TABLES)[number], selection: Selection) {
  const element = button(label, () => {
    const shown = selection.value;
    const year = reportYear(shown)!;
    saveCsv(`${fileStem(shown.project.name)}-${id}-${year}.csv`, tableOf(rowsOfYear(shown, year)));
  });
  selection.subscribe(() => {
    element.textContent = `${label} for ${reportYear(selection.value) ?? "one year"} (${layout})`;
  });
  return element;
}

export function exportMenu(workspace: Workspace, selection: Selection): HTMLElement {
  const named = (ending: string) => `${fileStem(workspace.project.name)}-${ending}`;
  const rows = () => selection.value.allRows;
  const ofResults = [
    button("Everything (Excel)", () =>
      saveWorkbook(named("inventory.xlsx"), workbookSheets(workspace.project, rows())),
    ),
    button("Results for all years (CSV)", () => saveCsv(named("results.csv"), resultTable(workspace.project, rows()))),
    button("Your inputs (CSV)", () => saveCsv(named("activity.csv"), activityTable(workspace.project))),
    ...OFFICIAL_TABLES.map((table) => officialButton(table, selection)),
  ];
  selection.subscribe(() => {
    for (const each of ofResults) each.disabled = !rows().length;
  });
  return menu("Export", [...ofResults, button("Project file", () => saveEntry(workspace.current))]);
}
