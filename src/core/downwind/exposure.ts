// What a source adds to the air in one hour, in the chosen weather or the worst one.
import {greatest, range} from "d3-array";
import {conversionOf, downwind, downwindInWorstDirection, isJudged} from "../methods/screen3/downwind.js";
import {FARTHEST} from "../methods/screen3/inputs.js";
import {LIMITS} from "../methods/screen3/limits.js";
import {crossSection} from "../methods/screen3/plume.js";
import {CALM, everyWeather, type Weather} from "../methods/screen3/stability.js";
import {worstDilution} from "../methods/screen3/worst-direction.js";
import {published} from "../model/factor.js";
import {evaluate} from "../model/model.js";
import {gatherNotes} from "../model/notes.js";
import {Recent} from "../model/recent.js";
import {edgeOf} from "./edge.js";
import {hourlySource} from "./hourly-source.js";
import type {Site} from "./site.js";

/** A distance in m, and the concentration there in µg/m³. */
type Point = readonly [number, number];

/** The steps of a curve, from the source's edge to the farthest distance that the model allows. */
const STEPS = 60;

function dilutionIn(site: Site, weather: Weather, x: number): number {
  return site.stability === "worst" ? worstDilution(site, weather, x) : crossSection(site, weather, x)(0);
}

/** Recent curves are kept, because most sliders do not change how the dust is diluted. */
const curves = new Recent<readonly number[]>(200);

function dilutionAlong(site: Site, weather: Weather, distances: readonly number[]): readonly number[] {
  const from = [site.height, site.length, site.width, site.stability === "worst", weather];
  return curves.get(from, () => distances.map((x) => dilutionIn(site, weather, x)));
}

/** The highest concentration at each distance, of those in all the `weathers`. */
function curveOf(site: Site, weathers: readonly Weather[], emitted: (weather: Weather) => number): Point[] {
  const edge = Math.max(10, site.length / 2);
  const distances = range(STEPS + 1).map((i) => edge * (FARTHEST / edge) ** (i / STEPS));
  const each = weathers.map((weather) => ({rate: emitted(weather), dilution: dilutionAlong(site, weather, distances)}));
  return distances.map((x, i) => [x, Math.max(...each.map(({rate, dilution}) => rate * dilution[i]!))]);
}

/** How far from the centre a level is exceeded, in m. It is 0 for nowhere outside the source, and Infinity for everywhere. */
function reachOf(
  curve: readonly Point[],
  level: number,
  weathers: readonly Weather[],
  hourIn: (weather: Weather, x: number) => number,
): number {
  const last = curve.findLastIndex(([, concentration]) => concentration > level);
  if (last < 0) return 0;
  if (last === STEPS) return Infinity;
  const [inside] = curve[last]!;
  const exceeding = weathers.filter((each) => hourIn(each, inside) > level);
  return edgeOf((x) => exceeding.some((each) => hourIn(each, x) > level), inside, curve[last + 1]![0], 8);
}

export function exposureOf(site: Site) {
  const source = hourlySource(site);
  const rates = new Map<number, number>();

  function rateIn({wind}: Weather): number {
    if (!rates.has(wind)) rates.set(wind, source.rateAt(Math.max(CALM, wind)));
    return rates.get(wind)!;
  }

  const emitted = (weather: Weather) => rateIn(weather) * (1 - site.abatement / 100);
  const hourIn = (weather: Weather, x: number) => emitted(weather) * dilutionIn(site, weather, x);

  const {stability, wind, distance} = site;
  const possible = everyWeather(site.source ? wind : Infinity, source.bends);
  const weathers = stability === "worst" ? possible : [{stability, wind}];
  const weather = greatest(weathers, (each) => rateIn(each) * dilutionIn(site, each, distance))!;
  const values = {...site, ...weather, rate: rateIn(weather)};
  const model = stability === "worst" ? downwindInWorstDirection : downwind;
  const evaluation = evaluate(model, values);
  const {factor} = LIMITS[site.limit]!;
  const limit = published(factor);
  const hourAtLimit = (limit - site.background) / conversionOf(site, published);
  const curve = curveOf(site, weathers, emitted);
  const {text, notes} = source.explain(Math.max(CALM, weather.wind));
  return {
    ...evaluation,
    model,
    site,
    source,
    /** The weather that the results are for. Where the worst is asked for, it is the worst at the chosen distance. */
    weather,
    /** Every weather up to the strongest wind. */
    possible,
    limit,
    judged: isJudged(site),
    /** What the source may add in one hour before the limit is exceeded, in µg/m³. */
    hourAtLimit,
    /** What the source adds in one hour, in µg/m³, at a distance along the plume's centre line. */
    hourIn,
    /** The same in the chosen weather with the wind along the source, by the distance in m from that line. */
    section(x: number) {
      const across = crossSection(site, weather, x);
      const rate = emitted(weather);
      return (y: number) => rate * across(y);
    },
    curve,
    reach: reachOf(curve, hourAtLimit, weathers, hourIn),
    rateText: text,
    notes: gatherNotes([{notes: evaluation.notes}, {about: "The source", notes}]),
  };
}

export type Exposure = ReturnType<typeof exposureOf>;
