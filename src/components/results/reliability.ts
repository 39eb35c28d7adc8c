// What goes under "How reliable is this?".
import {isCoverage} from "../../core/analysis/coverage.js";
import type {Range} from "../../core/model/factor.js";
import {formatInterval} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {html} from "../dom.js";
import {quantity, type Quantity} from "./amount.js";
import type {Result} from "./result.js";
import {table} from "./table.js";

interface Noted {
  readonly notes: readonly Note[];
}

/** Says beside the closed fold how many cautions are in it. A note on what a range covers is not counted. */
export function cautionCount({notes}: Noted): HTMLElement | string {
  const {length} = notes.filter((note) => !isCoverage(note));
  return length ? html`<span class="count">${length} ${length === 1 ? "caution" : "cautions"}</span>` : "";
}

export function cautions({notes}: Noted): HTMLElement | string {
  const item = (note: Note) =>
    html`<li data-note=${note.code} class=${isCoverage(note) ? null : "warns"}>${note.message}</li>`;
  return notes.length ? html`<ul class="cautions">${notes.map(item)}</ul>` : "";
}

export interface Estimate extends Quantity {
  readonly label: string;
  readonly interval?: Range;
}

/** A small table of figures, each with its range where it has one. `intervalName` says what the ranges cover. */
export function estimates(all: readonly Estimate[], intervalName = "Range"): HTMLElement {
  const ranged = all.some(({interval}) => interval);
  const rangeOf = ({name, interval, unit, value}: Estimate) =>
    interval ? html`<span data-interval=${name}>${formatInterval(interval, unit, value)}</span>` : null;
  const columns = ["Result", "Estimate", ...(ranged ? [intervalName] : [])];
  const rows = all.map((each) => [each.label, quantity(each), rangeOf(each)].slice(0, columns.length));
  return table({columns, rows}, "Estimates and their ranges");
}

export const headlineOf = ({model, headline, outputs, intervals}: Result): Estimate[] =>
  headline.map((name) => ({...model.outputs[name]!, name, value: outputs[name]!, interval: intervals?.[name]}));

/** An explorer's main results with their ranges, and its cautions. */
export function reliability(result: Result): HTMLElement {
  return html`<div>${estimates(headlineOf(result), result.intervalName)}${cautions(result)}</div>`;
}
