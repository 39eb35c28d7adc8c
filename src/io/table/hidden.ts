// A hidden sheet is often a draft, so it is read only on request.
import {caution, type Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {firstFew} from "../../core/model/prose.js";
import type {Sheet} from "./sheet.js";

const hiddenSheets = caution<{sheets: string}>(
  "hidden-sheets",
  ({sheets}) =>
    `Hidden sheets are not read: ${sheets}. To read one, unhide it in the workbook, or name it with --sheet.`,
);

/** A remark on the hidden sheets that hold something, apart from the one that is read. */
export function hiddenRemarks(all: readonly Sheet[], read?: Sheet): Note[] {
  const left = all.filter((sheet) => sheet.hidden && sheet.rows.length && sheet !== read);
  const names = left.map(({name}) => quote(name));
  return left.length ? [hiddenSheets({sheets: firstFew(names, 5)})] : [];
}

/** Leaves out hidden sheets, unless one is `wanted` or no other holds anything. The first sheet with rows says so. */
export function shownSheets(all: readonly Sheet[], wanted?: string): Sheet[] {
  const named = all.find(({name}) => name.toLowerCase() === wanted?.toLowerCase());
  const filled = all.filter(({rows}) => rows.length);
  const excepted = named ?? (filled.every(({hidden}) => hidden) ? filled[0] : undefined);
  const shown = all.filter((sheet) => !sheet.hidden || sheet === excepted);
  const first = shown.find(({rows}) => rows.length);
  const remarks = hiddenRemarks(all, excepted);
  return shown.map((sheet) => (sheet === first ? {...sheet, remarks: [...sheet.remarks, ...remarks]} : sheet));
}
