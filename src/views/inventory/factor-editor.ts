import {FIELDS, type Override} from "../../core/inventory/project.js";
import {overrideInput} from "../../core/inventory/reference.js";
import type {Factor} from "../../core/model/factor.js";
import {formatExact} from "../../core/model/format.js";
import {html, setText} from "../../components/dom.js";
import {whereFrom} from "../../components/results/evidence.js";
import {openEditor} from "./editor.js";
import {readField, textBox} from "./fields.js";
import type {Workspace} from "./workspace.js";

function setOverride(workspace: Workspace, {id}: Factor, override?: Override): void {
  const entries = Object.entries(workspace.project.overrides).filter(([other]) => other !== id);
  if (override) entries.push([id, override]);
  workspace.edit({...workspace.project, overrides: Object.fromEntries(entries)});
}

/** A value and its source are taken together, so that no value of the user's own is ever without a source. */
export function editFactor(workspace: Workspace, factor: Factor): void {
  const own = workspace.project.overrides[factor.id];
  const value = textBox(`Your value${factor.unit && `, in ${factor.unit}`}`, {
    inputmode: "decimal",
    value: own?.value ?? "",
  });
  const source = textBox(FIELDS.reference.label, {value: own?.source ?? "", placeholder: FIELDS.reference.example});
  const error = html`<p class="error" role="alert"></p>`;
  openEditor(workspace, {
    title: factor.label,
    content: html`<div>
      <p>The published value is ${formatExact(factor.value, factor.unit)} (${whereFrom(factor)}).</p>
      <div class="controls">${value.element}${source.element}</div>${error}
    </div>`,
    save() {
      const amount = readField(overrideInput(factor), value.box.value);
      const reference = readField(FIELDS.reference, source.box.value);
      setText(error, amount.refusal ?? reference.refusal ?? "");
      if (amount.refusal !== undefined || reference.refusal !== undefined) return false;
      return setOverride(workspace, factor, {value: amount.value!, source: reference.value});
    },
    removal: own && {label: "Use the published value again", remove: () => setOverride(workspace, factor)},
  });
}
