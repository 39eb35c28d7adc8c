import {caution} from "../../model/caution.js";
import type {Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {flag, optionalNumber, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
import {emissionSentence, inWords, warmingSentence} from "../../model/prose.js";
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
    label: "Underground gas is measured",
    help: "Tick this if you count the gas of underground mining from measurements. It is then left out here, so that it is not counted twice.",
  }),
  surface: tonnes({label: "Surface coal", default: 5e6, activity: true}),
  overburden: optionalNumber({
    label: "Overburden depth",
    help: "The factor for a surface mine is low under 25 m of overburden, average up to 50 m, and high beyond that. If you do not know the depth, the method says to use the average, so enter 25–50 m.",
    unit: "m",
    default: null,
    whenEmpty: "Kuzbass mean",
    limits: [0, 4000],
    slider: [0, 100],
    step: 1,
  }),
  gwp: gwpInput(),
  miningFactor: ownGasFactor("Factor for underground mining", "Kuzbass mean"),
  postFactor: ownGasFactor("Factor for post-mining", "Kuzbass mean"),
  surfaceFactor: ownGasFactor("Factor for surface mining", "published"),
};

type Values = ValuesOf<typeof inputs>;

const PARTS = {
  undergroundMining: {label: "Underground mining", symbol: "E_um", coal: "underground", own: "miningFactor"},
  undergroundPost: {
    label: "Underground post-mining (equation 2)",
    symbol: "E_up",
    coal: "underground",
    own: "postFactor",
  },
  surfaceMining: {label: "Surface mining (equation 3)", symbol: "E_sm", coal: "surface", own: "surfaceFactor"},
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

const basinMean = caution(
  "basin-mean",
  () =>
    "For the surface mine we use 5.5 m³/t, which is a rough mean for the Kuzbass. The method itself chooses a factor of 0.3–2 m³/t from the overburden depth. Enter that depth to follow the method.",
);

const includedElsewhere = caution(
  "included-elsewhere",
  () => "The gas of underground mining is left out here. Add it from your measurements of the gas streams.",
  "measured-gas",
);

const PLACES = {
  undergroundMining: "underground mining",
  undergroundPost: "underground coal after mining",
  surfaceMining: "surface mining",
};

const countedParts = (results: Record<Part, Value>) =>
  (Object.keys(PARTS) as Part[]).filter((part) => !isKey(results[part]));

export const ruMethane = defineModel({
  id: "ru-methane",
  title: "Mine methane by factors (Russia)",
  summary:
    "This estimates the methane that a mine does not measure, with mean factors for the Kuzbass or with your own.",
  sources: [SOURCES.tailakov, SOURCES.ipcc],
  inputs,
  outputs: {
    ...emissions("ch4", "co2e"),
    undergroundMining: {label: "Underground mining", unit: "t"},
    undergroundPost: {label: "Underground post-mining", unit: "t"},
    surfaceMining: {label: "Surface mining", unit: "t"},
  },
  tables: [KUZBASS, TIER1, GAS, GWP],
  presets: [
    {label: "Mean factors for the Kuzbass", values: {}},
    {label: "A surface mine of known depth", values: {surface: 4e6, overburden: 40}},
  ],
  compute(values, read) {
    const undergroundMining = massOf("undergroundMining", values, read);
    const undergroundPost = massOf("undergroundPost", values, read);
    const surfaceMining = massOf("surfaceMining", values, read);
    const ch4 = sum([undergroundMining, undergroundPost, surfaceMining]);
    return {ch4, co2e: equivalent(ch4, "NO", values.gwp), undergroundMining, undergroundPost, surfaceMining};
  },
  notes: ({surface, overburden, surfaceFactor}, {undergroundMining}) => [
    surface > 0 && overburden === null && surfaceFactor === null && basinMean(),
    undergroundMining === "IE" && includedElsewhere(),
  ],
  steps(values, results, read) {
    const parts = countedParts(results).map((part) => {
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
  describe(values, results, read) {
    const factors = countedParts(results).map(
      (part) => `${formatExact(factorOf(part, values, read), "m³/t")} for ${PLACES[part]}`,
    );
    return [
      "We estimated methane with the Russian method for coal mines, as described by Tailakov et al. (2023).",
      `It multiplies coal production by emission factors and by a methane density of ${formatExact(read(GAS.of.density), "kg/m³")}.`,
      `The calculation covered ${formatExact(values.underground, "t")} of coal mined underground and ${formatExact(values.surface, "t")} mined at the surface.`,
      factors.length > 0 && `We used ${inWords(factors)}.`,
      results.undergroundMining === "IE" &&
        "The gas of underground mining was measured separately, and is not included.",
      emissionSentence({ch4: results.ch4}),
      warmingSentence(results.co2e, values.gwp),
    ];
  },
});
