import {formatExact} from "../../model/format.js";
import {defineModel} from "../../model/model.js";
import {counted} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {printedReading, surfaceLayerNote, windNotes} from "./cautions.js";
import {BLOW_OFF} from "./curve.js";
import {pileErosion} from "./equations.js";
import {K3_TABLE, PILE} from "./factors.js";
import {PILE_INPUTS} from "./inputs.js";
import {lossClause, methodSentences, pileClause} from "./paragraph.js";
import {pileSteps} from "./steps.js";

export const pile = defineModel({
  id: "pile",
  title: "Wind erosion of a coal pile",
  summary: "The wind blows coal off a pile that is left undisturbed. One tenth of that coal stays in the air as dust.",
  sources: [SOURCES.pile],
  inputs: PILE_INPUTS,
  outputs: {
    m0: {label: "Erosion of fresh, dry coal (m°)", unit: "g/(m²·s)"},
    k1: {label: "Fencing factor K1", unit: ""},
    k2: {label: "Rolling factor K2", unit: ""},
    k3: {label: "Moisture factor K3", unit: ""},
    k4: {label: "Age factor K4", unit: ""},
    k4Mean: {label: "Mean age factor since the pile was built", unit: ""},
    erosionRate: {label: "Erosion rate now", unit: "g/s"},
    dustRate: {label: "Dust rate now", unit: "g/s"},
    maxErosionRate: {label: "Maximum erosion rate", unit: "g/s"},
    erodedMass: {label: "Coal eroded", unit: "t"},
    dustMass: {label: "Dust in the air", unit: "t", pollutant: "pm10"},
    groundMass: {label: "Coal that settles nearby", unit: "t"},
  },
  tables: [BLOW_OFF, K3_TABLE, PILE],
  presets: [
    {label: "Power-plant stockpile", values: {}},
    {label: "A new, dry pile", values: {moisture: 4, age: 0.5}},
    {label: "Stored for a year", values: {age: 12}},
    {label: "Fenced and rolled", values: {wind: 6, moisture: 7.5, age: 6, fenced: true, rolled: true}},
    {label: "A year on a windy plain", values: {wind: 7, age: 12}},
  ],
  compute: pileErosion,
  notes: (values, {erodedMass}, read) => [
    surfaceLayerNote(erodedMass, values.area, read),
    ...windNotes("wind", values.wind, values, read),
    ...(values.designWind === null ? [] : windNotes("designWind", values.designWind, values, read)),
    values.reading === "printed" && printedReading(),
  ],
  steps: pileSteps,
  describe: (values, results) => [
    ...methodSentences(values),
    `${pileClause(values)}.`,
    `In ${counted(values.age, "month")} at a mean wind speed of ${formatExact(values.wind, "m/s")}, ${lossClause(results)}`,
  ],
});
