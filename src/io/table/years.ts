// The year that a heading, a title or a cell names.
import {caution, type Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import type {Cell} from "./sheet.js";

const START = /(?<![a-z])FY ?'?(?<short>\d\d)(?!\d)|(?<!\d[.,]?)(?<full>(?:19|20)\d\d)(?![.,]?\d)/.source;
const END = /\s?[-–—/_]\s?(?:FY ?)?(?<end>(?:19|20)?\d\d)(?!\d| ?0)(?<day>[-/]\d)?/.source;
const PERIOD = new RegExp(`(?:${START})(?:${END})?`, "gi");

interface Period {
  readonly written: string;
  readonly first: number;
  /** NaN for a date. */
  readonly last: number;
}

function periodsIn(text: Cell | undefined): Period[] {
  return Array.from(String(text ?? "").matchAll(PERIOD), (match) => {
    const {short, full, end, day} = match.groups!;
    const first = short ? 2000 + Number(short) : Number(full);
    const length = end?.length === 2 ? (Number(end) - (first % 100) + 100) % 100 : Number(end ?? first) - first;
    return {written: match[0], first, last: day ? NaN : first + length};
  });
}

/** The one year or fiscal year of a text. In "Output 2020–2024 2021", the span only heads the year. */
function periodIn(text: Cell | undefined): Period | undefined {
  const periods = periodsIn(text);
  const own = periods.at(-1);
  if (!own || ![0, 1].includes(own.last - own.first)) return undefined;
  const agrees = ({first, last}: Period) => first <= own.first && own.last <= last;
  return periods.every(agrees) ? own : undefined;
}

/** A fiscal year such as "2023/24" counts as the year in which it starts. A longer span or a date is no year. */
export const yearIn = (text: Cell | undefined) => periodIn(text)?.first;

export function isFiscal(text: Cell | undefined): boolean {
  const period = periodIn(text);
  return !!period && period.last > period.first;
}

const fiscalYear = caution<{written: string; year: number}>(
  "fiscal-year",
  ({written, year}) => `A fiscal year counts as the year in which it starts, so ${quote(written)} is read as ${year}.`,
);

const namedFiscalYear = caution<{year: number}>(
  "fiscal-year",
  ({year}) =>
    `The fiscal year ${year} is read as the calendar year ${year}. If it starts in the year before, write it as ${year - 1}/${year}.`,
  "one-number",
);

/** One remark on the first of these texts that names a fiscal year. */
export function fiscalRemarks(texts: readonly (Cell | undefined)[]): Note[] {
  const span = periodIn(texts.find(isFiscal));
  if (span) return [fiscalYear({written: span.written, year: span.first})];
  const year = yearIn(texts.find((text) => /\bFY ?'?\d/i.test(String(text))));
  return year ? [namedFiscalYear({year})] : [];
}
