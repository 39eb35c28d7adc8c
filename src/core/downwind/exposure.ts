// A source's plume in each weather that a page asks for, and how far it carries the limit.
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

/** The last few dozen curves, since most sliders leave the dilution as it was. */
const curves = new Map<string, readonly number[]>();

function dilutionAlong(site: Site, weather: Weather, distances: readonly number[]): readonly number[] {
  const key = [site.height, site.length, site.width, weather.stability, weather.wind].join();
  if (curves.size > 200) curves.clear();
  return (
    curves.get(key) ??
    curves
      .set(
        key,
        distances.map((x) => crossSection(site, weather, x)(0)),
      )
      .get(key)!
  );
}

export function exposureOf(site: Site) {
  const source = sourceOf(site);
  const limit = published(LIMITS[site.limit]!.factor);
  const share = conversionOf(site, published) * (1 - site.abatement / 100);
  const rates = new Map<number, number>();
  const rateIn = ({wind}: Weather) =>
    rates.get(wind) ?? rates.set(wind, source.rateAt(Math.max(CALM, wind))).get(wind)!;
  const unabated = (weather: Weather, x: number) => rateIn(weather) * crossSection(site, weather, x)(0);
  /** In µg/m³ over the limit's period, with the background. */
  const meanIn = (weather: Weather, x: number) => site.background + share * unabated(weather, x);

  const {stability, wind, distance} = site;
  const possible = everyWeather(site.source ? wind : Infinity, source.bends);
  const weathers = stability === "worst" ? possible : [{stability, wind}];
  const weather = greatest(weathers, (each) => unabated(each, distance))!;
  const evaluation = evaluate(downwind, {...site, ...weather, rate: rateIn(weather)});

  const edge = Math.max(10, site.length / 2);
  const distances = range(61).map((i) => edge * (FARTHEST / edge) ** (i / 60));
  const along = weathers.map((each) => ({rate: rateIn(each), dilution: dilutionAlong(site, each, distances)}));
  const curve = distances.map(
    (x, i) => [x, site.background + share * Math.max(...along.map(({rate, dilution}) => rate * dilution[i]!))] as const,
  );
  const last = curve.findLastIndex(([, mean]) => mean > limit);
  const over = (x: number) => weathers.some((each) => meanIn(each, x) > limit);
  const {text, notes} = source.explain(Math.max(CALM, weather.wind));
  return {
    ...evaluation,
    site,
    source,
    /** The weather at the chosen distance, which is the worst there where that is asked for. */
    weather,
    /** Every weather up to the strongest wind. */
    possible,
    limit,
    meanIn,
    /** What the source adds to the mean in that weather, at a distance, by metres off the axis. */
    section(x: number) {
      const across = crossSection(site, weather, x);
      return (y: number) => share * rateIn(weather) * across(y);
    },
    /** The mean against distance, from the source's edge on. */
    curve,
    /** How far from the centre the limit is exceeded, in m: 0 for nowhere outside, and Infinity for beyond the model. */
    reach: last < 0 ? 0 : last === 60 ? Infinity : edgeOf(over, distances[last]!, distances[last + 1]!, 8),
    rateText: text,
    notes: gatherNotes([{notes: evaluation.notes}, {about: "The source", notes}]),
  };
}

export type Exposure = ReturnType<typeof exposureOf>;
