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

function streamStep(stream: Stream, values: MethaneValues, read: Read): Step {
  const {label, coal, by, bounds} = STREAMS[stream];
  const factor = streamFactor(stream, values, values[by], read);
  const place = `${values[by]} m of ${by}`;
  const own = ownFactor(values, stream);
  const why =
    own !== null
      ? `Your own factor, ${own} m³/t, is split between mining and post-mining as the IPCC's is at ${place}.`
      : basinFactor(values, stream)
        ? `The factor is from the ${FACTOR_SETS[values.factors]}, at any ${by}.`
        : values.factors === "interpolated"
          ? `The factor is interpolated between the IPCC classes, at ${place}.`
          : `${place} is in the IPCC's ${gasClass(values[by], bounds)} class (average is ${bounds.join("–")} m).`;
  return gasStep(label, SYMBOLS[stream], values[coal], factor, streamDensity(stream, values, read), why);
}

export function methaneSteps(values: MethaneValues, results: MethaneResults, read: Read): Step[] {
  const active = STREAM_NAMES.filter((stream) => values[STREAMS[stream].coal] > 0);
  const streams = active.map((stream) => streamStep(stream, values, read));
  const G = term("G", results.released, "t");
  const [ch4, co2] = [term("CH₄", results.ch4, "t"), term("CO₂", results.co2, "t")];
  const opening = [
    ...streams,
    step("Methane released", G, streams.length ? added(streams.map(({result}) => result)) : "No coal is mined."),
  ];
  const warming = equivalentStep(results.ch4, results.co2, values.gwp);
  if (!results.captured) {
    return [...opening, step("Methane emitted", ch4, "Nothing is captured."), warming];
  }
  const [C, F, U] = [term("C", results.captured, "t"), term("F", results.burnt, "t"), term("U", results.utilised, "t")];
  const mining = term(SYMBOLS.undergroundMining, results.undergroundMining, "t");
  const ratio = read(GAS.of.co2PerCh4);
  return [
    ...opening,
    step(
      "Captured by drainage",
      C,
      math`${mining} × ${fraction("c", values.capture)}`,
      "Only the gas of underground mining can be drained.",
    ),
    step(
      "Burnt in flares",
      F,
      math`${C} × ${fraction("f", values.flared)} × ${read(GAS.of.flareEfficiency)}`,
      "What a flare leaves unburnt is emitted.",
    ),
    step("Used as fuel", U, math`${C} × ${fraction("u", values.used)}`),
    step("Methane emitted", ch4, math`${G} − ${F} − ${U}`),
    step("CO₂ from flares", co2, math`${F} × ${ratio}`),
    warming,
    step(
      "Memo: CO₂ from the gas used",
      term("CO₂ (memo)", results.co2FromUse, "t"),
      math`${U} × ${ratio}`,
      "Inventories count it under fuel combustion, so it is in no total here.",
    ),
  ];
}
