import {caution, type Note} from "../../model/caution.js";
import type {Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {isKey, type Value} from "../../model/value.js";
import type {DownwindValues} from "./inputs.js";
import {LIMITS} from "./limits.js";
import {CALM, CLASSES} from "./stability.js";

const insideSource = caution(
  "inside-source",
  ({distance, reach}: {distance: number; reach: number}) =>
    `A point ${formatExact(distance, "m")} from the centre lies inside the source, which reaches out to ${formatExact(reach, "m")}. We count only the part of the source that is upwind. Air quality limits are not meant for such a place.`,
);

const calm = caution(
  "calm",
  () => `The model does not work in calm air, so this result is for a wind of ${formatExact(CALM, "m/s")}.`,
);

const tooWindyForClass = caution(
  "outside-validity",
  ({strongest}: {strongest: number}) =>
    `The stability that you chose does not occur in winds above ${formatExact(strongest, "m/s")}.`,
  "stability-class",
);

const backgroundOverLimit = caution(
  "background-over-limit",
  () => "The background dust alone is above the limit, so no control of this source can meet the limit.",
);

const plumeAloft = caution(
  "plume-aloft",
  () => "So close to the source, the dust has not yet reached the ground. Look further downwind.",
);

const screening = caution(
  "screening",
  () =>
    "This is a first estimate, which assumes that the ground is flat and that no dust settles. It is not enough for a permit.",
);

const fixedShare = caution(
  "fixed-share",
  () =>
    "A daily or yearly mean here is the one-hour concentration times a fixed factor, so it cannot show whether a limit is met. In tests with real weather, the usual factors gave 4 to 28 times too much for a small source. They can give too little beside a large pit. Use a year of weather to check a limit.",
);

const russianPermit = caution(
  "russian-permit",
  () => "A permit in Russia must use a different dispersion model, which is called MRR-2017.",
);

export function downwindNotes(
  values: DownwindValues,
  {allowedRate}: {allowedRate: Value},
  read: Read,
): (Note | false)[] {
  const {distance, length, wind, stability, background, limit} = values;
  const strongest = stability === "worst" ? Infinity : CLASSES[stability].strongest;
  return [
    distance < length / 2 && insideSource({distance, reach: length / 2}),
    stability !== "worst" && wind < CALM && calm(),
    wind > strongest && tooWindyForClass({strongest}),
    background > read(LIMITS[limit]!.factor) && backgroundOverLimit(),
    isKey(allowedRate) && plumeAloft(),
    LIMITS[limit]!.period !== "peak" && fixedShare(),
    screening(),
    limit.startsWith("russia") && russianPermit(),
  ];
}
