import {caution} from "../model/caution.js";
import {formatExact, formatPercent, formatQuantity} from "../model/format.js";

const INSTEAD = "A made-up year is used in its place.";

export const noDirections = caution(
  "no-directions",
  () => `This file gives no wind directions, so it cannot say where the dust goes. ${INSTEAD}`,
);

export const tooCoarse = caution(
  "coarse-record",
  ({hours}: {hours: number}) =>
    `This file has one reading every ${formatExact(hours, "hours")}, and the calculation needs one at least every 3 hours. ${INSTEAD}`,
);

export const tooShort = caution(
  "short-record",
  ({days}: {days: number}) =>
    `This file has wind speeds and directions for only ${formatQuantity(days, "days", 2)}, and the calculation needs at least a month. ${INSTEAD}`,
);

export const tooSparse = caution(
  "sparse-record",
  ({days}: {days: number}) =>
    `A day's mean needs wind speeds and directions for at least 12 hours. This file has ${formatExact(days, "days")} with that many, and the calculation needs at least a month. ${INSTEAD}`,
);

/** At eight bearings in ten of six real station-years, the real result lay within these multiples of the made-up one. */
export const REAL_WEATHER_RANGE = [0.2, 2.5] as const;

export const madeUp = caution(
  "made-up-year",
  ({wind}: {wind: number}) =>
    `The weather is a made-up year with a mean wind of ${formatQuantity(wind, "m/s")}, in which no direction is more common than another. We compared it with six real years, for homes in all directions. For 80 % of the homes, the dust was ${REAL_WEATHER_RANGE.join(" to ")} times the made-up result. In the worst direction, it was 5.5 times that result. A weather file gives a better answer.`,
);

export const partOfYear = caution("part-of-year", ({days, isPatchy}: {days: number; isPatchy: boolean}) => {
  const lack = isPatchy ? "but it has too many gaps to stand for a year" : "which is not a whole year";
  return `This file covers ${formatExact(days, "days")}, ${lack}. The mean and the days over the limit are for that time only, so they cannot show that a limit is met.`;
});

export const severalYears = caution(
  "several-years",
  ({years}: {years: number}) =>
    `This file covers ${formatQuantity(years, "years", 2)}. The highest day is the highest of them all, and the days over the limit are the average for one year.`,
);

export const gaps = caution(
  "missing-hours",
  ({percent}: {percent: number}) =>
    `In ${formatPercent(percent)} of the hours, the file has no wind speed or no direction. Those hours are left out, so some days over the limit may be missed.`,
);

export const calms = caution("calm-hours", ({percent, isSteady}: {percent: number; isSteady: boolean}) => {
  const effect = isSteady
    ? "A plume cannot describe a calm, so those hours are left out, although dust can build up in them."
    : "The wind raises no dust in those hours.";
  const divisor =
    isSteady && percent > 25 ? " A day's dust is divided by at least 18 hours, so a day can be below the average." : "";
  return `The air is calm in ${formatPercent(percent)} of the hours. ${effect}${divisor}`;
});

export const clearSky = caution(
  "clear-sky",
  ({percent}: {percent: number}) =>
    `The file gives no cloud for ${formatPercent(percent)} of the hours, so we assume a clear sky in them. For a whole year, that raises the mean by 3 to 11 %.`,
);

export const oddClock = caution(
  "time-zone",
  ({utcOffset, longitude}: {utcOffset: number; longitude: number}) =>
    `A time zone of UTC${utcOffset < 0 ? "−" : "+"}${Math.abs(utcOffset)} is far from the sun's time at a longitude of ${formatExact(longitude)}°. Check the signs: west is negative.`,
);

export const screening = caution(
  "screening",
  () => "This estimate is for flat ground, and it lets no dust settle. It is not a calculation for a permit.",
);

export const backgroundOver = caution(
  "background-over-limit",
  () => "The background alone is over the limit, so no abatement of this source can meet it.",
);

export const russianPermit = caution(
  "russian-permit",
  () => "A Russian permit needs MRR-2017, which is a different model.",
);
