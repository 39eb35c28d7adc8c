import {quote} from "../../core/model/input.js";
import {inputsToStore, withFacility, withSource} from "../../core/inventory/edits.js";
import {EXAMPLE} from "../../core/inventory/example.js";
import {emptyProject, FIELDS, likelyType, nameKey, SOURCE_MODELS} from "../../core/inventory/project.js";
import {readScenario} from "../../core/model/scenario.js";
import {button, html, setText} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {refusedLink} from "../../components/frame/toolbar.js";
import type {Workspace} from "./workspace.js";

/** Asks where to put a scenario that a link has brought. It may name the `site` and `year`. A link alone never changes a project. */
export function addFromLink(
  workspace: Workspace,
  id: string,
  {site, year: linkedYear, ...raw}: Record<string, string>,
  done: (at?: [facility: number, source: number]) => void,
): HTMLElement {
  const model = SOURCE_MODELS.get(id);
  if (!model) return refusedLink([`${quote(id)} is not a model that gives an emission.`]);
  const {values, problems} = readScenario(model, raw);
  let target = workspace.project === EXAMPLE ? "" : workspace.current.id;
  const projects = picker("Project", "target", (value) => (target = value));
  projects.show([...workspace.live.map((entry) => [entry.id, entry.name] as const), ["", "A new project"]], target);
  const names = target ? workspace.project.facilities.map(({name}) => name) : [];
  const facility = html<HTMLInputElement>`<input type="text" list="facilities" value=${site ?? names[0] ?? "My site"}>`;
  const year = html<HTMLInputElement>`<input type="text" inputmode="numeric" size="5" value=${linkedYear ?? new Date().getFullYear() - 1}>`;
  const error = html`<p class="error" role="alert"></p>`;

  const add = (event: Event) => {
    event.preventDefault();
    const where = readScenario(
      {inputs: {facility: FIELDS.facility, year: FIELDS.year}},
      {facility: facility.value, year: year.value},
    );
    setText(error, where.problems.map(({message}) => message).join(" "));
    const entry = workspace.live.find((each) => each.id === target);
    if (where.problems.length || (entry && !workspace.open(entry))) return;
    if (!entry) workspace.add(emptyProject("My inventory"));
    const source = {year: where.values.year, name: "", model: id, inputs: inputsToStore(model, values)};
    let {project} = workspace;
    let index = project.facilities.findIndex(({name}) => nameKey(name) === nameKey(where.values.facility));
    if (index < 0) {
      index = project.facilities.length;
      project = withFacility(project, index, {
        name: where.values.facility,
        type: likelyType([source]),
        production: {},
        sources: [],
      });
    }
    const position = project.facilities[index]!.sources.length;
    workspace.edit(withSource(project, index, position, source));
    form.remove();
    done(workspace.project.facilities[index]?.sources[position] && [index, position]);
  };
  const form: HTMLElement = html`<form class="editor control arrival" onsubmit=${add}>
    <h3>Add “${model.title}” to an inventory</h3>${refusedLink(problems.map(({message}) => message))}
    <div class="buttons">
      ${projects.element}<label class="picker">Facility ${facility}</label><label class="picker">Year ${year}</label>
      <button>Add</button>${button("Cancel", () => (form.remove(), done()))}
    </div>
    <datalist id="facilities">${names.slice(0, 200).map((name) => new Option(name))}</datalist>${error}
  </form>`;
  return form;
}
