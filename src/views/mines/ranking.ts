import {html} from "../../components/dom.js";
import {pager} from "../../components/results/pager.js";
import {table} from "../../components/results/table.js";
import {linkWith} from "../../components/state/link.js";
import {panel, type Panel} from "../../components/state/panel.js";
import {MINE_BASES, type MineRow} from "../../core/mines/rows.js";
import {formatNumber} from "../../core/model/format.js";
import {isKey, type Value} from "../../core/model/value.js";
import {digitsOf} from "./summary.js";
import {TYPES, type Atlas, type View} from "./view.js";

const rounded = (value: Value, digits: number) => (isKey(value) ? value : Number(value.toPrecision(digits)));

/** The mines in order of methane, a page at a time. A name is the mine's own link. */
export function ranking(atlas: Atlas, choose: (mine: MineRow) => void): Panel<View> {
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
    const order = mines.some(({kz_order_kt}) => kz_order_kt !== "NA");
    const columns = ["Rank", "Mine", "Methane (kt)", "Range (kt)", "Basis", "Abatable (kt)", "Coal (Mt)"];
    const rows = mines.map((mine, i) => [
      isKey(mine.ch4_kt) ? null : from + i + 1,
      named(mine),
      rounded(mine.ch4_kt, digitsOf(mine)),
      mine.ch4_high_kt && !isKey(mine.ch4_high_kt)
        ? [mine.ch4_low_kt, mine.ch4_high_kt].map((end) => formatNumber(end, 2)).join("–")
        : null,
      mine.status === "mothballed"
        ? "Mothballed"
        : MINE_BASES[mine.ch4_basis] +
          (mine.ch4_basis === "country-factor" && mine.output_basis === "capacity" ? ", on capacity" : ""),
      rounded(mine.abatable_kt, 2),
      rounded(mine.output_mt, 3),
      ...(order ? [mine.kz_order_kt === "NA" ? null : rounded(mine.kz_order_kt, 3)] : []),
    ]);
    return table(
      {columns: order ? [...columns, "By the Kazakh order (kt)"] : columns, rows},
      "Mines in order of methane",
    );
  }, 20);
  let filter: string | undefined;
  return panel(html`<section class="ranking"><h2>The largest first</h2>${pages.element}</section>`, (view: View) => {
    if (filter !== (filter = view.filter)) pages.show(view.mines, 0);
  });
}
