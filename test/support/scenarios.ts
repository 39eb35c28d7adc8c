import fc from "fast-check";
import {readScenario} from "../../src/core/model/scenario.js";

export const SEEDED = {seed: 20261220, numRuns: 200};

function valueOf(input, span) {
  if (input.kind === "flag") return fc.boolean();
  if (input.kind === "choice") return fc.constantFrom(...Object.keys(input.options));
  if (input.kind === "text") return fc.constantFrom("", input.example);
  const [low, high] = input[span];
  const even = fc.integer({min: 0, max: 1000}).map((i) => low + ((high - low) * i) / 1000);
  const any = span === "limits" ? [fc.double({min: low, max: high, noNaN: true})] : [];
  const number = fc
    .oneof(even, even, ...any, fc.constantFrom(low, high))
    .map((x) => (input.integer ? Math.round(x) : x));
  return fc.oneof(
    {weight: 4, arbitrary: number},
    {weight: 1, arbitrary: fc.constant(input.optional ? null : input.default)},
  );
}

/** Any scenario that a model accepts, over its inputs' "slider" ranges or their hard "limits". */
export function scenarios(model, span = "slider") {
  const fields = Object.entries(model.inputs).map(([name, input]) => [name, valueOf(input, span)]);
  return fc.record(Object.fromEntries(fields)).map((raw) => readScenario(model, raw).values);
}
