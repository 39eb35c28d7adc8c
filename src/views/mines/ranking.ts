import {html} from "../../components/dom.js";
import {pager} from "../../components/results/pager.js";
import {table} from "../../components/results/table.js";
import {linkWith} from "../../components/state/link.js";
import {inCell, panel, type Panel} from "../../components/state/panel.js";
import {describeEvidence, evidenceOf} from "../../core/mines/evidence.js";
import type {MineRow} from "../../core/mines/rows.js";
import {formatNumber} from "../../core/model/format.js";
import {isKey, type Value} from "../../core/model/value.js";
import {swatch} from "./kinds.js";
import {digitsOf} from "./summary.js";
import {TYPES, type Atlas, type View} from "./view.js";

const rounded = (value: Value, digits: number) => (isKey(value) ? value : Number(value.toPrecision(digits)));

function rangeOf({ch4_low_kt: low, ch4_high_kt: high}: MineRow): string | null {
  return high && !isKey(high) ? `${formatNumber(low, 2)}–${formatNumber(high, 2)}` : null;
}

function rankingPanel(atlas: Atlas, choose: (mine: MineRow) => void): Panel<View> {
  const named = (mine: MineRow) => {
    const onclick = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      choose(mine);
    };
    const about = [atlas.nameOf(mine.country), mine.basin, TYPES[mine.type].toLowerCase()].filter(Boolean).join(", ");
    return html`<span><a href=${linkWith([["mine", mine.id]])} onclick=${onclick}>${mine.name}</a><small>${about}</small></span>`;
  };
  const pages = pager<MineRow>((mines, from) => {
    const columns = ["Rank", "Mine", "Methane (kt)", "Evidence", "Range (kt)", "Avoidable (kt)", "Coal (Mt)"];
    const cellsOf = (mine: MineRow, i: number) => [
      isKey(mine.ch4_kt) ? null : from + i + 1,
      named(mine),
      rounded(mine.ch4_kt, digitsOf(mine)),
      html`<span class="evidence">${swatch(evidenceOf(mine))}${describeEvidence(mine)}</span>`,
      rangeOf(mine),
      rounded(mine.abatable_kt, 2),
      rounded(mine.output_mt, 3),
    ];
    return table({columns, rows: mines.map(cellsOf)}, "Mines in order of methane");
  }, 20);
  let filter: string | undefined;
  return panel(html`<div class="ranking">${pages.element}</div>`, (view: View) => {
    if (filter === view.filter) return;
    filter = view.filter;
    pages.show(view.mines, 0);
  });
}

/** The mines in order of methane, a page at a time. A name is the mine's own link. */
export const ranking = (view: View, choose: (mine: MineRow) => void) =>
  inCell(rankingPanel, () => rankingPanel(view.atlas, choose), view);
