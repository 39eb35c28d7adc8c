// The pile document's two ways to measure dust in the field.
import {formatExact, formatQuantity} from "../../model/format.js";
import {number, share} from "../../model/input.js";
import {defineModel} from "../../model/model.js";
import {counted, estimated, percent} from "../../model/prose.js";
import {fraction, math, step, term} from "../../model/steps.js";
import {PILE} from "./factors.js";
import {PILE_INPUTS} from "./inputs.js";
import {pile} from "./erosion.js";
import {lossClause, PILE_METHOD} from "./paragraph.js";

const metres = (label: string, help: string, initial: number, most: number) =>
  number({label, help, unit: "m", default: initial, limits: [0, 1e4], slider: [0, most], step: 1});

/** Equation 3.3: the dust rate in g/s, from its concentration C in mg/m³, the plume's width b and height H in m, and the wind U in m/s. */
function plumeRate(C: number, b: number, H: number, U: number): number {
  return (C * b * H * U) / 1000;
}

/** Equation 3.5: the coal eroded in t, from a layer of area S in m², depth h in m and density ρ in t/m³ that lost the fraction Δq. */
function layerLoss(S: number, h: number, ρ: number, Δq: number): number {
  return S * h * ρ * Δq;
}

export const pilePlume = defineModel({
  id: "pile-plume",
  title: "Pile dust from air samples",
  summary: "Air samples taken downwind of a pile show how much dust leaves it each second.",
  sources: pile.sources,
  inputs: {
    concentration: number({
      label: "Dust in the air",
      help: "The concentration measured downwind of the pile, minus the concentration measured upwind.",
      unit: "mg/m³",
      default: 0.5,
      limits: [0, 1e5],
      slider: [0, 5],
      step: 0.01,
    }),
    width: metres("Pile width", "Measure the width at right angles to the wind.", 100, 400),
    height: metres("Height of the dust cloud", "Measure the height at the place where you take the samples.", 10, 50),
    wind: PILE_INPUTS.wind,
    hours: number({
      label: "Duration",
      help: "The time for which these conditions last. It is used to turn the rate into a total mass.",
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
    const dustRate = plumeRate(concentration, width, height, wind);
    return {dustRate, dustMass: (dustRate * hours * 3600) / 1e6};
  },
  steps({concentration, width, height, wind, hours}, {dustRate, dustMass}) {
    const air = term("V", width * height * wind, "m³/s");
    const rate = term("D", dustRate, "g/s");
    return [
      step(
        "Air that passes through the dust cloud",
        air,
        math`${term("b", width, "m")} × ${term("H", height, "m")} × ${term("U", wind, "m/s")}`,
      ),
      step("Dust rate (equation 3.3)", rate, math`${term("C", concentration, "mg/m³")} × ${air} / 1000`),
      step(
        "Total dust in this time",
        term("D_total", dustMass, "t"),
        math`${rate} × ${term("t", hours, "h")} × 3600 / 1000000`,
      ),
    ];
  },
  describe: ({concentration, width, height, wind, hours}, {dustRate, dustMass}) => [
    `We estimated a coal pile's dust emission from air samples, following ${PILE_METHOD}.`,
    "The emission rate is the dust concentration multiplied by the flow of air through the cross-section of the plume.",
    `The concentration downwind was ${formatExact(concentration, "mg/m³")} above the concentration upwind.`,
    `The plume was ${formatExact(width, "m")} wide and ${formatExact(height, "m")} high, and the wind speed was ${formatExact(wind, "m/s")}.`,
    `The estimated rate was ${formatQuantity(dustRate, "g/s", 2)}, which gives ${estimated(dustMass)} of dust in ${counted(hours, "hour")} if these conditions do not change.`,
  ],
});

const fines = (label: string, help: string, initial: number) =>
  share({label, help, default: initial, slider: [0, 30], step: 0.1});

export const pileFines = defineModel({
  id: "pile-fines",
  title: "Pile erosion from surface samples",
  summary: "The loss of fine coal from the surface of a pile shows how much the wind has removed.",
  sources: pile.sources,
  inputs: {
    area: PILE_INPUTS.area,
    layer: number({
      label: "Sample depth",
      help: "The thickness of the surface layer that you sampled.",
      unit: "m",
      default: 0.05,
      limits: [0, 1],
      slider: [0, 0.1],
      step: 0.005,
      valid: {range: [0, 0.05], grade: "source", beyond: "Take the samples from the top 50 mm of the pile."},
    }),
    density: number({
      label: "Bulk density",
      unit: "t/m³",
      default: 0.85,
      limits: [0.1, 3],
      slider: [0.6, 1.3],
      step: 0.01,
    }),
    finesBefore: fines(
      "Fine coal at first",
      "The share of grains smaller than 200 µm in the coal as delivered, or deep inside the pile.",
      12,
    ),
    finesAfter: fines(
      "Fine coal now",
      "The share of grains smaller than 200 µm in the surface layer at the end of the period.",
      7,
    ),
  },
  outputs: {erodedMass: pile.outputs.erodedMass, dustMass: pile.outputs.dustMass, groundMass: pile.outputs.groundMass},
  tables: [PILE],
  conflicts({finesBefore, finesAfter}) {
    if (finesAfter <= finesBefore) return [];
    const exceeds = (after: string, before: string) =>
      `${after} (${percent(finesAfter)}) cannot be above ${before} (${percent(finesBefore)}), because the wind can only remove fine coal.`;
    const message = exceeds("finesAfter", "finesBefore");
    return [
      {
        inputs: ["finesBefore", "finesAfter"],
        message,
        labelled: exceeds("The fine coal now", "the fine coal at first"),
      },
    ];
  },
  compute({area, layer, density, finesBefore, finesAfter}, read) {
    const erodedMass = layerLoss(area, layer, density, finesBefore / 100 - finesAfter / 100);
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
      step(
        "Dust in the air (equation 3.7)",
        term("D_total", dustMass, "t"),
        math`${read(PILE.of.airborne)} × ${eroded}`,
      ),
    ];
  },
  describe: ({area, layer, density, finesBefore, finesAfter}, results) => [
    `We estimated wind erosion from surface samples, following ${PILE_METHOD}.`,
    "The eroded mass is the mass of the surface layer multiplied by the fall in its share of grains smaller than 200 µm.",
    `The layer covered ${formatExact(area, "m²")} and was ${formatExact(layer, "m")} deep, with a bulk density of ${formatExact(density, "t/m³")}.`,
    `Its share of fine grains fell from ${percent(finesBefore)} to ${percent(finesAfter)}, so ${lossClause(results)}`,
  ],
});
