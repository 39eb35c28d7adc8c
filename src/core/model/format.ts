import {isKey, type Value} from "./value.js";

const formats = new Map<number, Intl.NumberFormat>();
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function formatWith(digits: number): Intl.NumberFormat {
  const format = formats.get(digits) ?? new Intl.NumberFormat("en-US", {maximumSignificantDigits: digits});
  formats.set(digits, format);
  return format;
}

/** A number rounded to significant figures. */
export const significant = (value: number, digits = 3) => Number(value.toPrecision(digits));

/** Rounds to significant figures, with thousands commas, and with a power of ten where digits would run long. */
export function formatNumber(value: Value, digits = 3): string {
  if (isKey(value)) return value;
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e13)) {
    const [mantissa, exponent = ""] = value.toExponential(digits - 1).split("e");
    const power = exponent
      .replace("+", "")
      .replace("-", "⁻")
      .replace(/\d/g, (d) => SUPERSCRIPTS.charAt(+d));
    return `${formatNumber(Number(mantissa), digits)}×10${power}`;
  }
  return formatWith(digits)
    .format(value === 0 ? 0 : value)
    .replace("-", "−");
}

const MASS_UNITS = [
  ["Gt", 1e9],
  ["Mt", 1e6],
  ["kt", 1e3],
  ["t", 1],
  ["kg", 1e-3],
  ["g", 1e-6],
] as const;

/** The unit in which a quantity reads best: one that starts with tonnes ("t", "t/yr"), or is "$/yr", is rescaled. */
export function fittingUnit(value: number, unit: string): {unit: string; size: number} {
  if (unit === "$/yr" && Math.abs(value) >= 999_500) return {unit: "M$/yr", size: 1e6};
  if (!/^t($|[ /])/.test(unit) || value === 0) return {unit, size: 1};
  const [name, size] = MASS_UNITS.find(([, size]) => Math.abs(value) >= size * 0.9995) ?? MASS_UNITS[5];
  return {unit: name + unit.slice(1), size};
}

/** Three significant figures in a fitting unit: 13,735 t reads "13.7 kt". */
export function formatQuantity(value: Value, unit: string, digits = 3): string {
  if (isKey(value)) return value;
  const fit = fittingUnit(value, unit);
  return withUnit(formatNumber(value / fit.size, digits), fit.unit);
}

const COUNTED = /^(hour|day|month|year|drop|hole|blast)s$/;

/** The unit that follows a number as it is written: "1 month", but "3 months". */
export function unitAfter(number: string, unit: string): string {
  // A unit such as "1000 m³" would run into the number.
  if (/^\d+ /.test(unit)) return `×\u00a0${unit}`;
  return number === "1" ? unit.replace(COUNTED, "$1") : unit;
}

/** Joins with a no-break space. */
export function withUnit(number: string, unit: string): string {
  return unit ? `${number}\u00a0${unitAfter(number, unit)}` : number;
}

/** A mass for a first sentence, with no abbreviation to learn: "4,400 t", "7 million tonnes". */
export function formatTonnes(tonnes: number, digits = 3): string {
  if (tonnes < 999_500)
    return tonnes < 1 ? formatQuantity(tonnes, "t", digits) : withUnit(formatNumber(tonnes, digits), "t");
  const [word, size] = LARGE_SUMS.find(([, each]) => tonnes >= each * 0.9995)!;
  return `${withUnit(formatNumber(tonnes / size, digits), word)} tonnes`;
}

/** A quantity as it was given: unrounded, in its own unit. */
export function formatExact(value: number, unit = ""): string {
  const isYear = !unit && Number.isInteger(value) && value >= 1800 && value <= 2200;
  return isYear ? String(value) : withUnit(formatNumber(value, 12), unit);
}

/** How one positive number stands to another: "2.4 times", "38 % of", "about the same as". */
export function formatRatio(value: number, reference: number): string {
  const ratio = value / reference;
  if (Math.abs(ratio - 1) < 0.05) return "about the same as";
  return ratio > 1 ? `${formatNumber(ratio, 2)} times` : `${withUnit(formatNumber(ratio * 100, 2), "%")} of`;
}

/** Two ends in one fitting unit, "6.9–27.5 kt", or in two where they lie far apart: "41.4 t–1.88 kt". */
export function formatRange([low, high]: readonly [number, number], unit: string): string {
  const fit = fittingUnit(Math.max(Math.abs(low), Math.abs(high)), unit);
  if (low > 0 && low < fit.size / 5 && fittingUnit(low, unit).unit !== fit.unit)
    return `${formatQuantity(low, unit)}–${formatQuantity(high, unit)}`;
  return withUnit([low, high].map((end) => formatNumber(end / fit.size)).join(low < 0 ? " to " : "–"), fit.unit);
}

/**
 * The uncertainty of a figure, in that figure's unit: "470–570 t". The ends have two significant figures, or more
 * where two would run them together or leave the figure outside.
 */
export function formatInterval([low, high]: readonly [number, number], unit: string, figure: Value): string {
  const centre = isKey(figure) ? high : figure;
  const fit = fittingUnit(centre || high, unit);
  const round = (value: number, digits: number) => significant(value / fit.size, digits);
  const clear = (digits: number) => {
    const from = round(low, digits);
    const to = round(high, digits);
    const shown = round(centre, Math.max(3, digits));
    const isInside = low <= centre && centre <= high;
    const looksInside = from <= shown && shown <= to;
    return from < to && (looksInside || !isInside);
  };
  const digits = [2, 3, 4].find(clear) ?? 3;
  return withUnit(
    [low, high].map((end) => formatNumber(end / fit.size, digits)).join(low < 0 ? " to " : "–"),
    fit.unit,
  );
}

/** Whole per cent, or more figures where that would round to none or all. */
export const formatPercent = (percent: number) =>
  withUnit(formatNumber(percent, percent > 99.5 && percent < 100 ? 3 : 2), "%");

const LARGE_SUMS = [
  ["billion", 1e9],
  ["million", 1e6],
] as const;

/** "$14.80", "−$230,000", "$1.25 million". */
export function formatMoney(dollars: number): string {
  const size = Math.abs(dollars);
  const [word, by] = LARGE_SUMS.find(([, each]) => size >= each * 0.9995) ?? ["", 1];
  const digits = size < 100 && size % 1 ? significant(size).toFixed(2) : formatNumber(size / by);
  return withUnit(`${dollars < 0 ? "−" : ""}$${digits}`, word);
}

/** A time in ms since 1970, to the minute. */
export const formatTime = (time: number) => new Date(time).toISOString().slice(0, 16).replace("T", " ");

/** An estimated cost, which earns two figures: "$1.2 million". */
export const formatCost = (dollars: number) => formatMoney(significant(dollars, 2));
