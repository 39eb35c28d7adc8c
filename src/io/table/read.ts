import {isZip, unpack} from "./archive.js";
import {textRows} from "./delimited.js";
import {FileError} from "./file-error.js";
import {shownSheets} from "./hidden.js";
import {checkRows, USUAL_LIMITS, type Limits, type Sheet} from "./sheet.js";
import {decodeTable} from "./text.js";

export {isErrorCell, USUAL_LIMITS, type Cell, type Limits, type Row, type Sheet} from "./sheet.js";

const isOldExcel = (bytes: Uint8Array) => bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11;

/** Some programs write HTML or Excel 2003's XML, and name it .xls. */
const isMarkup = (text: string) => /^\s*<[?!a-z]/i.test(text) && /<(\w+:)?table[\s>]/i.test(text);

async function sheetsOf(bytes: Uint8Array, limits: Limits): Promise<Sheet[]> {
  const workbook = async (content: Uint8Array | string) =>
    (await import("./workbook/read.js")).workbookSheets(content, limits.rows);
  if (isZip(bytes) || isOldExcel(bytes)) return workbook(bytes);
  const {text, remarks} = await decodeTable(bytes);
  return isMarkup(text) ? workbook(text) : [{name: "", rows: textRows(text, limits), remarks}];
}

/** Every sheet of a file, hidden or not. */
export async function readSheets(file: Uint8Array, limits = USUAL_LIMITS): Promise<Sheet[]> {
  const sheets = await sheetsOf(unpack(file, limits.bytes), limits);
  for (const sheet of sheets) checkRows(sheet.rows.length, limits.rows);
  if (!sheets.some(({rows}) => rows.length)) throw new FileError("the file is empty. Download or save it again.");
  return sheets;
}

/**
 * Reads CSV, TSV, .xls, .xlsx or .ods, zipped or gzipped too, by content rather than by name. A hidden sheet is left
 * out unless it is the `wanted` one. Throws a `FileError`.
 */
export async function readTable(file: Uint8Array, limits = USUAL_LIMITS, wanted?: string): Promise<Sheet[]> {
  return shownSheets(await readSheets(file, limits), wanted);
}
