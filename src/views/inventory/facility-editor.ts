import {freshName, withFacility} from "../../core/inventory/edits.js";
import {startingYear, withProduction} from "../../core/inventory/production.js";
import {FIELDS, nameKey, type Facility, type Project} from "../../core/inventory/project.js";
import {formatQuantity} from "../../core/model/format.js";
import {button, html, setText} from "../../components/dom.js";
import {openEditor} from "./editor.js";
import {field, readField, textBox} from "./fields.js";
import type {Workspace} from "./workspace.js";

type Production = Facility["production"];

/** Pairs of a year and its production, from two columns or two rows of a spreadsheet. */
function pastedPairs(text: string): string[][] {
  const rows = text.split(/\r?\n/).map((line) => line.split("\t"));
  const across = rows.length === 2 && rows[0]!.every((cell) => /^(19|20)\d\d$/.test(cell));
  return across ? rows[0]!.map((year, i) => [year, rows[1]![i] ?? ""]) : rows;
}

function productionEditor(initial: Production, likelyYear: number, onChange: (production: Production) => void) {
  let production = initial;
  const offered = likelyYear in initial ? "" : String(likelyYear);
  const list = html`<p class="buttons"></p>`;
  const error = html`<p class="error" role="alert"></p>`;
  const year = textBox("Year", {inputmode: "numeric", size: 6, value: offered});
  const tonnes = textBox("Production in tonnes", {inputmode: "decimal", size: 16});

  function yearButton([each, amount]: [string, number]): HTMLElement {
    const others = Object.entries(production).filter(([other]) => other !== each);
    const element = button(`${each}: ${formatQuantity(amount, "t")} ×`, () => set(Object.fromEntries(others)));
    element.title = "Remove this year";
    return element;
  }

  const drawYears = () => list.replaceChildren(...Object.entries(production).map(yearButton));

  function set(next: Production): void {
    production = next;
    drawYears();
    onChange(production);
  }

  /** Takes all of the pairs, or none. A pair that is refused stays in the boxes. */
  function take(pairs: readonly (readonly string[])[]): boolean {
    const added: Record<number, number> = {};
    for (const [yearText = "", tonnesText = ""] of pairs) {
      const when = readField(FIELDS.year, yearText);
      const amount = readField(FIELDS.production, tonnesText);
      year.box.value = yearText;
      tonnes.box.value = tonnesText;
      year.box.ariaInvalid = String(when.refusal !== undefined);
      tonnes.box.ariaInvalid = String(amount.refusal !== undefined);
      setText(error, when.refusal ?? amount.refusal ?? "");
      if (when.refusal !== undefined || amount.refusal !== undefined) return false;
      added[when.value] = amount.value;
    }
    year.box.value = "";
    tonnes.box.value = "";
    set({...production, ...added});
    return true;
  }

  /** Takes what the boxes hold, and says whether nothing is left in them. */
  function takeTyped(): boolean {
    const typed = [year.box.value, tonnes.box.value];
    const isUntouched = !tonnes.box.value && ["", offered].includes(year.box.value);
    return isUntouched || take([typed]);
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (takeTyped()) year.box.focus();
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    if (!text.includes("\t")) return;
    event.preventDefault();
    take(pastedPairs(text));
  }

  drawYears();
  const element = html`<form onpaste=${paste} onsubmit=${submit}>
    ${list}<div class="buttons boxes">${year.element}${tonnes.element}<button>Add this year</button></div>${error}
  </form>`;
  return {element, takeTyped};
}

const newFacility = ({facilities}: Project): Facility => ({
  name: freshName("New facility", facilities),
  type: "underground",
  production: {},
  sources: [],
});

/** Edits a facility's name, type and production. An index past the end adds a facility. */
export function editFacility(workspace: Workspace, index: number, onSaved?: () => void): void {
  const {facilities} = workspace.project;
  const existing = facilities[index];
  let draft = existing ?? newFacility(workspace.project);

  function rename(name: string): string | undefined {
    const isTaken = facilities.some((other) => other !== existing && nameKey(other.name) === nameKey(name));
    if (isTaken) return "Another facility already has this name.";
    draft = {...draft, name};
    return undefined;
  }

  function change(changes: Parameters<typeof withProduction>[1]): void {
    draft = withProduction(draft, changes);
  }

  const years = productionEditor(draft.production, startingYear(workspace.project), (production) =>
    change({production}),
  );
  openEditor(workspace, {
    title: existing ? "Edit this facility" : "Add a facility",
    content: html`<div>
      <div class="controls">
        ${field("facility", FIELDS.facility, draft.name, rename)}
        ${field("type", FIELDS.type, draft.type, (type) => change({type}))}
      </div>
      <h3>How much did it mine or handle?</h3>
      <p class="aside">Type one year at a time, or paste years and tonnes from a spreadsheet. This is enough for a first estimate.</p>
      ${years.element}
    </div>`,
    save() {
      if (!years.takeTyped()) return false;
      workspace.edit(withFacility(workspace.project, index, draft));
      return onSaved?.();
    },
    removal: existing && {
      label: "Delete this facility",
      remove: () => workspace.edit(withFacility(workspace.project, index)),
    },
  });
}
