// Finds the rows that equal the sum of the rows beside them, though no word calls them totals.
import {groups, min, sort, sum} from "d3-array";
import type {Row} from "../../table/read.js";

/** Among more rows, many sums agree by chance. */
const MOST_COMPARED = 500;
/** A sum is worth a question where about one table in this many would have it by chance. */
const ODDS = 1000;

export interface Line {
  readonly row: Row;
  readonly name: string;
  readonly figures: readonly number[];
  /** Rows are compared within their year, and then within their year and kind. */
  readonly year: string;
  readonly kind: string;
  /** A row with a mine's id is never a sum. */
  readonly hasId: boolean;
  /** Whether it names a company or a region, which may well contain others. */
  readonly isGroup: boolean;
}

/** 1,250 has three digits that count, and the last of them stands for 10. */
function precisionOf(figure: number): {digits: number; step: number} {
  const [mantissa = "", exponent] = Number(figure.toPrecision(12)).toExponential().split("e");
  const digits = mantissa.replace(/\D/g, "").length;
  return {digits, step: 10 ** (Number(exponent) - digits + 1)};
}

/** Each part may be rounded by half a step, but no sum is off by more than 1 %. */
function isRoundedSum(total: number, parts: readonly number[]): boolean {
  const gap = Math.abs(sum(parts) - total);
  if (gap > 0.01 * total) return false;
  const step = min([total, ...parts].filter(Boolean), (figure) => precisionOf(figure).step) ?? 0;
  return gap <= (step * (parts.length + 1)) / 2;
}

/** The last two or more of `before`, if they add up to a line in every column. */
function partsOf(
  {name, figures}: Line,
  before: readonly Line[],
  isSkipped: (line: Line) => boolean,
): Line[] | undefined {
  const parts: Line[] = [];
  const lead = figures.findIndex(Boolean);
  const addsUp = (total: number, i: number) =>
    isRoundedSum(
      total,
      parts.map((part) => part.figures[i]!),
    );
  let reached = 0;
  for (let i = before.length - 1; i >= 0 && reached <= 1.01 * figures[lead]!; i--) {
    if (isSkipped(before[i]!)) continue;
    parts.push(before[i]!);
    reached += before[i]!.figures[lead]!;
    // Rows of one name are the quarters or the grades of one mine.
    const mayBeSum = reached >= 0.99 * figures[lead]! && parts.length > 1 && parts.some((part) => part.name !== name);
    if (mayBeSum && figures.every(addsUp)) return parts;
  }
  return undefined;
}

/** The more digits agree, the less likely it is that they do so by chance. */
function isTelling({figures, isGroup}: Line, rivals: number): boolean {
  const digits = sum(new Set(figures.filter(Boolean)), (figure) => precisionOf(figure).digits);
  return 10 ** digits >= (isGroup ? 10 : ODDS) * rivals;
}

/** `likely` rows are hardly sums by chance, and `possible` ones may well be. */
export function unnamedSums(all: readonly Line[]): {likely: Row[]; possible: Row[]} {
  const likely = new Set<Line>();
  const possible = new Set<Line>();

  function scan(lines: readonly Line[]): void {
    for (const [i, line] of lines.entries()) {
      if (line.hasId || likely.has(line)) continue;
      const before = lines.slice(0, i);
      const parts =
        partsOf(line, before, (each) => likely.has(each)) ??
        partsOf(line, before, (each) => likely.has(each) || possible.has(each));
      if (!parts) continue;
      if (!isTelling(line, lines.length)) {
        possible.add(line);
        continue;
      }
      likely.add(line);
      // A grand total settles the rows that it spans: those that it skips are subtotals.
      for (const each of before.slice(before.indexOf(parts.at(-1)!))) {
        possible.delete(each);
        if (!parts.includes(each)) likely.add(each);
      }
    }
  }

  const filled = all.filter(({figures}) => figures.some(Boolean));
  const sets = [...groups(filled, ({year}) => year), ...groups(filled, ({year, kind}) => `${year} ${kind}`)];
  for (const [, lines] of sets) {
    if (lines.length > MOST_COMPARED) continue;
    scan(lines);
    scan(lines.toReversed());
  }
  const rowsOf = (lines: Iterable<Line>) =>
    sort(
      Array.from(lines, ({row}) => row),
      ({number}) => number,
    );
  return {likely: rowsOf(likely), possible: rowsOf([...possible].filter((line) => !likely.has(line)))};
}
