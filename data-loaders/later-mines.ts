// The Global Coal Mine Tracker of May 2026, as an unofficial export lays it out.
import {greatest, group} from "d3-array";
import type {ListedMine} from "../src/core/mines/mine.js";
import {quote} from "../src/core/model/input.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable, type Row, type Sheet} from "../src/io/table/read.js";
import {distinctMines, MISSING, mineOf, TRACKER, words, type TrackerRow} from "./mines.js";
import {amount, checkWidth, name, oneOf, optional, readRecords, year, type Parser, type RecordOf} from "./schema.js";

const CODE = "ISO Code";
const REPORT = "Reported Coal Mine Methane Emissions (thousand tonnes CH4)";

/** Older reports say little about a mine today. */
const FIRST_REPORT_YEAR = 2022;

/** South Africa's reports are 2 to 3 t for mines of millions of tonnes, which cannot be their whole methane. */
const UNUSABLE_REPORTS = ["ZAF"];

/** A financial year such as "2024-25" is named by the year in which it starts. */
const startingYear: Parser<number> = (cell, mark) =>
  year(String(cell).replace(/^(\d{4})[-–/](\d\d){1,2}$/, "$1"), mark);

const RATINGS = {低瓦斯: "low", 高瓦斯: "high", 突出矿井: "outburst"} as const;

const SCHEMA = {
  ...TRACKER,
  id: ["GEM Mine ID", name],
  country: ["Country / Area", name],
  code: words(CODE),
  rating: ["Gas-level Rating", optional(MISSING, oneOf(RATINGS))],
  ratingYear: ["Gas-level Rating Appraisal Year", optional(MISSING, year), "if there"],
  /** In kt. The gassiest mines report about a tenth of the limit. */
  report: [REPORT, optional(MISSING, amount(1000))],
  reportYear: ["Year of Reported Coal Mine Methane Emissions", optional(/^[-*]?$/, startingYear)],
  facility: words("Source ID"),
  plume: ["Has associated plume data", optional(MISSING, oneOf({Y: true, N: false}))],
} as const;

type Entry = RecordOf<typeof SCHEMA>;

const isHeading = (wanted: string) => (cell: unknown) =>
  String(cell).replaceAll("_", " ").toLowerCase() === wanted.toLowerCase();

/**
 * Closed mines follow the others, in another layout and with no ISO code. A row that has lost its code or some cells
 * is damaged, and must not pass for one of them.
 */
function inMainLayout(sheets: readonly Sheet[]): (row: Row) => boolean {
  const header = sheets.flatMap(({rows}) => rows.slice(0, 30)).find(({cells}) => cells.some(isHeading(CODE)));
  if (!header) throw new FileError(`no column has the heading “${CODE}”.`, 1);
  const code = header.cells.findIndex(isHeading(CODE));
  const status = header.cells.findIndex(isHeading("Status"));
  return (row) => {
    checkWidth(row, header);
    if (row.cells[code] !== "") return true;
    const stated = row.cells[status] ?? "";
    if (!/^(operating|mothballed)$/i.test(String(stated))) return false;
    throw new FileError(`“${CODE}” is empty, although the mine’s status is ${quote(stated)}.`, row.number);
  };
}

function reportOf({report, reportYear, row}: Entry, country: string): ListedMine["trackerReport"] {
  if (report === null) return undefined;
  if (reportYear === null) throw new FileError(`“${REPORT}” has a figure, but its year is empty.`, row);
  if (reportYear < FIRST_REPORT_YEAR || UNUSABLE_REPORTS.includes(country)) return undefined;
  return {kt: report, year: reportYear};
}

/** A mine has a row for each of its projects, and its latest rating may stand in any of them. */
function ratingOf(entry: Entry, sameId: readonly Entry[]): ListedMine["rating"] {
  const rated = sameId.filter(({rating, type}) => rating && type === entry.type);
  return entry.rating ?? greatest(rated, ({ratingYear}) => ratingYear ?? 0)?.rating ?? undefined;
}

export interface LaterTracker {
  /** The operating mines, and then the mothballed ones. */
  readonly mines: readonly TrackerRow[];
  /** Mines that have only a row for a planned or cancelled project, and yet report methane. */
  readonly reportingProjects: readonly ListedMine[];
}

export async function readLaterMines(bytes: Uint8Array): Promise<LaterTracker> {
  const sheets = await readTable(bytes);
  const entries = readRecords(sheets, SCHEMA, inMainLayout(sheets));
  const byId = group(entries, ({id}) => id);

  function withEvidence(entry: Entry, id: string): ListedMine {
    const mine = mineOf(entry, id);
    return {
      ...mine,
      rating: ratingOf(entry, byId.get(entry.id)!),
      plume: entry.plume ?? undefined,
      facility: entry.facility ?? undefined,
      // Two listed parts of one mine must not both take its report.
      trackerReport: id === entry.id ? reportOf(entry, mine.country) : undefined,
    };
  }

  const projects = entries.filter(({id, report}) => report !== null && byId.get(id)!.every(({status}) => !status));
  return {
    mines: distinctMines(entries, withEvidence),
    reportingProjects: projects.map((entry) => withEvidence(entry, entry.id)).filter((mine) => mine.trackerReport),
  };
}
