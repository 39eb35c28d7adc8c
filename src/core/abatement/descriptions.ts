import type {MeasureId} from "./catalogue.js";
import type {Measure} from "./measures.js";
import {STREAMS} from "./streams.js";

const DRAINED = "Boreholes draw gas out of the coal";
const VENTILATED = "Fans blow air with a little methane out of the mine";

const DESCRIPTIONS: Record<MeasureId, string> = {
  "drain-flare": `${DRAINED}, and a flame turns it into CO₂, which warms the climate much less.`,
  "drain-use": `${DRAINED}, and it is sold or burnt for power and heat.`,
  "vam-oxidise": `${VENTILATED}, and a hot chamber turns that methane into CO₂.`,
  "vam-use": `${VENTILATED}, and burning that methane gives heat or power.`,
  "burn-better": "Flares and engines are kept in good order, so that less methane passes through them unburnt.",
  leaks: "Leaks in pipes and equipment are found, and their gas is collected and burnt.",
  post: "The gas that leaves the coal after it is mined is collected in closed stores and burnt.",
  outcrops: "The gas that seeps from exposed coal and cracked ground is collected and burnt.",
  sprays: "Water keeps the surface of the piles damp, so that the wind lifts less dust.",
  binder: "Sprinklers add a glue-like liquid, which forms a crust on the piles.",
  fencing: "Walls around the piles slow the wind.",
  screen: "A screen on the side that the wind comes from shelters the piles.",
  rolling: "A heavy roller presses the surface of the piles, so that less coal lies loose.",
  "transfer-spray": "Water is sprayed where coal falls from one conveyor or vehicle to the next.",
  "transfer-additive": "Water with a chemical that helps it to wet the coal is sprayed where the coal falls.",
  "cover-half": "A cover encloses half of each conveyor, and keeps some wind off the coal.",
  "cover-most": "A cover encloses three quarters of each conveyor, and keeps most wind off the coal.",
  "cover-full": "A cover encloses each conveyor completely.",
  watering: "Water trucks keep the dirt roads twice as moist as they would be.",
  "watering-heavy": "Water trucks keep the dirt roads five times as moist as they would be.",
};

/** What a measure is, in one sentence, for a reader who has never seen a mine. */
export function describeMeasure({id, stream}: Measure): string {
  if (id in DESCRIPTIONS) return DESCRIPTIONS[id as MeasureId];
  return `This is the author’s own measure for ${STREAMS[stream].label.toLowerCase()}.`;
}

export const USE_OR_FLARE = {
  label: "Use or flare drainage gas",
  what: `${DRAINED}, and it is used as fuel where that is cheaper than burning it in an open flame.`,
};
