// The dust methods publish no error, so their pages draw a range from a spread that the user can change.
import {share, type Values} from "../../core/model/input.js";

/** The `spread` input, for the conditions named in `what`, and what a page needs to use it on `inputs`. */
export function assumedSpread(what: string, inputs: readonly string[]) {
  return {
    input: share({
      label: `Uncertainty of ${what}`,
      help: "How far these inputs could be wrong, in 95 cases out of 100. The default is our assumption. The method publishes no error of its own, so the true range is wider.",
      default: 10,
      limits: [0, 50],
      slider: [0, 50],
      advanced: true,
    }),
    spreads: ({spread}: Values) => Object.fromEntries(inputs.map((name) => [name, spread as number])),
    label: ({spread}: Values) => `Range if ${what} are wrong by ±${spread as number} %`,
  };
}

export const WIND_AND_MOISTURE = assumedSpread("wind and moisture", ["wind", "moisture"]);
