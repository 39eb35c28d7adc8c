import {HOUR} from "../model/time.js";
import {caution, type Note} from "../model/caution.js";
import {published} from "../model/factor.js";
import {formatExact, formatPercent, formatQuantity, significant} from "../model/format.js";
import {kept} from "../model/lists.js";
import {validityNote} from "../model/validity.js";
import {drop} from "../methods/ap42/drop.js";
import {surfaceLayerNote, windNotes} from "../methods/pile/cautions.js";
import {curveOf} from "../methods/pile/curve.js";
import {pile} from "../methods/pile/erosion.js";
import {PILE} from "../methods/pile/factors.js";
import {describeEmptied} from "./description.js";
import type {Outcome, Tally, WindMethod} from "./outcome.js";
import type {Readings} from "./record.js";
import type {Site} from "./site.js";

const calmMeanWind = caution(
  "calm-mean-wind",
  ({wind}: {wind: number}) =>
    `The published method gives zero because it uses only the mean wind, and ${formatQuantity(wind, "m/s")} is too light to move coal. The windier hours do raise dust, so do not report this zero without another estimate.`,
);

const limitedByLayer = caution(
  "limited-by-layer",
  (layer: {limited: number; formings: number; erodible: number}) =>
    `The hour-by-hour figure is an upper limit. ${describeEmptied(layer)} We assume that ${formatExact(layer.erodible, "%")} of the top 10 mm is loose, and that assumption sets the amount of dust.`,
);

const strongHours = caution(
  "outside-validity",
  ({method, percent, wind}: {method: WindMethod; percent: number; wind: number}) =>
    `In the hour-by-hour figure, about ${formatPercent(percent)} of the dust comes from winds above ${wind} m/s. The ${method === "pile" ? "pile method" : "drop equation"} was not tested in such strong winds.`,
  "strong-hours",
);

const hourlyMoisture = caution(
  "outside-validity",
  () =>
    "The effect of moisture was measured only in winds of 5–10 m/s. For other hours, the hour-by-hour figure uses the moisture factor for the nearest measured wind.",
  "hourly-moisture-table",
);

const gaps = caution(
  "gaps",
  ({percent}: {percent: number}) =>
    `The file has no readings for ${formatPercent(percent)} of the period. We count no pile dust for that time, so the true total is higher. All the coal handling is placed in the hours that have readings.`,
);

const assumedHeight = caution(
  "assumed-height",
  () => "The file does not say at what height the wind was measured, so we assume 10 m.",
);

const scaledHeight = caution(
  "scaled-height",
  ({height}: {height: number}) =>
    `The wind was measured at a height of ${formatExact(height, "m")}. We convert it to 10 m with the logarithmic wind profile in AP-42.`,
);

const coarseRecord = caution(
  "coarse-record",
  ({hours}: {hours: number}) =>
    `The readings are ${formatQuantity(hours, "hours")} apart, so they can miss storms. The hour-by-hour figures and AP-42's wind erosion are probably too low.`,
);

export const gustsMissing = caution(
  "assumed-gust-factor",
  ({missing, periods, factor}: {missing: number; periods: number; factor: number}) => {
    const which = missing === periods ? "Here this is not" : `In ${missing} of the ${periods} periods this is not`;
    return `AP-42's wind erosion needs the fastest wind of each period. ${which} a recorded gust, so we assume ${formatExact(factor)} times the highest mean wind. The result depends strongly on this assumption.`;
  },
  "record",
);

export const gustsOfClimate = caution(
  "assumed-gust-factor",
  ({factor}: {factor: number}) =>
    `For AP-42's wind erosion, we assume that the fastest wind is ${formatExact(factor)} times the highest hourly wind of each period. We also treat the hours as independent of each other, which makes that wind too high.`,
  "climate",
);

/** The caution for dust that comes in winds above a whole number of m/s, if that is more than a trace. */
function strongHoursNote(method: WindMethod, tally: Tally, wind: number): Note | false {
  const share = tally.shareFrom(wind);
  return share > 0.005 && strongHours({method, percent: significant(100 * share), wind});
}

type Figures = Omit<Outcome, "notes">;

function pileNotes(site: Site, tally: Tally, {dust, meanWind, layer}: Figures, worstPeriod: number): Note[] {
  const wind = significant(meanWind);
  const {limited, formings} = layer;
  const isMoist = site.moisture > published(PILE.of.airDry);
  return kept([
    surfaceLayerNote(worstPeriod / published(PILE.of.airborne), site.area, published, formings),
    dust.pile.atMeanWind === 0 && dust.pile.pm10 > 0 && calmMeanWind({wind}),
    ...windNotes("meanWind", wind, site, published),
    validityNote("moisture", pile.inputs.moisture, site.moisture),
    limited > 0 && limitedByLayer({limited, formings, erodible: site.erodible}),
    strongHoursNote("pile", tally, curveOf(site.curve, published).winds.at(-1)!),
    isMoist && tally.total > 0 && hourlyMoisture(),
  ]);
}

function handlingNotes(site: Site, tally: Tally, meanWind: number): Note[] {
  const {wind, moisture} = drop.inputs;
  return kept([
    validityNote("meanWind", {...wind, label: "Mean wind speed"}, significant(meanWind)),
    validityNote("moisture", moisture, site.moisture),
    strongHoursNote("handling", tally, Math.ceil(wind.valid!.range[1])),
  ]);
}

/** The methods' cautions, the published figure's first. `worstPeriod` is the most dust of one period at the mean wind. */
export function cautions(
  site: Site,
  tallies: Record<WindMethod, Tally>,
  figures: Figures,
  worstPeriod: number,
): Record<WindMethod, Note[]> {
  return {
    pile: pileNotes(site, tallies.pile, figures, worstPeriod),
    erosion: [],
    handling: handlingNotes(site, tallies.handling, figures.meanWind),
  };
}

/** The cautions on a record itself, which every method shares. */
export function recordNotes({step, start, end, covered}: Readings, height: number | null): Note[] {
  const coverage = covered / (end - start);
  return kept([
    coverage < 0.995 && gaps({percent: significant(100 - 100 * coverage)}),
    height === null && assumedHeight(),
    height !== null && height !== 10 && scaledHeight({height}),
    step > 3 * HOUR && coarseRecord({hours: significant(step / HOUR)}),
  ]);
}
