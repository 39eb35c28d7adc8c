import type {Cell} from "./sheet.js";

/** An empty cell, or a dash that stands for one. */
export const isBlank = (cell: Cell | undefined) => /^[-–—]?$/.test(String(cell ?? ""));

/** The EIA writes W for a figure that it withholds, and (s) for one that is too small to show. */
const NO_FIGURE =
  /^(n\.?\s?\/?a\.?|n\/?d|n\.d\.|nan|null|unknown|no data|not (available|applicable|reported|found|known)|withheld|tbd|w|\(s\)|н\/?д|н\.\s?д\.|нет данных|[xх…*＊?^]|\.{2,3}|-{2,3})$/i;

/** A blank, or one of the marks that publishers write where they have no figure. */
export const isUnknown = (cell: Cell | undefined) => isBlank(cell) || NO_FIGURE.test(String(cell));
