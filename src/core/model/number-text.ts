const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The numbers that a text can mean, as people type them: with a decimal point or comma, and with spaces, apostrophes,
 * commas or points between thousands. There are none for a text that is no number, and two for one such as "1,500"
 * (the decimal reading first). A lone point is always a decimal point.
 */
export function readingsOf(text: string): number[] {
  const trimmed = text.trim().replace(/^[−–]/, "-");
  const spaced = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d+)?$/.test(trimmed);
  const compact = spaced ? trimmed.replace(/[\s'’]/g, "") : trimmed;
  const spellings = [compact.replace(",", ".")];
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(trimmed)) spellings.push(trimmed.replaceAll(",", ""));
  if (/^[+-]?[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(trimmed)) {
    spellings.push(trimmed.replaceAll(".", "").replace(",", "."));
  }
  return spellings
    .filter((spelling) => PLAIN.test(spelling))
    .map(Number)
    .filter(Number.isFinite);
}
