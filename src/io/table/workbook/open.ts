// Opens a workbook with SheetJS, but only after its cells are counted, because a small file can stand for billions.
import * as XLSX from "@e965/xlsx";
import {unzipSync, zipSync} from "fflate";
import {isZip} from "../archive.js";
import {FileError} from "../file-error.js";
import {decodeText} from "../text.js";
import {leanXlsb, measureXls} from "./binary.js";
import {leanOds, leanXlsx, measure, measureOds, type Visibility} from "./markup.js";
import {cellCounter, checkList} from "./size.js";

interface Measured {
  readonly content: Uint8Array | string;
  readonly options?: XLSX.ParsingOptions;
  /** For each sheet of an OpenDocument file. */
  readonly visibility?: readonly Visibility[];
}

export interface Opened extends Pick<Measured, "visibility"> {
  readonly book: XLSX.WorkBook;
}

export const damaged = () =>
  new FileError("the workbook is damaged or incomplete. Download it again, or open it and save it as CSV.");

/** Pictures and colours, which are not read. */
const DECORATION = /^(xl\/(media|theme)|Pictures|Thumbnails)\//i;

/** Without stubs, a formula that has no result would pass for an empty cell. */
const WITH_STUBS = {sheetStubs: true};

function measuredZip(bytes: Uint8Array): Measured {
  const count = cellCounter();
  const parts: Record<string, Uint8Array> = unzipSync(bytes, {
    filter: ({name}) => !DECORATION.test(name) && !name.endsWith("/"),
  });
  let visibility: Visibility[] | undefined;
  let hiddenRows = 0;
  for (const [name, part] of Object.entries(parts)) {
    checkList(name, () => decodeText(part));
    if (/worksheets\/[^/]+\.bin$/i.test(name)) parts[name] = leanXlsb(part, count);
    if (!/\.xml$/i.test(name) || /sharedStrings|calcChain|pivotCache|externalLink/i.test(name)) continue;
    const xml = decodeText(part);
    const isOds = name.toLowerCase() === "content.xml";
    if (!isOds && !xml.includes("sheetData")) continue;
    const lean = isOds ? leanOds(xml) : leanXlsx(xml);
    if (isOds) visibility = measureOds(lean, count);
    else hiddenRows += measure(lean, count);
    parts[name] = new TextEncoder().encode(lean);
  }
  const isBinary = Object.keys(parts).some((name) => /workbook\.bin$/i.test(name));
  // SheetJS tells which rows of an .xlsx file are hidden only when it reads the styles, which is slower.
  const options = isBinary ? {} : {...WITH_STUBS, cellStyles: hiddenRows > 0};
  return {content: zipSync(parts, {level: 0}), options, visibility};
}

interface Container {
  read(bytes: Uint8Array, options: {type: "array"}): {FileIndex: {name: string; content?: Uint8Array}[]};
}

function measuredXls(bytes: Uint8Array): Measured {
  const streams = (XLSX.CFB as Container).read(bytes, {type: "array"}).FileIndex;
  const stream = streams.find(({name}) => /^(work)?book$/i.test(name))?.content;
  if (stream) measureXls(stream, cellCounter());
  return {content: bytes};
}

function measuredText(text: string): Measured {
  if (!text.includes("<office:document")) {
    measure(text, cellCounter());
    return {content: text};
  }
  const content = leanOds(text);
  return {content, options: WITH_STUBS, visibility: measureOds(content, cellCounter())};
}

function measured(content: Uint8Array | string): Measured {
  if (typeof content === "string") return measuredText(content);
  return isZip(content) ? measuredZip(content) : measuredXls(content);
}

export function openWorkbook(given: Uint8Array | string): Opened {
  try {
    const {content, options, visibility} = measured(given);
    const type = typeof content === "string" ? "string" : "array";
    const book = XLSX.read(content, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      UTC: true,
      ...options,
    });
    return {book, visibility};
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (/password|encrypt/i.test(String(error)))
      throw new FileError("the workbook has a password. Save it without one.");
    throw damaged();
  }
}
