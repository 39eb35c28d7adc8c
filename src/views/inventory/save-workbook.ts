import type {CsvCell} from "../../io/csv.js";
import {download} from "../../components/dom.js";

/** The spreadsheet code is fetched only now. */
export async function saveWorkbook(name: string, sheets: Record<string, CsvCell[][]>): Promise<void> {
  download(name, await (await import("../../io/workbook.js")).writeWorkbook(sheets));
}
