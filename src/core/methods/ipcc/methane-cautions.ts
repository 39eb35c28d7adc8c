import {caution, type Note} from "../../model/caution.js";
import {inWords} from "../../model/prose.js";
import type {MethaneResults, MethaneValues} from "./methane-balance.js";
import {basinFactor, ownFactor, STREAM_NAMES, STREAMS, type Stream} from "./methane-streams.js";

const capturedGasVented = caution(
  "captured-gas-vented",
  () =>
    "Capturing the gas does not cut the emission by itself. The gas still goes into the air unless it is flared or used.",
);

const nothingCaptured = caution("nothing-captured", () => "No gas is captured, so there is none to flare or use.");

const ownFactorUsed = caution(
  "own-factor",
  () =>
    "This result uses your own factor, and the ranges shown do not include its uncertainty. If the factor came from the mine map, quote the range given there.",
);

const ownFactorIsNet = caution(
  "own-factor-net",
  () =>
    "A factor from a mine's report already allows for the gas that the mine flares or uses. Enter only the extra gas that would be captured.",
);

/** `streams` holds the streams' names, with spaces between them. */
const defaultFactor = caution("default-factor", ({streams}: {streams: string}) => {
  const labels = streams.split(" ").map((stream) => STREAMS[stream as Stream].label.toLowerCase());
  return `This basin has no published factor for ${inWords(labels, "or")}, so we use the IPCC's factor there.`;
});

const regulationDensity = caution(
  "regulation-density",
  () =>
    "The Karaganda factor uses the methane density in Kazakhstan's regulation, 0.717 kg/m³. That is the density at 0 °C, and it is 7 % higher than the IPCC's value.",
  "karaganda-factor",
);

export function methaneNotes(values: MethaneValues, {captured}: MethaneResults): (Note | false)[] {
  const mined = STREAM_NAMES.filter((stream) => values[STREAMS[stream].coal] > 0);
  const published = mined.filter((stream) => ownFactor(values, stream) === null);
  const usesBasin = STREAM_NAMES.some((stream) => basinFactor(values, stream));
  const gaps = published.filter((stream) => !basinFactor(values, stream));
  const burns = values.flared + values.used > 0;
  return [
    captured > 0 && !burns && capturedGasVented(),
    values.capture === 0 && burns && nothingCaptured(),
    published.length < mined.length && ownFactorUsed(),
    captured > 0 && values.ownUnderground !== null && ownFactorIsNet(),
    usesBasin && gaps.length > 0 && defaultFactor({streams: gaps.join(" ")}),
    values.factors === "karaganda" && published.includes("undergroundMining") && regulationDensity(),
  ];
}
