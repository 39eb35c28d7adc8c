import {html, pageUrl} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import type {Assessment, Option} from "../../core/abatement/assessment.js";
import {describeCost, describeCostRange} from "../../core/abatement/cost-wording.js";
import type {Measure} from "../../core/abatement/measures.js";
import {breakEven} from "../../core/abatement/package.js";
import type {TopMines} from "../../core/mines/top.js";
import {STREAMS} from "../../core/abatement/streams.js";
import {formatPercent, formatQuantity} from "../../core/model/format.js";

const mass = (tonnes: number, digits?: number) => formatQuantity(tonnes, "t", digits);

function costCell({flows, prices}: Assessment, measure: Measure, cost: number): string {
  if (measure.priced === "none") return `not known; pays below ${describeCost(breakEven([measure], flows, prices))}`;
  const {range} = measure;
  const whose = {published: "", own: "the author’s", illustrative: "illustrative, made up"}[measure.priced];
  return `${describeCost(cost)} (${range ? (cost > range[1] ? "among the dearest mines" : cost < range[0] ? "among the cheapest mines" : describeCostRange(range)) : whose})`;
}

export function measuresTable(all: Assessment, {parts, label}: Option): HTMLElement | null {
  const rows = parts.map(({measure, avoided, cost}) => [
    measure.label,
    `Stops ${formatPercent((100 * avoided) / all.flows[measure.stream]!)} of the ${mass(all.flows[measure.stream]!, 2)} from ${STREAMS[measure.stream].label.toLowerCase()}`,
    mass(avoided),
    costCell(all, measure, cost),
  ]);
  return rows.length
    ? table({columns: ["Measure", "What it does", "Avoids a year", "Costs a year"], rows}, label)
    : null;
}

export function minesSection(code: string, {mines, listed, share, notes}: TopMines, onBest: boolean): unknown[] {
  const rows = mines.map(({id, name, type, ch4Kt, abatableKt, reported}) => [
    html`<a href=${pageUrl("mines", `mine=${encodeURIComponent(id)}`)}>${name}</a>`,
    type,
    `${mass(ch4Kt * 1e3, 2)}${reported ? ", reported" : ""}`,
    mass(abatableKt * 1e3, 2),
  ]);
  return [
    html`<h3>The mines that matter most</h3>`,
    table({columns: ["Mine", "Kind", "Methane a year", "Could be avoided"], rows}, "Mines"),
    html`<p class="aside">These ${mines.length} of the <a href=${pageUrl("mines", `country=${code}`)}>${listed} mines in this data</a> emit ${formatPercent(100 * share)} of the country’s best estimate${onBest ? "" : ", which their figures follow, and which is not the estimate above"}. Unless reported, a mine’s figure is its share by output, not by its gas, and can be several times off: the list says where to measure first. “Could be avoided” takes every measure, priced or not. ${notes.join(" ")}</p>`,
  ];
}
