import type {Factor} from "../model/factor.js";
import {EMEP_ABATEMENT} from "../methods/emep/coal-tables.js";
import {WATERING} from "../methods/ap42/haul-road.js";
import {SOURCES, type Source} from "../model/sources.js";
import type {Stream} from "./streams.js";

/** What becomes of the methane that a measure takes. Dust is only held back. */
export const FATES = {burnt: "Flared or oxidised", used: "Used or sold", held: "Not released"};

export type Fate = keyof typeof FATES;

export interface Entry {
  readonly label: string;
  readonly stream: Stream;
  /** Measures of one kind do the same thing to the same stream, so only one of them can count. */
  readonly kind: string;
  /** The % of the stream that the measure can reach, and the % of that which it stops. */
  readonly applicable: number;
  readonly efficiency: Factor;
  readonly fate: Fate;
  /** Illustrative, and from no source: $ of capital and $ a year for each t/yr reached, and years of life. */
  readonly example: readonly [capital: number, running: number, lifetime: number];
}

const percent = (id: string, value: number, source: Source, grade: Factor["grade"], where?: string): Factor => ({
  id: `measure.${id}`,
  label: id,
  value,
  unit: "%",
  source,
  grade,
  where,
});

const gas = (
  label: string,
  stream: Stream,
  applicable: number,
  effective: number,
  fate: Fate,
  example: Entry["example"],
): Entry => ({
  label,
  stream,
  kind: stream,
  applicable,
  efficiency: percent(stream, effective, SOURCES.iea, "secondary"),
  fate,
  example,
});

const dust = (label: string, stream: Stream, kind: string, efficiency: Factor, example: Entry["example"]): Entry => ({
  label,
  stream,
  kind,
  applicable: 100,
  efficiency,
  fate: "held",
  example,
});

const mojave = (id: string, value: number) => percent(id, value, SOURCES.mojave, "source");
const halved = (id: string) => percent(id, 50, SOURCES.pile, "source", "equation 3.1");

/** The names are used in links and project files. Within a package, measures act in this order. */
export const CATALOGUE = {
  "drain-flare": gas("Flare drainage gas", "drainage", 75, 95, "burnt", [500, 40, 15]),
  "drain-use": gas("Use drainage gas", "drainage", 75, 95, "used", [1200, 60, 15]),
  "vam-oxidise": gas("Oxidise ventilation air", "ventilation", 70, 95, "burnt", [2000, 120, 15]),
  "vam-use": gas("Use ventilation air", "ventilation", 70, 95, "used", [4500, 200, 15]),
  "burn-better": gas("Burn gas more completely", "combustion", 75, 75, "burnt", [800, 60, 10]),
  leaks: gas("Capture other leaks", "leaks", 50, 75, "burnt", [1500, 200, 10]),
  post: gas("Capture post-mining gas", "post", 25, 60, "burnt", [3000, 250, 15]),
  outcrops: gas("Capture gas from outcrops", "outcrops", 10, 60, "burnt", [4000, 300, 15]),
  sprays: dust("Water sprays on piles", "piles", "wetting", EMEP_ABATEMENT.of.sprays, [3000, 400, 10]),
  binder: dust("Sprinklers and binder", "piles", "wetting", EMEP_ABATEMENT.of.binder, [5000, 1500, 10]),
  fencing: dust("Fence the piles", "piles", "shelter", halved("fencing"), [12_000, 100, 25]),
  screen: dust("Windward screen", "piles", "shelter", mojave("screen", 75), [25_000, 200, 25]),
  rolling: dust("Roll the piles", "piles", "rolling", halved("rolling"), [1500, 700, 10]),
  "transfer-spray": dust("Spray transfer points", "handling", "spraying", mojave("spray", 75), [3000, 500, 10]),
  "transfer-additive": dust("Spray with additive", "handling", "spraying", mojave("additive", 85), [3500, 1100, 10]),
  "cover-half": dust("Half conveyor covers", "handling", "cover", mojave("half", 50), [10_000, 100, 20]),
  "cover-most": dust("Three-quarter covers", "handling", "cover", mojave("most", 70), [16_000, 150, 20]),
  "cover-full": dust("Full conveyor covers", "handling", "cover", mojave("full", 85), [24_000, 250, 20]),
  watering: dust("Water the roads", "roads", "watering", WATERING.of.double, [1000, 500, 8]),
  "watering-heavy": dust("Water the roads heavily", "roads", "watering", WATERING.of.fivefold, [2500, 1500, 8]),
} satisfies Record<string, Entry>;

export type MeasureId = keyof typeof CATALOGUE;

/** Ventilation air with less methane than this, in % by volume, will not sustain an oxidiser (IEA). */
export const LEANEST_AIR = 0.2;
