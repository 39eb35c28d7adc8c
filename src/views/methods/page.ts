// All that a method's page imports, besides its model.
import {formatQuantity} from "../../core/model/format.js";
import type {Model} from "../../core/model/model.js";
import {isKey, NOTATION_KEYS} from "../../core/model/value.js";
import {explorer} from "../../components/frame/explorer.js";
import type {Panel} from "../../components/state/panel.js";
import type {View} from "../../components/results/workings.js";
import {loadMathFont} from "./math-font.js";

export {exercises} from "./exercises.js";
export {factorTables} from "./factor-tables.js";
export {validity} from "./validity.js";

/** A model's controls, results and worked steps. The headline is its emissions, unless other outputs are named. */
export function calculator(
  model: Model,
  headline?: readonly string[],
  followers?: readonly Panel<View>[],
): HTMLElement {
  const names = headline ?? Object.keys(model.outputs).filter((name) => model.outputs[name]!.pollutant);
  const label = (name: string, {values: {gwp}}: View) =>
    name === "co2e" && typeof gwp === "number" ? `CO₂e at GWP ${gwp}` : model.outputs[name]!.label;
  const phrase = (name: string, view: View) => {
    const value = view.results[name]!;
    return `${label(name, view)}: ${isKey(value) ? NOTATION_KEYS[value] : formatQuantity(value, model.outputs[name]!.unit)}.`;
  };
  const element = explorer({
    model,
    headline: names,
    followers,
    labels: (view) => ({co2e: model.outputs.co2e && label("co2e", view)}),
    sentence: (view) => names.map((name) => phrase(name, view)).join(" "),
  });
  element.classList.add("calculator");
  loadMathFont();
  return element;
}
