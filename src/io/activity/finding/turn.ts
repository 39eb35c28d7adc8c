// A table with years down and a column for each mine, turned to have its years across.
import {isUnknown} from "../../table/blanks.js";
import {namesMass} from "../../table/mass-units.js";
import {yearIn} from "../../table/years.js";
import {isNumeric, isOnlyOutput, kindIn} from "../words/phrases.js";
import {knownRole, splitHeading} from "../words/roles.js";
import type {Layout} from "./layout.js";

/** Any other layout is given back as it is. */
export function withYearsAcross(layout: Layout): Layout {
  const {header, headings, units, rows} = layout;
  const [first = "", ...mines] = headings;
  const dated = rows.filter(({cells}) => cells.slice(1).some(isNumeric));
  const isMine = (heading: string) =>
    !knownRole(heading) && !yearIn(heading) && (kindIn(heading) ?? !isOnlyOutput(heading));
  const years = dated.flatMap(({cells}) => yearIn(cells[0]) ?? []);
  const hasNames = dated.some(({cells}) => cells.slice(1).some((cell) => !isNumeric(cell) && !isUnknown(cell)));
  const headsMines = mines.length > 0 && mines.filter(Boolean).every(isMine);
  if (!header || knownRole(first) !== "year" || hasNames || !headsMines) return layout;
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
