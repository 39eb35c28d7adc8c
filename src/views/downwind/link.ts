// The links with which other pages open "Air nearby".
import {pageUrl} from "../../components/dom.js";
import type {NextStep} from "../../components/frame/next-steps.js";
import {queryOf} from "../../components/state/link.js";
import {handOver} from "../../core/downwind/hand-over.js";
import {significant} from "../../core/model/format.js";
import type {Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";

function yearUrl(site: Values): string {
  const given = Object.entries(site).filter(([, value]) => value !== null && value !== "");
  const pairs = given.map(([name, value]): [string, string] => [name, String(value)]);
  return pageUrl("downwind", queryOf([["view", "year"], ...pairs]));
}

/** Takes the scenario of a source's own page to the air around it. */
export function airStep({model, values}: {model: Model; values: Values}): NextStep {
  return {label: "Check the air nearby", href: yearUrl(handOver(model, values))};
}

/** The downwind page for a real mine that raises `pm10` t of dust a year. The reader supplies its area and its weather. */
export function mineAirUrl({name, pm10}: {name: string; pm10: number}): string {
  return yearUrl({source: "mine", name, mass: significant(pm10, 4)});
}
