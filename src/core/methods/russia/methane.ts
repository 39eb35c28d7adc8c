import type {Read} from "../../model/factor.js";
import {flag, optionalNumber, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {added, step, term} from "../../model/steps.js";
import {isKey, sum, type Value} from "../../model/value.js";
import {KUZBASS} from "../basins/kuzbass.js";
import {
  equivalent,
  equivalentStep,
  GAS,
  gasClass,
  gasMass,
  gasStep,
  GWP,
  gwpInput,
  OVERBURDEN_BOUNDS,
  ownGasFactor,
  TIER1,
} from "../ipcc/gas.js";

const inputs = {
  underground: tonnes({label: "Underground coal", default: 2e6, activity: true}),
  measured: flag({
    label: "Mine gas measured",
    help: "Leaves out the gas of underground mining, which you then count from its measured streams.",
  }),
  surface: tonnes({label: "Open-pit coal", default: 5e6, activity: true}),
  overburden: optionalNumber({
    label: "Overburden depth",
    help: "Equation 3 picks the pit's factor by it: low under 25 m, high over 50 m, else average. For an unknown depth it takes the average, so give 25–50 m.",
    unit: "m",
    default: null,
    whenEmpty: "Kuzbass mean",
    limits: [0, 4000],
    slider: [0, 100],
    step: 1,
  }),
  gwp: gwpInput(),
  miningFactor: ownGasFactor("Underground mining", "Kuzbass"),
  postFactor: ownGasFactor("Post-mining", "Kuzbass"),
  surfaceFactor: ownGasFactor("Open pit", "as above"),
};

type Values = ValuesOf<typeof inputs>;

const PARTS = {
  undergroundMining: {label: "Underground mining", symbol: "E_um", coal: "underground", own: "miningFactor"},
  undergroundPost: {label: "Post-mining (2)", symbol: "E_up", coal: "underground", own: "postFactor"},
  surfaceMining: {label: "Open pit (3)", symbol: "E_sm", coal: "surface", own: "surfaceFactor"},
} as const;

type Part = keyof typeof PARTS;

function factorOf(part: Part, values: Values, read: Read): number {
  const byClass = part === "surfaceMining" && values.overburden !== null;
  const listed = byClass ? TIER1.of.surfaceMining[gasClass(values.overburden, OVERBURDEN_BOUNDS)] : KUZBASS.of[part];
  return values[PARTS[part].own] ?? read(listed);
}

function massOf(part: Part, values: Values, read: Read): Value {
  const coal = values[PARTS[part].coal];
  if (!coal) return "NO";
  if (part === "undergroundMining" && values.measured) return "IE";
  return gasMass(coal, factorOf(part, values, read), read(GAS.of.density));
}

export const ruMethane = defineModel({
  id: "ru-methane",
  title: "Mine methane by factors (Russia)",
  summary:
    "Post-mining, open-pit and unmeasured underground methane, with the Kuzbass factors, the overburden classes or your own.",
  sources: [SOURCES.tailakov, SOURCES.ipcc],
  inputs,
  outputs: {
    ...emissions("ch4", "co2e"),
    undergroundMining: {label: "Underground mining", unit: "t"},
    undergroundPost: {label: "Underground post-mining", unit: "t"},
    surfaceMining: {label: "Open pit", unit: "t"},
  },
  tables: [KUZBASS, TIER1, GAS, GWP],
  presets: [
    {label: "Kuzbass means", values: {}},
    {label: "A pit by its overburden", values: {surface: 4e6, overburden: 40}},
  ],
  compute(values, read) {
    const undergroundMining = massOf("undergroundMining", values, read);
    const undergroundPost = massOf("undergroundPost", values, read);
    const surfaceMining = massOf("surfaceMining", values, read);
    const ch4 = sum([undergroundMining, undergroundPost, surfaceMining]);
    return {ch4, co2e: equivalent(ch4, "NO", values.gwp), undergroundMining, undergroundPost, surfaceMining};
  },
  notes: ({surface, overburden, surfaceFactor}, {undergroundMining}) => [
    surface > 0 &&
      overburden === null &&
      surfaceFactor === null && {
        code: "basin-mean",
        message:
          "The pit takes 5.5 m³/t, the paper's rough mean for the Kuzbass. Its equation 3 picks the factor by overburden, which gives 0.3–2 m³/t: enter the overburden to follow it.",
      },
    undergroundMining === "IE" && {
      code: "included-elsewhere",
      message: "The gas of underground mining is left out (IE). Add it from the measured streams.",
    },
  ],
  steps(values, results, read) {
    const parts = (Object.keys(PARTS) as Part[])
      .filter((part) => !isKey(results[part]))
      .map((part) => {
        const {label, symbol, coal} = PARTS[part];
        return gasStep(label, symbol, values[coal], factorOf(part, values, read), read(GAS.of.density));
      });
    const how = parts.length ? added(parts.map(({result}) => result)) : "No coal is mined.";
    return [
      ...parts,
      step("Methane emitted", term("CH₄", results.ch4, "t"), how),
      equivalentStep(results.ch4, "NO", values.gwp),
    ];
  },
});
