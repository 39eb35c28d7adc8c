import {html, pageUrl} from "../../components/dom.js";
import {queryOf} from "../../components/state/link.js";
import type {Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {writeScenario} from "../../core/model/scenario.js";

/** The village is put this far beyond the source's edge, in m. */
const BEYOND = 500;

/** "See it downwind", for a source that is taken as a square of `area` m², in the strongest `wind` to try. */
export function downwindLink(model: Model, siteOf: (values: Values) => {area: number; wind: number}) {
  const element = html<HTMLAnchorElement>`<a>See it downwind</a>`;
  return {
    element,
    update(values: Values) {
      const {area, wind} = siteOf(values);
      const side = Math.min(20_000, Math.round(Math.sqrt(area)));
      const scenario = writeScenario(model.inputs, values)
        .map((pair) => pair.join("="))
        .join(";");
      const site = {
        source: model.id,
        stability: "worst",
        wind,
        length: side,
        width: side,
        distance: BEYOND + Math.round(side / 2),
        scenario,
      };
      element.href = pageUrl("downwind", queryOf(Object.entries(site).map(([name, value]) => [name, String(value)])));
    },
  };
}
