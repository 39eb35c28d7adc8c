// Columns that describe a mine without giving an input: its id, place and owner, and where its figures come from.
import type {Column} from "../../table/mapping.js";
import type {Cell, Row} from "../../table/read.js";
import {normal} from "./phrases.js";

/** What can tell two mines of one name apart, the surest first. A bare "ID" may only number the rows. */
const HEADINGS = {
  id: /\b(mine|msha|facility|site|colliery) ?(id|code|number|no\.?)$|^код (шахты|объекта|предприятия)/i,
  place:
    /\b(country|state|province|region|district|county|area|coalfield|basin)\b|^location$|страна|регион|област|район|бассейн/i,
  owner: /\b(owners?|company|operator|subsidiary|parent)\b(?! (type|address|hq))|владел|компания|собственник|оператор/i,
  code: /^(id|code|код|инн)$|\b(permit|licen[cs]e|lease|town|city|village|latitude|longitude)\b|лицензи|город/i,
};

export const CLUES = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

export const clueIn = (heading: string) => CLUES.find((clue) => HEADINGS[clue].test(normal(heading)));

/** In a register, a row with an id is a mine, even one named "Surface Mine" or "Total Energy". */
export function idTest(columns: readonly Column[]): (row: Row) => boolean {
  const at = columns.findIndex(({role, heading}) => role === "identifier" && clueIn(heading) === "id");
  return ({cells}) => /\d/.test(String(cells[at] ?? ""));
}

const REFERENCE =
  /https?:|www\.|\bdoi\b|\.(pdf|xlsx?|com|org|gov)\b|\b(reports?|statistics|yearbook|directory|ministry|website|database|survey|et al|pp?\. ?\d+)\b|\((19|20)\d\d\)|отч[её]т|статистик|сайт/i;

/** Whether a cell says where a figure comes from. No name is so long. */
export const isReference = (cell: Cell) => String(cell).length > 120 || REFERENCE.test(String(cell));
