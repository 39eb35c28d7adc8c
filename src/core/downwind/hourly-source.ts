// The dust rate of one hour. It is either typed in, or it is the source's mean rate in the wind of that hour.
import {formatExact, formatQuantity} from "../model/format.js";
import type {Model, Note} from "../model/model.js";
import {LIMITS} from "../methods/screen3/limits.js";
import {isKey} from "../model/value.js";
import {edgeOf} from "./edge.js";
import type {Site} from "./site.js";
import {isModelled, SOURCE_MODELS} from "./source-inputs.js";
import {HOURS_A_YEAR, modelledDust, rateOf, sourceValues} from "./source.js";

export interface HourlySource {
  /** The dust rate in g/s, before this page's abatement. */
  rateAt(wind: number): number;
  /** How the rate in a wind came about, and its cautions. */
  explain(wind: number): {text: string; notes: Note[]};
  readonly model?: Model;
  /** The winds at which the rate's curve bends. The concentration can have a peak at each of them. */
  readonly bends?: readonly number[];
}

/** The winds of the pile method's table that the usual search leaves out. */
const TABLE_WINDS = [6, 7, 9, 12];

export function hourlySource(site: Site): HourlySource {
  const {source} = site;
  if (!isModelled(source)) return {rateAt: () => site.rate, explain: () => ({text: "", notes: []})};
  const values = sourceValues(source, site);
  const dustAt = (wind: number) => modelledDust(source, {...values, wind}, site);
  // The wind erodes at all hours, and a year's mean counts the idle hours too.
  const hours = source === "pile" || LIMITS[site.limit]!.period === "year" ? HOURS_A_YEAR : site.hours;

  function rateAt(wind: number): number {
    const {yearly} = dustAt(wind);
    return isKey(yearly) ? 0 : rateOf(yearly, hours);
  }

  function pileBends(): number[] {
    const emptyingWind = edgeOf((wind) => !dustAt(wind).isLimited, 0, 20, 16);
    return [...TABLE_WINDS, Math.ceil(100 * emptyingWind) / 100];
  }

  return {
    model: SOURCE_MODELS[source],
    bends: source === "pile" ? pileBends() : [],
    rateAt,
    explain(wind) {
      const {text, notes} = dustAt(wind).explain();
      const spread = `Spread evenly over ${formatExact(hours)} hours a year, that is ${formatQuantity(rateAt(wind), "g/s", 2)}.`;
      const peak = source === "pile" ? " A pile that has just been built can give far more in one hour." : "";
      return {text: `${text} ${spread}${peak}`, notes};
    },
  };
}
