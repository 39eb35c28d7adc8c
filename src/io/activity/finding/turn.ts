// A table with years down and a column for each mine, turned to have its years across.
import type {Layout} from "./layout.js";
import {NAMES, splitHeading, SYNONYMS} from "../words/roles.js";
import {namesMass} from "../words/units.js";
import {isNumeric, isOnlyOutput, isUnknown, kindIn, yearIn} from "../words/phrases.js";

const roleOf = (heading: string) => NAMES.get(splitHeading(heading).name) ?? SYNONYMS.get(splitHeading(heading).name);

/** Any other layout is given back as it is. */
export function withYearsAcross(layout: Layout): Layout {
  const {header, headings, units, rows} = layout;
  const [first = "", ...mines] = headings;
  const dated = rows.filter(({cells}) => cells.slice(1).some(isNumeric));
  const isMine = (heading: string) =>
    !roleOf(heading) && !yearIn(heading) && (kindIn(heading) ?? !isOnlyOutput(heading));
  const years = dated.flatMap(({cells}) => yearIn(cells[0]!) ?? []);
  const hasNames = dated.some(({cells}) => cells.slice(1).some((cell) => !isNumeric(cell) && !isUnknown(cell)));
  const headsMines = mines.length > 0 && mines.filter(Boolean).every(isMine);
  if (!header || roleOf(first) !== "year" || hasNames || !headsMines) return layout;
  if (!years.length || new Set(years).size < years.length) return layout;
  const stated = mines.map((heading, i) => [units[i + 1], splitHeading(heading).unit].find((u) => u && namesMass(u)));
  const last = (cell = "") => (stated.some(Boolean) ? [cell] : []);
  const cells = ["Mine", ...dated.map((row) => String(row.cells[0])), ...last("Unit")];
  return {
    ...layout,
    turned: true,
    header: {number: 1, cells},
    headings: cells,
    units: [],
    rows: mines.map((heading, i) => ({
      number: i + 2,
      cells: [
        stated[i] ? heading.replace(/\s*[([,].*/s, "") : heading,
        ...dated.map((row) => row.cells[i + 1] ?? ""),
        ...last(stated[i]),
      ],
    })),
  };
}
