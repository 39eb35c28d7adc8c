// The inputs that let a page run its model in a Weibull climate or on a weather file.
import {choice, onlyWhere, type Input, type Inputs, type Values} from "../../core/model/input.js";
import {FILE_INPUTS} from "../../core/wind/file-name.js";
import {SITE_INPUTS, WEIBULL_SHAPE, type Subject} from "../../core/wind/site.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";

const when = <T extends Input>(input: T, ...climates: string[]): T => ({
  ...input,
  applies: ({climate}: Values) => climates.includes(climate as string),
});

const climate = choice({
  label: "Weather",
  help: "Real wind varies, and storms raise most of the dust. The made-up year spreads the wind around your mean with a Weibull curve.",
  options: {steady: "A steady wind", weibull: "A made-up year of wind", file: "My weather file"},
  default: "steady",
});

/** A model's inputs with those of real wind, each shown only where it counts. */
export function withClimate(inputs: Inputs, subject: Subject): Inputs {
  const {wind, ...rest} = inputs;
  const {interval, erodible, shape, gustFactor, height} = SITE_INPUTS;
  const steadyOnly = ["age", "reading", "designWind"];
  const own = Object.entries(rest).flatMap(([name, input]): [string, Input][] => [
    [name, steadyOnly.includes(name) ? when(input, "steady") : input],
    ...(name === "age" ? [["interval", when(interval, "weibull", "file")] as [string, Input]] : []),
  ]);
  return {
    climate,
    wind: when(wind!, "steady", "weibull"),
    weibull: when(WEIBULL_SHAPE, "weibull"),
    ...Object.fromEntries(own),
    ...(subject === "pile" && {
      erodible: when(erodible, "weibull", "file"),
      shape: when(shape, "weibull", "file"),
      gustFactor: when(gustFactor, "weibull", "file"),
    }),
    height: when(height, "file"),
    ...onlyWhere(({climate}) => climate === "file", FILE_INPUTS),
    spread: when(WIND_AND_MOISTURE.input, "steady"),
  };
}
