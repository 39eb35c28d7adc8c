import {formatQuantity} from "../../core/model/format.js";
import {withFacility} from "../../core/inventory/edits.js";
import {FIELDS, nameKey, type Facility} from "../../core/inventory/project.js";
import {readScenario} from "../../core/model/scenario.js";
import {button, html, setText} from "../../components/dom.js";
import {field} from "./fields.js";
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

  const [list, error] = [html`<p class="buttons"></p>`, html`<p class="error" role="alert"></p>`];
  const box = (label: string) =>
    html<HTMLInputElement>`<input type="text" inputmode="decimal" size="12" aria-label=${label} placeholder=${label}>`;
  const [year, tonnes] = [box("Year"), box("Production, t")];
  function setProduction(production: Facility["production"]): void {
    change({production});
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
  /** Returns whether nothing typed is left unsaved. */
  const add = (): boolean => {
    if (!year.value && !tonnes.value) return true;
    const {values, problems} = readScenario(
      {inputs: {year: FIELDS.year, production: FIELDS.production}},
      {year: year.value, production: tonnes.value},
    );
    setText(error, problems.map(({message}) => message).join(" "));
    if (problems.length) return false;
    setProduction({...facility().production, [values.year]: values.production});
    year.value = tonnes.value = "";
    return true;
  };
  drawYears();
  return html`<div class="editor" role="group" aria-label="Edit a facility">
    <div class="controls">
      ${field("facility", FIELDS.facility, facility().name, rename).element}
      ${field("type", FIELDS.type, facility().type, (type) => change({type})).element}
    </div>
    <p class="aside">Production is needed only for a year without sources, which is then filled by scaling the nearest year.</p>
    ${list}<form class="control" onsubmit=${(event: Event) => (event.preventDefault(), add())}><span class="buttons">${year}${tonnes}<button>Set production</button></span>${error}</form>
    <p class="buttons">${button("Done", () => add() && onClose())}${button("Delete this facility", () => (onClose(), workspace.edit(withFacility(workspace.project, index))))}</p>
  </div>`;
}
