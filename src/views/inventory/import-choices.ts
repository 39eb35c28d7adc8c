import {range} from "d3";
import {SOURCE_MODELS} from "../../core/inventory/project.js";
import type {ActivityChoices} from "../../io/activity/mapping/sheets.js";
import type {Mapping} from "../../io/table/mapping.js";
import {html} from "../../components/dom.js";
import {mappingTable} from "../../components/inputs/mapping-table.js";
import {picker} from "../../components/inputs/picker.js";
import {columnMenu} from "./column-menu.js";

const recentYears = () => range(new Date().getFullYear(), 1989, -1).map((year) => [`${year}`, `${year}`] as const);

/** How a table is read: its sheet, method, year and its columns. `onChange` gets all that the user has chosen. */
export function importChoices(onChange: (choices: ActivityChoices) => void) {
  let now: ActivityChoices = {};
  const sheet = picker("Sheet", "sheet", (name) => onChange({model: now.model, sheet: name || undefined}));
  const method = picker("Method", "method", (id) => onChange({...now, model: id || undefined}));
  const year = picker("Year, where none is given", "assume-year", (text) =>
    onChange({...now, assumeYear: Number(text) || undefined}),
  );
  const columns = mappingTable((override) => onChange({...now, map: [...(now.map ?? []), override]}));
  const element = html`<div hidden>
    <p class="aside">The menu above each column says what the column holds. Change any that is wrong.</p>
    ${columns.element}<div class="buttons">${sheet.element}${method.element}${year.element}</div>
  </div>`;

  function show(choices: ActivityChoices, mapping: Mapping, sheets: readonly string[]): void {
    now = choices;
    element.hidden = false;
    sheet.element.hidden = sheets.length < 2;
    sheet.show([["", "All sheets"], ...sheets.map((name) => [name, name] as const)], now.sheet ?? "");
    method.element.hidden = mapping.columns.some(({role}) => role === "model");
    const methods = [...SOURCE_MODELS].map(([id, {title}]) => [id, title] as const);
    method.show([["", "The usual method for each kind of mine"], ...methods], now.model ?? "");
    year.element.hidden = mapping.columns.some(({role}) => role === "yearly");
    year.show([["", "None"], ...recentYears()], String(now.assumeYear ?? ""));
    columns.show(mapping, columnMenu(mapping, now.model));
  }
  return {element, show};
}
