// The columns in which a file of no known format marks its readings as good or bad.
import type {Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {columnName, IGNORE, type Column} from "../table/mapping.js";
import type {Row} from "../table/read.js";
import {kindOf} from "./headings.js";
import type {Preset} from "./presets.js";
import {unknownFlags} from "./remarks.js";

export const FLAG =
  /status|flag|quality|valid(ity)?|(?<!\p{L})q[ac](?!\p{L})|статус|флаг|качеств\p{L}*|достоверн\p{L}*|品質情報/iu;
const BAD =
  /^(in-?valid|not valid|bad|err(or|oneous)?|fail(ed|ure)?|faulty?|suspect|reject(ed)?|missing|no data|offline|maintenance|calibration|iced|icing|недостоверн\p{L}*|брак|ошибка|сбой)$/iu;
const GOOD = /^(|valid(ated)?|good|ok|pass(ed)?|normal|verified|approved|достоверн\p{L}*|норма)$/iu;

/** Tells the rows whose reading in a column is flagged as bad, and remarks on flags that are not understood. */
export function flagsFor(index: number, columns: readonly Column[], rows: readonly Row[], remarks: Note[]) {
  const kind = columns[index]!.role === "gust" ? "gust" : "speed";
  const tests = columns.flatMap(({heading, role}, i) => {
    if (role !== IGNORE || !FLAG.test(heading)) return [];
    // "Temperature flag" says nothing of the wind.
    const about = heading.replace(new RegExp(FLAG, "giu"), "").replace(/data|record|code|control|данных|^is/gi, "");
    if (/\p{L}/u.test(about) && kindOf(about) !== kind) return [];
    const yesNo = /valid|достоверн/i.test(heading) && !/invalid|недостоверн/i.test(heading);
    const isBad = (text: string) => BAD.test(text) || (yesNo && /^(no?|false|0|нет)$/i.test(text));
    const isGood = (text: string) => GOOD.test(text) || (yesNo && /^(y(es)?|true|1|да)$/i.test(text));
    const used = [...new Set(rows.map(({cells}) => String(cells[i] ?? "")))];
    const unknown = used.filter((text) => !isBad(text) && !isGood(text)).slice(0, 5);
    const column = columnName(columns, i);
    const isTold = remarks.some(({code, values}) => code === "unknown-flags" && values.column === column);
    if (unknown.length && used.length > 1 && !isTold)
      remarks.push(unknownFlags({column, flags: unknown.map((text) => quote(text)).join(", ")}));
    return ({cells}: Row) => isBad(String(cells[i] ?? ""));
  });
  return (row: Row) => tests.some((test) => test(row));
}

/** Tells the rows whose reading in a column failed its publisher's checks. */
export function failedCheck(index: number, columns: readonly Column[], {rejected}: Preset): (row: Row) => boolean {
  if (!rejected) return () => false;
  const beside = (suffix: string) => {
    const heading = (columns[index]!.heading + suffix).toLowerCase();
    return columns.findIndex((each) => each.heading.toLowerCase() === heading);
  };
  const flag = rejected.suffix ? beside(rejected.suffix) : index;
  const source = beside("_Source_Code");
  return ({cells}) => rejected.test(String(cells[flag] ?? ""), Number.parseInt(String(cells[source])));
}
