// What a source adds to the air in one hour, in the chosen weather or the worst one.
import {greatest, range} from "d3-array";
import {conversionOf, downwind} from "../methods/screen3/downwind.js";
import {FARTHEST} from "../methods/screen3/inputs.js";
import {LIMITS} from "../methods/screen3/limits.js";
import {crossSection} from "../methods/screen3/plume.js";
import {CALM, everyWeather, type Weather} from "../methods/screen3/stability.js";
import {published} from "../model/factor.js";
import {evaluate} from "../model/model.js";
import {gatherNotes} from "../model/notes.js";
import {edgeOf} from "./edge.js";
import {sourceOf, type Site} from "./source.js";

/** A distance in m, and the concentration there in µg/m³. */
type Point = readonly [number, number];

/** The steps of a curve, from the source's edge to the farthest distance that the model allows. */
const STEPS = 60;

/** Recent curves are kept, because most sliders do not change how the dust is diluted. */
const curves = new Map<string, readonly number[]>();

function dilutionAlong(site: Site, weather: Weather, distances: readonly number[]): readonly number[] {
  const key = [site.height, site.length, site.width, weather.stability, weather.wind].join();
  const known = curves.get(key);
  if (known) return known;
  if (curves.size > 200) curves.clear();
  const curve = distances.map((x) => crossSection(site, weather, x)(0));
  curves.set(key, curve);
  return curve;
}

/** The highest concentration at each distance, of those in all the `weathers`. */
function curveOf(site: Site, weathers: readonly Weather[], emitted: (weather: Weather) => number): Point[] {
  const edge = Math.max(10, site.length / 2);
  const distances = range(STEPS + 1).map((i) => edge * (FARTHEST / edge) ** (i / STEPS));
  const each = weathers.map((weather) => ({rate: emitted(weather), dilution: dilutionAlong(site, weather, distances)}));
  return distances.map((x, i) => [x, Math.max(...each.map(({rate, dilution}) => rate * dilution[i]!))]);
}

/** How far from the centre a level is exceeded, in m. It is 0 for nowhere outside the source, and Infinity for everywhere. */
function reachOf(curve: readonly Point[], level: number, exceeds: (x: number) => boolean): number {
  const last = curve.findLastIndex(([, concentration]) => concentration > level);
  if (last < 0) return 0;
  if (last === STEPS) return Infinity;
  return edgeOf(exceeds, curve[last]![0], curve[last + 1]![0], 8);
}

export function exposureOf(site: Site) {
  const source = sourceOf(site);
  const rates = new Map<number, number>();

  function rateIn({wind}: Weather): number {
    if (!rates.has(wind)) rates.set(wind, source.rateAt(Math.max(CALM, wind)));
    return rates.get(wind)!;
  }

  const emitted = (weather: Weather) => rateIn(weather) * (1 - site.abatement / 100);
  const hourIn = (weather: Weather, x: number) => emitted(weather) * crossSection(site, weather, x)(0);

  const {stability, wind, distance} = site;
  const possible = everyWeather(site.source ? wind : Infinity, source.bends);
  const weathers = stability === "worst" ? possible : [{stability, wind}];
  const weather = greatest(weathers, (each) => rateIn(each) * crossSection(site, each, distance)(0))!;
  const evaluation = evaluate(downwind, {...site, ...weather, rate: rateIn(weather)});
  const {factor, period} = LIMITS[site.limit]!;
  const limit = published(factor);
  const hourAtLimit = (limit - site.background) / conversionOf(site, published);
  const curve = curveOf(site, weathers, emitted);
  const {text, notes} = source.explain(Math.max(CALM, weather.wind));
  return {
    ...evaluation,
    site,
    source,
    /** The weather that the results are for. Where the worst is asked for, it is the worst at the chosen distance. */
    weather,
    /** Every weather up to the strongest wind. */
    possible,
    limit,
    /** One hour says little about a day or a year, so those are judged only with the reader's own averaging factor. */
    judged: period === "peak" || site.conversion !== null,
    /** What the source may add in one hour before the limit is exceeded, in µg/m³. */
    hourAtLimit,
    /** What the source adds in one hour, in µg/m³, at a distance along the plume's centre line. */
    hourIn,
    /** The same in the chosen weather, by the distance in m from that line. */
    section(x: number) {
      const across = crossSection(site, weather, x);
      const rate = emitted(weather);
      return (y: number) => rate * across(y);
    },
    curve,
    reach: reachOf(curve, hourAtLimit, (x) => weathers.some((each) => hourIn(each, x) > hourAtLimit)),
    rateText: text,
    notes: gatherNotes([{notes: evaluation.notes}, {about: "The source", notes}]),
  };
}

export type Exposure = ReturnType<typeof exposureOf>;
