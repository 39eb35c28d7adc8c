// What the lines above and below a table say about its columns.
import {cutTo} from "../../core/model/text.js";
import {heightIn, kindOf, unitIn} from "./headings.js";
import {footerOf, type Table} from "./table.js";

const linesOf = (table: Table) =>
  [...table.preamble, ...footerOf(table)].map(({cells}) => {
    // The British Atmospheric Data Centre starts each entry of a legend with "long_name".
    const line = [...new Set(cells)].join(" ").replace(/^([#\s]+|long_name )/, "");
    return cutTo(line.trim(), 500);
  });

/** For each column, its entry in a legend such as "FH = Hourly mean wind speed (in 0.1 m/s)". */
export function legendOf(table: Table): string[] {
  const lines = linesOf(table);
  return table.headings.map((heading) => {
    const entry =
      heading && lines.find((line) => line.startsWith(heading) && /^[\s=:]/.test(line.slice(heading.length)));
    return entry ? entry.slice(heading.length).replace(/^[\s=:–—-]+/, "") : "";
  });
}

/** A legend says what a column is in its first clause, and may go on to anything. */
export const firstClause = (entry = "") => entry.split(/[(;]|\. /)[0]!;

/** The unit that a title or a note gives the wind, where all that give one agree. */
export function statedUnit(table: Table): string | undefined {
  const about = linesOf(table).filter((line) => /wind|speed|units?\b|вет(ер|р)|скорост|единиц/i.test(line));
  const units = new Set(about.filter((line) => kindOf(line) !== "gust").flatMap((line) => unitIn(line) ?? []));
  return units.size === 1 ? [...units][0] : undefined;
}

/** The anemometer's height in m, which a station's elevation is not. */
export function statedHeight(table: Table): number | null {
  const note = /(anemometer|(sensor|measurement|wind|mast) height|wind( speed)? (measured )?at|флюгер|анемометр).*/i;
  return (
    linesOf(table)
      .map((line) => heightIn(note.exec(line)?.[0] ?? ""))
      .find(Boolean) ?? null
  );
}

const MISSING = "missing|no ?data|not (?:measured|available|recorded)|пропуск|нет данных";
const MISSING_NOTES = [
  new RegExp(`(?:${MISSING})[\\p{L} _]*[:=\\s]\\s*(-?\\d+(?:\\.\\d+)?)\\.?$`, "iu"),
  new RegExp(
    `^(-\\d+(?:\\.\\d+)?|\\d{2,}(?:\\.\\d+)?)(?:\\s*[:=–-]| means| is)\\s*(?:data |value )?(?:${MISSING})`,
    "iu",
  ),
];

/** The numbers in notes such as "Missing values: -1" and "88 = no data". */
export const statedMissing = (table: Table) =>
  linesOf(table).flatMap((line) => MISSING_NOTES.flatMap((pattern) => pattern.exec(line)?.[1] ?? []));
