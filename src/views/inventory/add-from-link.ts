import {inputsToStore, withFacility} from "../../core/inventory/edits.js";
import {EXAMPLE} from "../../core/inventory/example.js";
import {startingYear} from "../../core/inventory/production.js";
import {emptyProject, FIELDS, likelyType, nameKey, SOURCE_MODELS, type Source} from "../../core/inventory/project.js";
import {quote} from "../../core/model/input.js";
import {readScenario} from "../../core/model/scenario.js";
import {button, html, setText} from "../../components/dom.js";
import {refusedLink} from "../../components/frame/toolbar.js";
import {picker} from "../../components/inputs/picker.js";
import {readField, textBox} from "./fields.js";
import type {Workspace} from "./workspace.js";

const MOST_SUGGESTED = 200;

/** Adds a source to the open project's facility of this name, or to a new one. Returns the facility's index. */
function addTo(workspace: Workspace, name: string, source: Source): number {
  const {project} = workspace;
  const found = project.facilities.findIndex((each) => nameKey(each.name) === nameKey(name));
  const index = found < 0 ? project.facilities.length : found;
  const facility = project.facilities[index] ?? {name, type: likelyType([source]), production: {}, sources: []};
  workspace.edit(withFacility(project, index, {...facility, sources: [...facility.sources, source]}));
  return index;
}

/**
 * Asks where to put a scenario that a link has brought. The link may name the `site` and the `year`. A link alone never
 * changes a project. `done` gets the facility's index, or nothing where the user cancels.
 */
export function addFromLink(
  workspace: Workspace,
  id: string,
  {site, year: linkedYear, ...raw}: Record<string, string>,
  done: (facility?: number) => void,
): HTMLElement {
  const model = SOURCE_MODELS.get(id);
  if (!model) return refusedLink([`There is no method ${quote(id)} that gives an emission.`]);
  const {values, problems} = readScenario(model, raw);
  const refused = problems.flatMap((problem) => problem.inputs);
  const given = Object.keys(raw).filter((name) => !refused.includes(name));
  const inputs = inputsToStore(model, values, given);
  const isOwn = workspace.project !== EXAMPLE;
  const likely = isOwn ? workspace.project : emptyProject("My inventory");
  const names = likely.facilities.map(({name}) => name);
  let target = isOwn ? workspace.current.id : "";

  const projects = picker("Project", "target", (value) => {
    target = value;
  });
  projects.show([...workspace.live.map((entry) => [entry.id, entry.name] as const), ["", "A new project"]], target);
  const facility = textBox("Facility", {list: "facilities", value: site ?? names[0] ?? "My site"});
  const year = textBox("Year", {inputmode: "numeric", size: 6, value: linkedYear ?? startingYear(likely)});
  const error = html`<p class="error" role="alert"></p>`;

  function finish(index?: number): void {
    form.remove();
    done(index);
  }

  function add(event: Event): void {
    event.preventDefault();
    const name = readField(FIELDS.facility, facility.box.value);
    const when = readField(FIELDS.year, year.box.value);
    setText(error, name.refusal ?? when.refusal ?? "");
    if (name.refusal !== undefined || when.refusal !== undefined) return;
    const entry = workspace.live.find((each) => each.id === target);
    if (!entry) workspace.add(emptyProject("My inventory"));
    else if (!workspace.open(entry)) return;
    finish(addTo(workspace, name.value, {year: when.value, name: "", model: id, inputs}));
  }

  const form: HTMLElement = html`<form class="panel padded arrival" onsubmit=${add}>
    <h2>Add “${model.title}” to an inventory</h2>${refusedLink(problems.map(({message}) => message))}
    <div class="buttons boxes">
      ${projects.element}${facility.element}${year.element}
      <button class="primary">Add</button>${button("Cancel", () => finish())}
    </div>
    <datalist id="facilities">${names.slice(0, MOST_SUGGESTED).map((name) => new Option(name))}</datalist>${error}
  </form>`;
  return form;
}
