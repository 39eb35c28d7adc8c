import {pageUrl} from "../../components/dom.js";
import {queryOf} from "../../components/state/link.js";
import {significant} from "../../core/model/format.js";
import type {Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {writeScenario} from "../../core/model/scenario.js";

/** The home is put this far beyond the source's edge, in m. */
const BEYOND = 500;

/** The downwind page for a source that is taken as a square of `area` m², in the strongest `wind` to try. */
export function downwindUrl(model: Model, values: Values, {area, wind}: {area: number; wind: number}): string {
  const side = Math.min(20_000, Math.round(Math.sqrt(area)));
  const scenario = writeScenario(model.inputs, values)
    .map((pair) => pair.join("="))
    .join(";");
  const distance = BEYOND + Math.round(side / 2);
  const site = {source: model.id, stability: "worst", wind, length: side, width: side, distance, scenario};
  return pageUrl("downwind", queryOf(Object.entries(site).map(([name, value]) => [name, String(value)])));
}

/** The downwind page for a real mine that raises `pm10` t of dust a year. The reader supplies its area and its weather. */
export function mineAirUrl({name, pm10}: {name: string; pm10: number}): string {
  const site = {view: "year", source: "mine", name, mass: String(significant(pm10, 4))};
  return pageUrl("downwind", queryOf(Object.entries(site)));
}
