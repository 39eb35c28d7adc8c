import type {Cell} from "./sheet.js";

/** Parts the words that programs join, as in "short_tons" and "ShortTons". */
export const spaced = (text: Cell | undefined) => String(text ?? "").replace(/[_\s]+|(?<=[a-z]{2})(?=[A-Z])/g, " ");
