import {groups} from "d3";
import {cutTo} from "../../core/model/text.js";
import {columnName, IGNORE, roleOf, type Mapping, type Override, type Role} from "../../io/table/mapping.js";
import {html} from "../dom.js";

const ROWS_SHOWN = 5;
const LONGEST_CELL = 60;

/** The roles in the order of the menu. Those with a `group` stand under that heading. */
export type Roles = Readonly<Record<string, Role & {readonly group?: string}>>;

type Choice = readonly [value: string, text: string, group?: string];

function select(label: string, choices: readonly Choice[], value: string, name: string) {
  const element = html<HTMLSelectElement>`<select name=${name} aria-label=${label}></select>`;
  for (const [heading, members] of groups(choices, ([, , group]) => group)) {
    const parent = heading ? element.appendChild(html`<optgroup label=${heading}></optgroup>`) : element;
    parent.append(...members.map(([each, text]) => new Option(text, each, false, each === value)));
  }
  return element;
}

/**
 * A file's first rows, with a role and a unit to pick over each column. `onChange` gets the one change made, by the
 * column's number: add it to the earlier ones, read the file again, and `show` the result. The columns in use come
 * first, so that they are in sight however wide the file is.
 */
export function mappingTable(onChange: (override: Override) => void) {
  const element = html`<div class="mapping" role="group" aria-label="What each column holds" tabindex="0"></div>`;
  let order = [] as number[];
  let key = "";

  function head({columns}: Mapping, roles: Roles, index: number): HTMLElement {
    const {role, unit = ""} = columns[index]!;
    const name = columnName(columns, index);
    const column = String(index + 1);
    const offered = Object.entries(roles).map(([each, {label, group}]): Choice => [each, label, group]);
    const rolePicker = select(`What ${name} holds`, [[IGNORE, "Not used"], ...offered], role, `role-${column}`);
    rolePicker.onchange = () => onChange({column, role: rolePicker.value});
    const units = (roleOf(roles, role)?.units ?? []).map((each) => [each, each] as const);
    const unitPicker = select(
      `Unit of ${name}`,
      unit ? units : [["", "Choose a unit"], ...units],
      unit,
      `unit-${column}`,
    );
    unitPicker.onchange = () => onChange({column, role, unit: unitPicker.value});
    return html`<td class=${role === IGNORE ? "" : "used"}>${rolePicker}${units.length ? unitPicker : ""}</td>`;
  }

  function show(mapping: Mapping, roles: Roles): void {
    const {columns, sample} = mapping;
    const unused = (i: number) => Number(columns[i]!.role === IGNORE);
    // Columns stay where they are while the user works on one file.
    const previous = key;
    key = JSON.stringify([columns.map(({heading}) => heading), sample[0]]);
    if (key !== previous) order = [...columns.keys()].sort((a, b) => unused(a) - unused(b));
    const style = (i: number) => (unused(i) ? "" : "used");
    const focused = element.querySelector(":focus")?.getAttribute("name");
    const {scrollLeft} = element;
    element.replaceChildren(html`<table>
      <thead>
        <tr>${order.map((i) => head(mapping, roles, i))}</tr>
        <tr>${order.map((i) => html`<th scope="col" class=${style(i)}><small>${i + 1}</small> ${columns[i]!.heading.slice(0, 2 * LONGEST_CELL)}</th>`)}</tr>
      </thead>
      <tbody>${sample
        .slice(0, ROWS_SHOWN)
        .map(
          (cells) =>
            html`<tr>${order.map((i) => html`<td class=${style(i)}>${cutTo(String(cells[i] ?? ""), LONGEST_CELL)}</td>`)}</tr>`,
        )}</tbody>
    </table>`);
    element.scrollLeft = scrollLeft;
    if (focused) element.querySelector<HTMLElement>(`[name="${focused}"]`)?.focus({preventScroll: true});
  }

  return {element, show};
}
