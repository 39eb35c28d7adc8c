// A table in plain "tons", or with no unit, whose title or notes speak of the short tons of the United States.
import type {Note} from "../../../core/model/caution.js";
import {shortened} from "../../../core/model/text.js";
import {massUnitIn, namesMass} from "../../table/mass-units.js";
import {lineOf} from "../finding/layout.js";
import {tonsAsMetric, unitFromNote} from "../words/remarks.js";
import {AMOUNTS} from "../words/roles.js";
import {unitTitles, type Table} from "./columns.js";
import {askUnit} from "./questions.js";

const SHORT = /(?<!from )\b(short|US)[ _.-]?tons?\b/i;
const PLAIN_TONS = /(?<![a-z]|(?:short|metric|\bUS)[ _.-]?)tons?\b/gi;

const AS_SHORT: Record<string, string> = {t: "short tons", kt: "thousand short tons", Mt: "million short tons"};

const saysPlainTons = (text: string) => text.search(PLAIN_TONS) >= 0;
const saysWhichTons = (text: string) => !saysPlainTons(text) && namesMass(text);

/** `notes` are the lines on the workbook's sheets of notes. They may be about another table, so they only raise a question. */
export function withShortTons(table: Table, notes: readonly string[], remarks: Note[]): Table {
  const {columns, units, legend, unitsSet, answer} = table;
  const isAmount = ({role}: Table["columns"][number]) => AMOUNTS.includes(role);
  const ownWords = (i: number) => `${columns[i]!.heading}; ${units[i] ?? ""}`;
  const headings = columns.flatMap((column, i) => (isAmount(column) ? ownWords(i) : []));
  const titles = unitTitles(table);
  const isPlain = headings.some(saysPlainTons);
  const isMetric = (title: string) => !SHORT.test(title) && saysWhichTons(title);
  const hasOwnUnits = table.template || columns.some(({role}) => role === "unit") || headings.some(saysWhichTons);
  if (unitsSet || (!isPlain && (hasOwnUnits || titles.some(isMetric)))) return table;

  const line = [...titles, ...legend.map(lineOf), ...notes].find((each) => SHORT.test(each));
  if (!line) {
    const words = [...headings, ...titles].join(" ");
    if (saysPlainTons(words) && !/short|metric/i.test(words)) remarks.push(tonsAsMetric());
    return table;
  }
  // A line that converts one unit to another does not say which the table uses.
  const stated = titles.includes(line) && !/=|metric|tonne|conver/i.test(line) ? massUnitIn(line) : undefined;
  const plainTitles = titles.filter((title) => title !== line && namesMass(title)).join("; ");
  /** Whether the statement has the scale of the plain tons: "thousand tons" are not "short tons". */
  const agrees = (unit = massUnitIn(plainTitles)) => (unit ? AS_SHORT[unit] === stated : !plainTitles);
  const settled = columns.map((column, i) => {
    if (!isAmount(column) || column.unit?.includes("short") || saysWhichTons(ownWords(i))) return column;
    if (answer) return {...column, unit: answer};
    if (!stated || table.doubt || !agrees(column.unit))
      askUnit(`In which unit are the amounts? The file says: “${shortened(line, 120)}”`);
    remarks.push(unitFromNote({unit: stated}));
    return {...column, unit: stated};
  });
  return {...table, columns: settled};
}
