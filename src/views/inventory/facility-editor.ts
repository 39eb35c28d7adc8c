import {formatQuantity} from "../../core/model/format.js";
import {withFacility} from "../../core/inventory/edits.js";
import {withProduction} from "../../core/inventory/production.js";
import {FIELDS, nameKey, type Facility} from "../../core/inventory/project.js";
import {readScenario} from "../../core/model/scenario.js";
import {button, html, setText} from "../../components/dom.js";
import {field} from "./fields.js";
import {doneButton} from "./refusals.js";
import type {Workspace} from "./workspace.js";

/** A facility's name, type and production by year. */
export function facilityEditor(workspace: Workspace, index: number, onClose: () => void): HTMLElement {
  const facility = () => workspace.project.facilities[index]!;
  const change = (changes: Partial<Facility>) =>
    workspace.edit(withFacility(workspace.project, index, {...facility(), ...changes}));
  const rename = (name: string) =>
    workspace.project.facilities.some((other, i) => i !== index && nameKey(other.name) === nameKey(name))
      ? "has the name of another"
      : change({name});

  const list = html`<p class="buttons"></p>`;
  const error = html`<p class="error" role="alert"></p>`;
  const box = (label: string) =>
    html<HTMLInputElement>`<input type="text" inputmode="decimal" size="12" aria-label=${label} placeholder=${label}>`;
  const year = box("Year");
  const tonnes = box("Production, t");
  function setProduction(production: Facility["production"]): void {
    change(withProduction(facility(), {production}));
    drawYears();
  }
  function drawYears(): void {
    const years = Object.entries(facility().production);
    const remove = (gone: string) => () => setProduction(Object.fromEntries(years.filter(([each]) => each !== gone)));
    list.replaceChildren(
      ...years.map(([each, amount]) =>
        Object.assign(button(`${each}: ${formatQuantity(amount, "t")} ×`, remove(each)), {title: "Remove this year"}),
      ),
    );
  }
  /** Takes pairs of a year and its production: all of them, or none. */
  function take(pairs: readonly (readonly string[])[]): void {
    const form = {inputs: {year: FIELDS.year, production: FIELDS.production}};
    const read = pairs.map(([first = "", second = ""]) => readScenario(form, {year: first, production: second}));
    const wrong = read.findIndex(({problems}) => problems.length);
    const problems = read[wrong]?.problems ?? [];
    setText(error, problems.map(({message}) => `Not used: ${message}`).join(" "));
    for (const [name, each] of Object.entries({year, production: tonnes}))
      each.ariaInvalid = String(problems.some(({inputs}) => inputs.includes(name)));
    [year.value = "", tonnes.value = ""] = pairs[wrong] ?? [];
    if (wrong >= 0 || !read.length) return;
    setProduction({
      ...facility().production,
      ...Object.fromEntries(read.map(({values}) => [values.year, values.production])),
    });
  }
  const add = () => take(year.value || tonnes.value ? [[year.value, tonnes.value]] : []);
  /** Two columns or two rows of a spreadsheet. */
  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    if (!text.includes("\t")) return;
    event.preventDefault();
    const rows = text.split(/\r?\n/).map((line) => line.split("\t"));
    const across = rows.length === 2 && rows[0]!.every((cell) => /^(19|20)\d\d$/.test(cell));
    take(across ? rows[0]!.map((each, i) => [each, rows[1]![i] ?? ""]) : rows);
  }
  drawYears();
  return html`<div class="editor" role="group" aria-label="Edit a facility">
    <div class="controls">
      ${field("facility", FIELDS.facility, facility().name, rename).element}
      ${field("type", FIELDS.type, facility().type, (type) => change(withProduction(facility(), {type}))).element}
    </div>
    <p class="aside">Production by year gives a first estimate, by the usual method for this type. Once you edit the sources, a year that has none is filled by scaling the nearest.</p>
    ${list}<form class="control" onpaste=${paste} onsubmit=${(event: Event) => (event.preventDefault(), add())}><span class="buttons">${year}${tonnes}<button>Set production</button></span>${error}</form>
    <p class="buttons">${doneButton(onClose, add)}${button("Delete this facility", () => (onClose(), workspace.edit(withFacility(workspace.project, index))))}</p>
  </div>`;
}
