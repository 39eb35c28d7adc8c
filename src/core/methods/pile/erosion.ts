import type {Read} from "../../model/factor.js";
import {formatExact, formatNumber, formatQuantity} from "../../model/format.js";
import {defineModel, type Note} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {blowOff, BLOW_OFF, curveOf} from "./curve.js";
import {pileErosion} from "./equations.js";
import {K3_TABLE, K3_WINDS, layerDust, PILE, SURFACE_LAYER} from "./factors.js";
import {PILE_INPUTS, type PileValues} from "./inputs.js";
import {pileSteps} from "./steps.js";

/** Notes on a wind for which the tables have no values. */
export function windNotes(label: string, wind: number, values: Pick<PileValues, "curve" | "moisture">, read: Read) {
  const curve = curveOf(values.curve, read);
  const last = curve.winds.at(-1)!;
  const given = `${label} of ${formatExact(wind, "m/s")}`;
  const needsK3 = values.moisture > read(PILE.of.airDry) && blowOff(curve, wind) > 0;
  return [
    wind > last && `${given} is beyond the last measured point, ${last} m/s. The blow-off m° is extrapolated.`,
    needsK3 &&
      (wind < K3_WINDS[0] || wind > K3_WINDS[2]) &&
      `${given} is outside Table 2's 5–10 m/s. K3 is held at the nearest value.`,
  ].map((message): Note | false => message !== false && {code: "outside-validity", message});
}

/** The method has no limit of supply, so one forming can lose more coal than its surface holds. We report it, uncapped. */
export function surfaceLayerNote(erodedMass: number, area: number, read: Read, formings = 1): Note | false {
  const layer = area * SURFACE_LAYER;
  const dust = `${formatQuantity(formings * layerDust(area, read), "t")} of dust${formings > 1 ? ` in ${formings} formings` : ""}`;
  return (
    erodedMass > layer && {
      code: "exceeds-surface-layer",
      message: `The top 10 mm, the only layer that the method says can erode, holds ${dust}. The method erodes ${formatNumber(erodedMass / layer, 2)} times the ${formatQuantity(layer, "t")} of coal in that layer${formings > 1 ? ", in a single forming" : ""}. The figure is not capped: read it as too high.`,
    }
  );
}

export const PRINTED_NOTE: Note = {
  code: "printed-reading",
  message: "This follows the document's three misprints. Use it only to reproduce figures made from the printed text.",
};

export const pile = defineModel({
  id: "pile",
  title: "Wind erosion of a coal pile",
  summary: "Coal that the wind takes from an undisturbed pile, and the tenth of it that stays in the air as dust.",
  sources: [SOURCES.pile],
  inputs: PILE_INPUTS,
  outputs: {
    m0: {label: "Blow-off m°", unit: "g/(m²·s)"},
    k1: {label: "Fencing factor K1", unit: ""},
    k2: {label: "Rolling factor K2", unit: ""},
    k3: {label: "Moisture factor K3", unit: ""},
    k4: {label: "Ageing factor K4", unit: ""},
    k4Mean: {label: "Mean of K4 since forming", unit: ""},
    erosionRate: {label: "Erosion rate now", unit: "g/s"},
    dustRate: {label: "Dust rate now", unit: "g/s"},
    maxErosionRate: {label: "Maximum erosion rate", unit: "g/s"},
    erodedMass: {label: "Coal eroded", unit: "t"},
    dustMass: {label: "Dust in the air", unit: "t", pollutant: "pm10"},
    groundMass: {label: "Coal lost to the ground", unit: "t"},
  },
  tables: [BLOW_OFF, K3_TABLE, PILE],
  presets: [
    {label: "Power-plant stock", values: {}},
    {label: "Fresh and dry", values: {moisture: 4, age: 0.5}},
    {label: "A year in reserve", values: {age: 12}},
    {label: "Fenced and rolled", values: {wind: 6, moisture: 7.5, age: 6, fenced: true, rolled: true}},
    {label: "Windy steppe", values: {wind: 7, age: 12}},
  ],
  compute: pileErosion,
  notes: (values, {erodedMass}, read) => [
    surfaceLayerNote(erodedMass, values.area, read),
    ...windNotes("Wind", values.wind, values, read),
    ...(values.designWind === null ? [] : windNotes("Design wind", values.designWind, values, read)),
    values.reading === "printed" && PRINTED_NOTE,
  ],
  steps: pileSteps,
});
