// What a company's table holds besides its mines' output.
import type {Note} from "../../../core/model/caution.js";
import {IGNORE} from "../../table/mapping.js";
import type {Row} from "../../table/read.js";
import type {Table} from "../mapping/columns.js";
import {distinct} from "../finding/headings.js";
import {namesMass} from "../../table/mass-units.js";
import {idTest} from "../words/clues.js";
import {isAside, isOnlyOther, isOnlyOutput, isOther, isPlant, kindIn, miningIn, namesOutput} from "../words/phrases.js";
import {takenAsMined} from "../words/remarks.js";

const ITEM = /^(item|indicator|metric|measure|parameter|category|activity|description|показател|статья|категория)/i;

/** The rows of sales, purchases, waste and washing plants, each with the words that say so. */
export function otherRows(table: Table, rows: readonly Row[], nameOf: (row: Row) => string, remarks: Note[]) {
  const type = table.columns.findIndex(({role}) => role === "type");
  const hasId = idTest(table.columns);
  const says = (text: string) => namesOutput(text) && isOnlyOutput(text);
  const firstRows = rows.slice(0, 200);
  const listsItems = (heading: string, i: number) =>
    ITEM.test(heading) || firstRows.some(({cells}) => says(String(cells[i])));
  const items = table.columns.flatMap(({role, heading}, i) => (role === IGNORE && listsItems(heading, i) ? i : []));
  const found = new Map<Row, string>();
  const unsure = new Set<string>();
  // A title speaks of the whole table, so nothing is left out for it.
  const otherTitle = table.titles.findLast((title) => isOther(title) && !isAside(title));
  if (otherTitle && !table.titles.some((title) => namesOutput(title) && !isOther(title))) unsure.add(otherTitle);
  /** The heading, such as "Sales", that the rows now stand under. */
  let block: string | undefined;
  let count = 0;
  for (const row of rows) {
    const name = nameOf(row);
    const kind = String(row.cells[type] ?? "");
    if (distinct(row).length < 2) {
      if (isOther(name) && !name.startsWith("*")) block = name;
      else if (namesOutput(name)) block = undefined;
      else if (!block && namesMass(name) && !isOnlyOutput(name) && row !== rows.at(-1)) unsure.add(name);
      continue;
    }
    count++;
    // What a yard ships is what it handles.
    if ((kindIn(kind) ?? kindIn(name)) === "stockyard") continue;
    const own = items.map((i) => String(row.cells[i] ?? ""));
    const plant = !miningIn(kind) && (isPlant(kind) || (!kindIn(name) && isPlant(name)));
    const byName = plant || (isOnlyOther(name) && !hasId(row)) ? name : undefined;
    const reason = block ?? own.find(isOther) ?? byName;
    if (reason) found.set(row, reason);
    else for (const item of own) if (!isOnlyOutput(item) && !namesOutput(item)) unsure.add(item);
  }
  // If nothing would be left, every row is read after all, with a remark.
  if (found.size === count) {
    for (const reason of found.values()) unsure.add(reason);
    found.clear();
  }
  for (const words of [...unsure].slice(0, 6)) remarks.push(takenAsMined({words}));
  return found;
}
