import type {Read} from "../../model/factor.js";
import {added, fraction, math, step, term, type Step} from "../../model/steps.js";
import {equivalentStep, GAS, gasClass, gasStep} from "./gas.js";
import {
  basinFactor,
  FACTOR_SETS,
  ownFactor,
  STREAM_NAMES,
  streamDensity,
  streamFactor,
  STREAMS,
  type Stream,
} from "./methane-streams.js";
import type {MethaneResults, MethaneValues} from "./methane-balance.js";

const SYMBOLS = {undergroundMining: "E_um", undergroundPost: "E_up", surfaceMining: "E_sm", surfacePost: "E_sp"};

/** Says where a stream's factor comes from. */
function factorOrigin(stream: Stream, values: MethaneValues): string {
  const {by, bounds} = STREAMS[stream];
  const place = `${by === "depth" ? "a depth" : "an overburden depth"} of ${values[by]} m`;
  const own = ownFactor(values, stream);
  if (own !== null) {
    return `We split your factor of ${own} m³/t between mining and post-mining, in the IPCC's proportions for ${place}.`;
  }
  if (basinFactor(values, stream)) {
    return `The factor is the mean for the ${FACTOR_SETS[values.factors]}. It does not change with depth.`;
  }
  if (values.factors === "interpolated") return `We interpolate the factor between the IPCC's classes, for ${place}.`;
  return `The IPCC puts ${place} in its ${gasClass(values[by], bounds)} class. The average class covers ${bounds.join("–")} m.`;
}

function streamStep(stream: Stream, values: MethaneValues, read: Read): Step {
  const {label, coal, by} = STREAMS[stream];
  const factor = streamFactor(stream, values, values[by], read);
  const density = streamDensity(stream, values, read);
  return gasStep(label, SYMBOLS[stream], values[coal], factor, density, factorOrigin(stream, values));
}

export function methaneSteps(values: MethaneValues, results: MethaneResults, read: Read): Step[] {
  const active = STREAM_NAMES.filter((stream) => values[STREAMS[stream].coal] > 0);
  const streams = active.map((stream) => streamStep(stream, values, read));
  const G = term("G", results.released, "t");
  const ch4 = term("CH₄", results.ch4, "t");
  const co2 = term("CO₂", results.co2, "t");
  const opening = [
    ...streams,
    step("Methane released", G, streams.length ? added(streams.map(({result}) => result)) : "No coal is mined."),
  ];
  const warming = equivalentStep(results.ch4, results.co2, values.gwp);
  if (!results.captured) {
    return [...opening, step("Methane emitted", ch4, "No gas is captured, so all of it goes into the air."), warming];
  }
  const C = term("C", results.captured, "t");
  const F = term("F", results.burnt, "t");
  const U = term("U", results.utilised, "t");
  const mining = term(SYMBOLS.undergroundMining, results.undergroundMining, "t");
  const ratio = read(GAS.of.co2PerCh4);
  return [
    ...opening,
    step(
      "Captured by drainage",
      C,
      math`${mining} × ${fraction("c", values.capture)}`,
      "Only the gas from underground mining can be captured.",
    ),
    step(
      "Burnt in flares",
      F,
      math`${C} × ${fraction("f", values.flared)} × ${read(GAS.of.flareEfficiency)}`,
      "The gas that a flare fails to burn goes into the air.",
    ),
    step("Used as fuel", U, math`${C} × ${fraction("u", values.used)}`),
    step("Methane emitted", ch4, math`${G} − ${F} − ${U}`),
    step("CO₂ from flares", co2, math`${F} × ${ratio}`),
    warming,
    step(
      "CO₂ from the gas used as fuel",
      term("CO₂ (fuel)", results.co2FromUse, "t"),
      math`${U} × ${ratio}`,
      "Inventories count this CO₂ under fuel combustion, so the totals here leave it out.",
    ),
  ];
}
