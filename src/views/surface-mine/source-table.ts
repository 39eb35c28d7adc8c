import {POLLUTANTS} from "../../core/model/model.js";
import {html} from "../../components/dom.js";
import {methodUrl} from "../../components/frame/next-steps.js";
import {gradeBadge} from "../../components/results/evidence.js";
import {inCell, redrawn} from "../../components/state/panel.js";
import {table} from "../../components/results/table.js";
import {ranked, type MineView} from "./ranking.js";

function draw(view: MineView): HTMLElement {
  const size = POLLUTANTS[view.values.size];
  const rows = ranked(view).map(({label, model, values, before, control, after, unchecked}) => {
    const link = html`<a href=${methodUrl(model, {...values, abatement: control})}>${label}</a>`;
    return [html`<span>${link} ${unchecked ? gradeBadge("unchecked") : null}</span>`, before, control, after];
  });
  const columns = ["Source", `${size} before control (t)`, "Control (%)", `${size} after control (t)`];
  return table({columns, rows}, "The dust from each source");
}

/** Every source, with a link that opens its method's calculator on the mine's own numbers. */
export const sourceTable = (view: MineView) => inCell(draw, () => redrawn(draw), view);
