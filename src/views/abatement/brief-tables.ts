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

function costRemark({range, priced}: Measure, cost: number): string {
  if (!range) return priced === "own" ? "the author’s figure" : "a made-up example";
  if (cost > range[1]) return "at the most expensive mines";
  return cost < range[0] ? "at the cheapest mines" : describeCostRange(range);
}

function costCell({flows, prices}: Assessment, measure: Measure, cost: number): string {
  if (measure.priced !== "none") return `${describeCost(cost)} (${costRemark(measure, cost)})`;
  return `Not known. It pays if it costs under ${describeCost(breakEven([measure], flows, prices))}.`;
}

export function measuresTable(all: Assessment, {parts, label}: Option): HTMLElement | null {
  const rows = parts.map(({measure, avoided, cost}) => [
    measure.label,
    `It stops ${formatPercent((100 * avoided) / all.flows[measure.stream]!)} of the ${mass(all.flows[measure.stream]!, 2)} from ${STREAMS[measure.stream].label.toLowerCase()}.`,
    mass(avoided),
    costCell(all, measure, cost),
  ]);
  return rows.length
    ? table({columns: ["Measure", "What it does", "Yearly cut", "Yearly cost (below zero is a gain)"], rows}, label)
    : null;
}

export function minesSection(code: string, {mines, listed, share, notes}: TopMines, onBest: boolean): unknown[] {
  const rows = mines.map(({id, name, type, ch4Kt, abatableKt, reported}) => [
    html`<a href=${pageUrl("mines", `mine=${encodeURIComponent(id)}`)}>${name}</a>`,
    type,
    `${mass(ch4Kt * 1e3, 2)}${reported ? ", reported" : ""}`,
    mass(abatableKt * 1e3, 2),
  ]);
  const all = html`<a href=${pageUrl("mines", `country=${code}`)}>${listed} mines in our data</a>`;
  return [
    html`<h3>The mines that matter most</h3>`,
    table({columns: ["Mine", "Kind", "Methane a year", "Could be avoided"], rows}, "Mines"),
    html`<p class="aside">These mines emit ${formatPercent(100 * share)} of the country’s best estimate. You can see all ${all}.
      ${onBest ? "" : "Their figures follow that estimate, which is not the one used above."}
      Unless a mine reports its methane, we give it a share in proportion to its coal output. That can be several times
      too high or too low, so the list only shows where to measure first. The last column counts every measure, whether
      or not its cost is known. ${notes.map(({message}) => message).join(" ")}</p>`,
  ];
}
