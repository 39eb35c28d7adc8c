import {caution, type Note} from "../../model/caution.js";
import type {Read} from "../../model/factor.js";
import {formatExact, formatQuantity, significant} from "../../model/format.js";
import {estimated} from "../../model/prose.js";
import {blowOff, curveOf} from "./curve.js";
import {K3_WINDS, layerDust, PILE, SURFACE_LAYER} from "./factors.js";
import type {PileValues} from "./inputs.js";

const WINDS = {wind: "The wind", designWind: "The peak wind", meanWind: "The mean wind"};
type WindValues = {input: keyof typeof WINDS; value: number};

const beyondCurve = caution(
  "outside-validity",
  ({input, value, last}: WindValues & {last: number}) =>
    `${WINDS[input]} is ${formatExact(value, "m/s")}, but erosion was measured only up to ${formatExact(last, "m/s")}. We extend the curve beyond the measurements.`,
  "erosion-curve",
);

const beyondMoistureTable = caution(
  "outside-validity",
  ({input, value}: WindValues) =>
    `${WINDS[input]} is ${formatExact(value, "m/s")}, but the effect of moisture was measured only in winds of 5–10 m/s. We use the moisture factor for the nearest measured wind.`,
  "moisture-table",
);

const exceedsLayer = caution(
  "exceeds-surface-layer",
  ({dust, times, periods}: {dust: number; times: number; periods: number}) => {
    const each = periods > 1 ? ` in ${periods} fresh surfaces` : "";
    const when = periods > 1 ? " in a single period" : "";
    const coal = times < 1.1 ? "slightly more coal than" : `${formatQuantity(times, "times")} as much coal as`;
    return `This result is too high. Only the top 10 mm of a pile can erode, and that layer holds about ${estimated(dust)} of dust${each}. The equation removes ${coal} the layer holds${when}.`;
  },
);

export const printedReading = caution(
  "printed-reading",
  () =>
    "This result keeps the three misprints of the published method. Use it only to repeat a calculation that was made from the printed text.",
);

/** The cautions on a wind for which the tables have no values. */
export function windNotes(
  input: WindValues["input"],
  wind: number,
  values: Pick<PileValues, "curve" | "moisture">,
  read: Read,
): (Note | false)[] {
  const curve = curveOf(values.curve, read);
  const last = curve.winds.at(-1)!;
  const needsK3 = values.moisture > read(PILE.of.airDry) && blowOff(curve, wind) > 0;
  const outsideTable = wind < K3_WINDS[0] || wind > K3_WINDS[2];
  const value = significant(wind, 4);
  return [
    wind > last && beyondCurve({input, value, last}),
    needsK3 && outsideTable && beyondMoistureTable({input, value}),
  ];
}

/**
 * The method has no limit of supply, so a pile can lose more coal in one period than its surface holds. We report that
 * figure as it is, with this caution. `periods` is the number of fresh surfaces.
 */
export function surfaceLayerNote(erodedMass: number, area: number, read: Read, periods = 1): Note | false {
  const layer = area * SURFACE_LAYER;
  if (erodedMass <= layer) return false;
  const dust = significant(periods * layerDust(area, read), 2);
  return exceedsLayer({dust, times: significant(erodedMass / layer, 2), periods});
}
