// The pile document's two ways to measure dusting in the field.
import {formatExact} from "../../model/format.js";
import {number, share} from "../../model/input.js";
import {defineModel} from "../../model/model.js";
import {fraction, math, step, term} from "../../model/steps.js";
import {PILE} from "./factors.js";
import {PILE_INPUTS} from "./inputs.js";
import {pile} from "./erosion.js";

const metres = (label: string, help: string, initial: number, most: number) =>
  number({label, help, unit: "m", default: initial, limits: [0, 1e4], slider: [0, most], step: 1});

export const pilePlume = defineModel({
  id: "pile-plume",
  title: "Pile dust measured in the plume",
  summary: "The dust rate from air samples taken downwind of a pile.",
  sources: pile.sources,
  inputs: {
    concentration: number({
      label: "Dust in the air",
      help: "Measured downwind, less the dust that the air already carries upwind.",
      unit: "mg/m³",
      default: 0.5,
      limits: [0, 1e5],
      slider: [0, 5],
      step: 0.01,
    }),
    width: metres("Pile width", "Measured across the wind.", 100, 400),
    height: metres("Plume height", "The height of the dust cloud where it is sampled.", 10, 50),
    wind: PILE_INPUTS.wind,
    hours: number({
      label: "Duration",
      help: "How long these conditions last. It turns the rate into a mass.",
      unit: "h",
      default: 24,
      limits: [0, 1e6],
      slider: [0, 720],
      step: 1,
    }),
  },
  outputs: {dustRate: {label: "Dust rate", unit: "g/s"}, dustMass: pile.outputs.dustMass},
  tables: [],
  compute({concentration, width, height, wind, hours}) {
    const dustRate = (concentration * width * height * wind) / 1000;
    return {dustRate, dustMass: (dustRate * hours * 3600) / 1e6};
  },
  steps({concentration, width, height, wind, hours}, {dustRate, dustMass}) {
    const air = term("V", width * height * wind, "m³/s");
    const rate = term("D", dustRate, "g/s");
    return [
      step(
        "Air passing through the plume",
        air,
        math`${term("b", width, "m")} × ${term("H", height, "m")} × ${term("U", wind, "m/s")}`,
      ),
      step("Dust rate (equation 3.3)", rate, math`${term("C", concentration, "mg/m³")} × ${air} / 1000`),
      step(
        "Dust over the duration",
        term("D_total", dustMass, "t"),
        math`${rate} × ${term("t", hours, "h")} × 3600 / 1000000`,
      ),
    ];
  },
});

const fines = (label: string, help: string, initial: number) =>
  share({label, help, default: initial, slider: [0, 30], step: 0.1});

export const pileFines = defineModel({
  id: "pile-fines",
  title: "Pile erosion measured from the surface layer",
  summary: "The coal eroded over a period, from the fines that the surface layer has lost.",
  sources: pile.sources,
  inputs: {
    area: PILE_INPUTS.area,
    layer: number({
      label: "Layer sampled",
      help: "The depth of the surface samples.",
      unit: "m",
      default: 0.05,
      limits: [0, 1],
      slider: [0, 0.1],
      step: 0.005,
      valid: {range: [0, 0.05], grade: "source", beyond: "The method samples no deeper than 50 mm."},
    }),
    density: number({
      label: "Bulk density",
      unit: "t/m³",
      default: 0.85,
      limits: [0.1, 3],
      slider: [0.6, 1.3],
      step: 0.01,
    }),
    finesBefore: fines("Fines at first", "The share below 200 µm in the coal as delivered, or deep in the pile.", 12),
    finesAfter: fines("Fines now", "The share below 200 µm in the surface layer after the period.", 7),
  },
  outputs: {erodedMass: pile.outputs.erodedMass, dustMass: pile.outputs.dustMass, groundMass: pile.outputs.groundMass},
  tables: [PILE],
  conflicts({finesBefore, finesAfter}) {
    if (finesAfter <= finesBefore) return [];
    const message = `finesAfter (${formatExact(finesAfter, "%")}) cannot be above finesBefore (${formatExact(finesBefore, "%")}): wind only takes fines away.`;
    return [{inputs: ["finesBefore", "finesAfter"], message}];
  },
  compute({area, layer, density, finesBefore, finesAfter}, read) {
    const erodedMass = area * layer * density * (finesBefore / 100 - finesAfter / 100);
    const airborne = read(PILE.of.airborne);
    return {erodedMass, dustMass: erodedMass * airborne, groundMass: erodedMass * (1 - airborne)};
  },
  steps({area, layer, density, finesBefore, finesAfter}, {erodedMass, dustMass}, read) {
    const surface = term("M_layer", area * layer * density, "t");
    const eroded = term("M_total", erodedMass, "t");
    return [
      step(
        "Coal in the surface layer",
        surface,
        math`${term("S", area, "m²")} × ${term("h", layer, "m")} × ${term("ρ", density, "t/m³")}`,
      ),
      step(
        "Coal eroded (equation 3.5)",
        eroded,
        math`${surface} × (${fraction("q_0", finesBefore)} − ${fraction("q_1", finesAfter)})`,
      ),
      step("Airborne dust (3.7)", term("D_total", dustMass, "t"), math`${read(PILE.of.airborne)} × ${eroded}`),
    ];
  },
});
