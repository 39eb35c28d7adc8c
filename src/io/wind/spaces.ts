// Text whose cells are set apart by spaces alone. Where its columns line up, a word belongs to the column that it is over.
import {greatest, least} from "d3-array";
import type {Row} from "../table/read.js";
import {checkCells, checkColumns, MOST_COLUMNS} from "../table/sheet.js";
import {isTime} from "./headings.js";
import {MOST_PREAMBLE, WIND_LIMITS} from "./limits.js";

/** A date keeps its time, as does its heading, and a heading keeps its unit. */
const GAP =
  /(?<!\s|^#)\s+(?![\s([]|(?<=(?:date|дата)\s+)(?:time|время)|(?<=\d[-/.]\d+[-/.]\d+\s+)\d\d?:\d\d|[AP]M?\b(?<=:\d\d\s+\w+|M))/i;
const MOST_HEADING_LINES = 5;

/** The places in a line from `start` up to, but not including, `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

interface Word extends Span {
  readonly text: string;
}

const lineOf = ({cells}: Row) => cells.join(",");
const mostlyDigits = (text: string) => text.replace(/\D/g, "").length > text.replace(/\s/g, "").length / 2;
const isReading = (row: Row) => mostlyDigits(lineOf(row));
const distance = (a: Span, b: Span) => Math.max(a.start - b.end, b.start - a.end);
const overlaps = (a: Span, b: Span) => distance(a, b) < 0;

function wordsIn(line: string, indent = 0, gap = GAP): Word[] {
  let end = 0;
  return line.split(gap).map((text) => {
    const start = line.indexOf(text, end);
    end = start + text.length;
    return {text, start: start + indent, end: end + indent};
  });
}

/** The stretches that the readings fill. Where they do not line up, there are none. */
function spansOf(readings: readonly Row[]): Span[] {
  const lines = readings.map((row) => wordsIn(lineOf(row), row.indent));
  const spans: Span[] = [];
  for (const word of lines.flat().sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && overlaps(last, word)) spans[spans.length - 1] = {start: last.start, end: Math.max(last.end, word.end)};
    else spans.push(word);
  }
  const widest = greatest(lines, ({length}) => length) ?? [];
  return spans.length >= widest.length ? spans : [];
}

/** What stands between wider gaps, as "Wind speed" does. A phrase over several columns is taken word by word. */
function phrasesIn(row: Row, spans: readonly Span[]): Word[][] {
  return wordsIn(lineOf(row), row.indent, /(?<!\s|^#)\s{2,}/).map((phrase) =>
    spans.filter((span) => overlaps(span, phrase)).length > 1 ? wordsIn(phrase.text, phrase.start) : [phrase],
  );
}

/** A line's words, each under its column. It gives nothing where a word lies over several, or two phrases over one. */
function placed(phrases: readonly Word[][], spans: readonly Span[]): string[] | undefined {
  const cells = spans.map(() => "");
  for (const words of phrases) {
    const before = [...cells];
    for (const word of words) {
      if (spans.filter((span) => overlaps(span, word)).length > 1) return undefined;
      const at = least(spans.keys(), (i) => distance(spans[i]!, word))!;
      if (before[at] && !isTime(word.text)) return undefined;
      cells[at] = `${cells[at]!} ${word.text}`.trim();
    }
  }
  return cells;
}

/** The spans, with one more for each heading that has no readings under it. */
function withEmptyColumns(spans: readonly Span[], headings: Row): Span[] {
  const alone = phrasesIn(headings, spans).filter((words) => words.length === 1);
  const empty = alone.flat().filter((phrase) => spans.every((span) => distance(span, phrase) > 1));
  return [...spans, ...empty].sort((a, b) => a.start - b.start);
}

/** The cells of a row by their places, for the headings and for readings with an empty cell. */
function cutter(head: readonly Row[]): (row: Row) => string[] | undefined {
  const readings = head.filter(isReading).slice(-100);
  const filled = spansOf(readings);
  const last = head.findLastIndex((row) => readings.includes(row));
  const lowest = head.findLastIndex((row, i) => i < last && !isReading(row) && /\p{L}/u.test(lineOf(row)));
  if (filled.length < 2 || lowest < 0) return () => undefined;
  const block = head.slice(Math.max(0, lowest + 1 - MOST_HEADING_LINES), lowest + 1);
  const named = block.findLast((row) => isTime(lineOf(row))) ?? head[lowest]!;
  const hasSpare = lineOf(named).split(GAP).length > filled.length;
  const spans = hasSpare ? withEmptyColumns(filled, named) : filled;
  const cutHeading = (row: Row) => placed(phrasesIn(row, spans), spans);
  if (!cutHeading(named)?.every(Boolean) && hasSpare) return () => undefined;
  return (row) => {
    const words = lineOf(row).split(GAP);
    if (words.length === spans.length && (row === named || !block.includes(row))) return words;
    if (row.number > head[lowest]!.number) {
      const apart = wordsIn(lineOf(row), row.indent).map((word) => [word]);
      return isReading(row) ? placed(apart, spans) : undefined;
    }
    const cells = block.includes(row) ? cutHeading(row) : undefined;
    const isTitle = row.number < named.number && /[\p{L}\d]/u.test(cells?.[0] ?? "") && words.length !== spans.length;
    return isTitle ? undefined : cells;
  };
}

/** Counts the words before any line is split. */
function checkSize(rows: readonly Row[]): void {
  let cells = 0;
  for (const row of rows) {
    const line = lineOf(row);
    const word = /\S+/g;
    let words = 0;
    while (words <= MOST_COLUMNS && word.test(line)) words++;
    checkColumns(words, row.number);
    cells += words;
    checkCells(cells, WIND_LIMITS.cells);
  }
}

/** Rows that have other separators are given back as they are. */
export function splitAtSpaces(rows: readonly Row[]): readonly Row[] {
  const head = rows.slice(0, MOST_PREAMBLE + 20);
  if (head.filter(({cells}) => cells.length > 1).length > Math.min(20, head.length / 2)) return rows;
  // A long preamble can outnumber the readings, so the rows that are mostly digits decide.
  const readings = head.filter(({cells}) => mostlyDigits(cells.join("")));
  if (readings.filter(({cells}) => cells.length > 1).length > readings.length / 2) return rows;
  checkSize(rows);
  const cut = cutter(head);
  return rows.map((row) => ({number: row.number, cells: cut(row) ?? lineOf(row).split(GAP)}));
}
