// A pile in a record, fast enough to run a million times. `simulate` is the reference that it follows.
import {published} from "../model/factor.js";
import {periodPotential, THRESHOLDS, WIND_EROSION} from "../methods/ap42/erosion-potential.js";
import {blowOff, curveOf} from "../methods/pile/curve.js";
import {TONNES_PER_MONTH} from "../methods/pile/equations.js";
import {moistureFactor, PILE} from "../methods/pile/factors.js";
import {formingLimit, WorkedPile} from "./formings.js";
import {lattice} from "./lattice.js";
import type {Readings} from "./record.js";
import type {Prepared} from "./simulation.js";
import type {Site} from "./site.js";

/** The distance between exact runs: a ratio of winds, points of moisture, and a ratio of intervals. */
const WIND_STEP = 1.03;
const MOISTURE_STEP = 0.25;
const INTERVAL_STEP = 1.03;

/** How many steps of a given ratio make up a ratio. */
const stepsIn = (ratio: number, step: number) => Math.log(ratio) / Math.log(step);

/** The numbers that may be remembered, about 100 MB. */
const ROOM = 12e6;

/** The value that a map holds for a key. It is made and stored if the map has none. */
function stored<K, V>(map: Map<K, V>, key: K, make: (key: K) => V): V {
  const known = map.get(key);
  if (known !== undefined) return known;
  const made = make(key);
  map.set(key, made);
  return made;
}

/** A record's different speeds, and each reading's place among them. Over 1,000 are rounded to 0.01 m/s. */
function levelsOf(speeds: Float64Array) {
  const rounded = new Set(speeds).size > 1000 ? speeds.map((speed) => Math.round(speed * 100) / 100) : speeds;
  const places = new Map([...new Set(rounded)].map((speed, i) => [speed, i]));
  return {levels: Float64Array.from(places.keys()), places: Uint32Array.from(rounded, (speed) => places.get(speed)!)};
}

/** For each forming: its exposure in fresh months at each level of speed, its highest gust, and its highest other mean. */
function formingsOf({times, speeds, gusts, lengths, start, end}: Readings, places: Uint32Array, site: Site) {
  const pile = new WorkedPile(end - start, site);
  const formings = new Map<number, {months: Map<number, number>; gust: number; mean: number}>();
  const forming = (index: number) =>
    stored(formings, index, () => ({months: new Map<number, number>(), gust: 0, mean: 0}));
  for (let i = 0; i < times.length; i++) {
    const from = times[i]! - start;
    const place = places[i]!;
    const own = forming(pile.periodAt(from));
    if (gusts[i]! > 0) own.gust = Math.max(own.gust, gusts[i]!, speeds[i]!);
    else own.mean = Math.max(own.mean, speeds[i]!);
    pile.erode(from, from + lengths[i]!, 0, (index, exposure) => {
      const {months} = forming(index);
      months.set(place, (months.get(place) ?? 0) + exposure);
    });
  }
  const packed = Array.from(formings.values(), ({months, gust, mean}) => ({
    places: Uint32Array.from(months.keys()),
    months: Float64Array.from(months.values()),
    gust,
    mean,
  }));
  return {formings: packed, exposure: pile.exposure, longest: pile.longest};
}

/**
 * Gives PM10 in t for a site, with the record's speeds times `scale`. It is exact at the `centre`'s scale, moisture
 * and interval, and at steps from them, and interpolates between. The m° curve is the centre's.
 */
export function quickPile({readings, mean}: Prepared, centre: Site, centreScale: number) {
  const {levels, places} = levelsOf(readings.speeds);
  const curve = curveOf(centre.curve, published);
  const airborne = TONNES_PER_MONTH * published(PILE.of.airborne);
  const rate = (wind: number, moisture: number) =>
    airborne * blowOff(curve, wind) * moistureFactor(wind, moisture, "corrected", published);
  const room = {left: ROOM};

  const knownRates = new Map<string, Float64Array>();
  function ratesAt(i: number, j: number): Float64Array {
    const scale = centreScale * WIND_STEP ** i;
    const moisture = centre.moisture + j * MOISTURE_STEP;
    return stored(knownRates, `${i} ${j}`, () => levels.map((speed) => rate(speed * scale, moisture)));
  }

  function schedule(k: number) {
    const all = formingsOf(readings, places, {...centre, interval: centre.interval * INTERVAL_STEP ** k});
    const unlimited = lattice((i, j) => {
      const rates = ratesAt(i, j);
      return Float64Array.from(all.formings, ({places, months}) => {
        let dust = 0;
        for (let n = 0; n < places.length; n++) dust += rates[places[n]!]! * months[n]!;
        return dust;
      });
    }, room);
    return {...all, unlimited};
  }
  const schedules = new Map<number, ReturnType<typeof schedule>>();

  return (site: Site, scale: number) => {
    const bare = site.area * (1 - site.abatement / 100);
    const k1 = site.fenced ? published(PILE.of.fenced) : 1;
    const k2 = site.rolled ? published(PILE.of.rolled) : 1;
    const exposed = bare * k1 * k2;
    const limit = formingLimit(site);
    const atMean = exposed * rate(mean * scale, site.moisture);
    const x = stepsIn(scale / centreScale, WIND_STEP);
    const y = (site.moisture - centre.moisture) / MOISTURE_STEP;
    const z = stepsIn(site.interval / centre.interval, INTERVAL_STEP);
    const found = {atMeanWind: 0, hourly: 0, erosion: 0, worstPeriod: 0, formings: 0};
    for (let k = Math.floor(z); k < z + 1; k++) {
      const weight = 1 - Math.abs(z - k);
      const {formings, exposure, longest, unlimited} = stored(schedules, k, schedule);
      const dust = unlimited(x, y);
      for (let n = 0; n < formings.length; n++) {
        const fastest = scale * Math.max(formings[n]!.gust, formings[n]!.mean * site.gustFactor);
        found.hourly += weight * Math.min(limit, exposed * dust[n]!);
        found.erosion += weight * periodPotential(fastest, site.shape, published(THRESHOLDS.of.coal));
      }
      found.atMeanWind += weight * atMean * exposure;
      found.worstPeriod += weight * atMean * longest;
      found.formings ||= formings.length;
    }
    found.erosion *= (bare * published(WIND_EROSION.of.pm10)) / 1e6;
    return found;
  };
}
