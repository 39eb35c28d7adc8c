import {SOURCE_MODELS} from "../../core/inventory/project.js";
import {ACTIVITY_ROLES} from "../../io/inventory/activity-roles.js";
import type {ActivityChoices} from "../../io/inventory/activity-sheets.js";
import type {Mapping} from "../../io/table/mapping.js";
import {html} from "../../components/dom.js";
import {mappingTable} from "../../components/inputs/mapping-table.js";
import {picker} from "../../components/inputs/picker.js";

/** A unit that a file states is shown as it is, even where its role does not offer it. */
function rolesFor({columns}: Mapping) {
  const roles = {...ACTIVITY_ROLES};
  for (const {role, unit} of columns) {
    const own = roles[role];
    if (own?.units && unit && !own.units.includes(unit)) roles[role] = {...own, units: [...own.units, unit]};
  }
  return roles;
}

/** How a table is read: its sheet, its method and its columns. `onChange` gets all that the user has chosen. */
export function importChoices(onChange: (choices: ActivityChoices) => void) {
  let now: ActivityChoices = {};
  const sheet = picker("Sheet", "sheet", (name) => onChange({model: now.model, sheet: name || undefined}));
  const method = picker("Method", "method", (id) => onChange({...now, model: id || undefined}));
  const columns = mappingTable((override) => onChange({...now, map: [...(now.map ?? []), override]}));
  const element = html`<div hidden><div class="buttons">${sheet.element}${method.element}</div>${columns.element}</div>`;

  function show(choices: ActivityChoices, mapping: Mapping, sheets: readonly string[]): void {
    now = choices;
    element.hidden = false;
    sheet.element.hidden = sheets.length < 2;
    sheet.show([["", "Every table"], ...sheets.map((name) => [name, name] as const)], now.sheet ?? "");
    method.element.hidden = mapping.columns.some(({role}) => role === "model");
    const methods = [...SOURCE_MODELS].map(([id, {title}]) => [id, title] as const);
    method.show([["", "By the kind of mine"], ...methods], now.model ?? "");
    columns.show(mapping, rolesFor(mapping));
  }
  return {element, show};
}
