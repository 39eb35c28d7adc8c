import {windAt10m} from "../methods/ap42/erosion-potential.js";
import {gustsMissing, recordNotes} from "./cautions.js";
import {CALENDAR_MONTH, WorkedPile} from "./formings.js";
import {Tally, type Outcome, type WindMethod} from "./outcome.js";
import {ratesOf} from "./rates.js";
import {speedExceeded, type Readings} from "./record.js";
import type {Site} from "./site.js";
import {outcomeOf} from "./totals.js";

/** Points kept for the chart of cumulative dust. */
const TRACE_POINTS = 400;

export interface Simulation extends Outcome {
  readonly cumulative: readonly ({readonly time: number} & Record<WindMethod, number>)[];
}

/** What a record's readings give whatever the site, worked out once. */
export function prepareReadings(readings: Readings) {
  const {speeds, lengths, covered} = readings;
  const timeWhere = (test: (speed: number) => boolean) =>
    speeds.reduce((total, speed, i) => total + (test(speed) ? lengths[i]! : 0), 0);
  // Speeds are rounded, so many readings tie at the edge of the windiest 1 %. They share what is left of it.
  const near = speedExceeded(readings, 0.01);
  const edge = speeds.reduce((least, speed) => (speed >= near && speed < least ? speed : least), Infinity);
  const tied = (0.01 * covered - timeWhere((speed) => speed > edge)) / timeWhere((speed) => speed === edge);
  return {
    readings,
    mean: speeds.reduce((total, speed, i) => total + speed * lengths[i]!, 0) / covered,
    design: speedExceeded(readings, 0.05),
    edge,
    tied: Math.min(1, Math.max(0, tied)),
  };
}

export type Prepared = ReturnType<typeof prepareReadings>;

/** A record to run sites through, with its anemometer's height in m where the file gives it. */
export interface Weather {
  readonly prepared: Prepared;
  readonly height: number | null;
}

/**
 * Runs a site through a record, reading by reading. The pile is built when the record starts, and ages through gaps.
 * AP-42's erosion comes at each period's fastest wind: its gust where the reading has one, else the mean times a factor.
 */
export function simulate(
  {readings, mean, design, edge, tied}: Prepared,
  fileHeight: number | null,
  site: Site,
  windScale = 1,
): Simulation {
  const {times, speeds, gusts, lengths, start, end, covered} = readings;
  const height = site.height ?? fileHeight;
  const scale = windAt10m(windScale, height ?? 10);
  const rates = ratesOf(site);
  const tallies = {pile: new Tally(), erosion: new Tally(), handling: new Tally()};
  const time = new Tally();
  /** The part of a reading that belongs to the windiest 1 % of the time. */
  function windiest(speed: number): number {
    if (speed === edge) return tied;
    return speed > edge ? 1 : 0;
  }
  const cumulative = [{time: start, pile: 0, erosion: 0, handling: 0}];
  const stride = Math.ceil(times.length / TRACE_POINTS);
  const pile = new WorkedPile(end - start, site);
  const period = {index: -1, peak: 0, at: 0};
  let periods = 0;
  let gusted = 0;

  const closePeriod = () => {
    if (period.index < 0) return;
    const speed = speeds[period.at]!;
    tallies.erosion.add(speed * scale, rates.erosion(period.peak * scale), windiest(speed));
    if (gusts[period.at]! > 0) gusted++;
    periods++;
  };

  for (let i = 0; i < times.length; i++) {
    const speed = speeds[i]!;
    const length = lengths[i]!;
    const from = times[i]! - start;
    const index = pile.periodAt(from);
    if (index !== period.index) {
      closePeriod();
      period.index = index;
      period.peak = -1;
    }
    const fastest = gusts[i]! > 0 ? Math.max(gusts[i]!, speed) : speed * site.gustFactor;
    if (fastest > period.peak) {
      period.peak = fastest;
      period.at = i;
    }

    const wind = speed * scale;
    const top = windiest(speed);
    tallies.pile.add(wind, pile.erode(from, from + length, rates.pile(wind)), top);
    tallies.handling.add(wind, (rates.handling(wind) * length) / covered, top);
    time.add(wind, length / covered, top);
    if ((i + 1) % stride === 0 || i === times.length - 1) {
      const erosion = tallies.erosion.total + rates.erosion(period.peak * scale);
      cumulative.push({time: times[i]! + length, pile: tallies.pile.total, erosion, handling: tallies.handling.total});
    }
  }
  closePeriod();

  const outcome = outcomeOf(
    site,
    rates,
    {...tallies, time},
    {
      meanWind: mean * scale,
      designWind: design * scale,
      years: covered / (12 * CALENDAR_MONTH),
      exposure: pile.exposure,
      longest: pile.longest,
      formings: pile.formings,
      limited: pile.limited,
      periods,
    },
  );
  const shared = recordNotes(readings, height);
  const own = outcome.notes;
  const assumed = gusted < periods ? [gustsMissing({missing: periods - gusted, periods, factor: site.gustFactor})] : [];
  return {
    ...outcome,
    notes: {
      pile: [...own.pile, ...shared],
      erosion: [...own.erosion, ...assumed, ...shared],
      handling: [...own.handling, ...shared],
    },
    cumulative,
  };
}
