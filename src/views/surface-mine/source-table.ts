import {html} from "../../components/dom.js";
import {gradeBadge} from "../../components/results/evidence.js";
import {methodUrl} from "../../components/frame/scenario-links.js";
import {panel, type Panel} from "../../components/state/panel.js";
import {table} from "../../components/results/table.js";
import {ranked, type MineView} from "./ranking.js";
import {POLLUTANTS} from "../../core/model/model.js";

/** Every source, with a link that opens its method's calculator on the mine's own numbers. */
export function sourceTable(): Panel<MineView> {
  const body = html`<div></div>`;
  const element = html`<section class="section">
    <h2>Each source's working</h2>
    <p class="aside">A link opens the source's own method with this mine's numbers in every step.</p>
    ${body}
  </section>`;
  return panel(element, (view: MineView) => {
    const size = POLLUTANTS[view.values.size];
    const rows = ranked(view).map(({label, model, values, before, control, after, unchecked}) => {
      const link = html`<a href=${methodUrl(model, {...values, abatement: control})}>${label}</a>`;
      return [html`<span>${link} ${unchecked ? gradeBadge("unchecked") : null}</span>`, before, control, after];
    });
    const columns = ["Source", `${size} before, t`, "Control, %", `${size} after, t`];
    body.replaceChildren(table({columns, rows}, "Each source's working"));
  });
}
