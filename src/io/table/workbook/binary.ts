// Measures Excel's binary formats, in which a sheet is a series of records that each start with a type and a length.
import type {CellCounter} from "./size.js";

/** Formula, LabelSst, Number, Label, BoolErr and RK in [MS-XLS] hold one cell each. MulRk holds several. */
const XLS_CELLS = [0x06, 0xfd, 0x203, 0x204, 0x205, 0x27e];
const XLS_NUMBERS = 0xbd;

/** Counts the cells in the "Workbook" stream of an .xls file. */
export function measureXls(stream: Uint8Array, count: CellCounter): void {
  const word = (at: number) => stream[at]! + 256 * stream[at + 1]!;
  for (let at = 0; at + 4 <= stream.length; at += 4 + word(at + 2)) {
    if (XLS_CELLS.includes(word(at))) count({filled: 1, all: 0});
    if (word(at) === XLS_NUMBERS) count({filled: Math.max(0, word(at + 2) / 6 - 1), all: 0});
  }
}

/** In [MS-XLSB], type 0 starts a row, 2 to 11 are cells that give their column, and 13 to 18 are cells that do not. */
const XLSB = {row: 0, firstCell: 2, lastPlacedCell: 11, lastCell: 18, hyperlink: 494};

/** Counts the cells in a sheet of an .xlsb file, and gives the sheet without its hyperlinks. */
export function leanXlsb(sheet: Uint8Array, count: CellCounter): Uint8Array {
  const kept = new Uint8Array(sheet.length);
  let size = 0;
  let at = 0;
  let counted = 0;

  /** A number takes seven bits from each byte, for as long as the eighth is set. */
  function nextNumber(): number {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = sheet[at] ?? 0;
      at++;
      value += (byte & 127) << shift;
      if (byte < 128) break;
    }
    return value;
  }

  while (at < sheet.length) {
    const start = at;
    const type = nextNumber();
    const length = nextNumber();
    if (type === XLSB.row) counted = 0;
    if (type >= XLSB.firstCell && type <= XLSB.lastCell) {
      const column = type <= XLSB.lastPlacedCell ? sheet[at]! + 256 * sheet[at + 1]! : counted;
      count({filled: 1, all: Math.max(1, column + 1 - counted)});
      counted = column + 1;
    }
    at = Math.min(at + length, sheet.length);
    if (type === XLSB.hyperlink) continue;
    kept.set(sheet.subarray(start, at), size);
    size += at - start;
  }
  return kept.subarray(0, size);
}
