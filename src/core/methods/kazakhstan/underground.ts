import {caution, type Note} from "../../model/caution.js";
import {published, type Read} from "../../model/factor.js";
import {formatExact, formatPercent, significant} from "../../model/format.js";
import {kept} from "../../model/lists.js";
import {defineModel, emissions} from "../../model/model.js";
import {capitalised, emissionSentence, inWords, warmingSentence} from "../../model/prose.js";
import {problemWith} from "../../model/scenario.js";
import {SOURCES} from "../../model/sources.js";
import {added, math, step, term, type Step} from "../../model/steps.js";
import {isKey} from "../../model/value.js";
import {KZ_DENSITY, KZ_MINES, KZ_MINING, KZ_STORAGE} from "../basins/karaganda.js";
import {equivalentStep, GAS, gasStep, GWP} from "../ipcc/gas.js";
import {METHANE_INPUTS} from "../ipcc/methane-balance.js";
import {
  drainage,
  factorOf,
  KZ_INPUTS,
  kzBalance,
  massOf,
  miningFactor,
  PARTS,
  releasedVolume,
  type KzResults,
  type KzValues,
  type Part,
} from "./balance.js";

const MOST_CAPTURED = METHANE_INPUTS.capture.valid!.range[1];

const tooMuchCaptured = caution(
  "outside-validity",
  ({percent}: {percent: number}) =>
    `Here ${formatPercent(percent)} of the mining gas is flared or used, but the European EMEP/EEA guidebook reports no drainage system that captures more than ${formatPercent(MOST_CAPTURED)}. The rest normally leaves in the ventilation air, where it is too dilute to burn.`,
  "captured-share",
);

const nothingStored = caution(
  "not-estimated",
  () =>
    "The gas that the coal releases after mining is not estimated, and the totals leave it out. To include it, enter the amount of coal stored.",
  "stored-coal",
);

/** `parts` holds the parts' names, with spaces between them. */
const noFactor = caution(
  "not-estimated",
  ({parts}: {parts: string}) => {
    const names = parts.split(" ").map((part) => PARTS[part as Part].name);
    return `The regulation has no factor for ${inWords(names, "or")}. That gas is not estimated, and the totals leave it out unless you enter your own factor.`;
  },
  "no-factor",
);

const regulationDensity = caution(
  "regulation-density",
  () =>
    "The regulation says that its gas densities are for 20 °C, but they are the values for 0 °C, which are 7 % higher. We use them as printed.",
);

function notes(values: KzValues, _: KzResults, read: Read): (Note | false)[] {
  const isMissing = (part: Part) => values[PARTS[part].coal] > 0 && massOf(part, values, read) === "NE";
  const missing = (Object.keys(PARTS) as Part[]).filter(isMissing);
  const drained = values.flaredVolume + values.usedVolume;
  const percent = drained === 0 ? 0 : (100 * drained) / releasedVolume(values, read);
  return [
    percent > MOST_CAPTURED && tooMuchCaptured({percent: significant(percent)}),
    values.coal > 0 && values.stored === 0 && nothingStored(),
    missing.length > 0 && noFactor({parts: missing.join(" ")}),
    regulationDensity(),
  ];
}

function partStep(part: Part, values: KzValues, read: Read): Step | false {
  const {name, equation, symbol, coal, gas} = PARTS[part];
  if (values[coal] === 0) return false;
  const title = `${capitalised(name)} (equation ${equation})`;
  const factor = factorOf(part, values, read);
  if (factor === null) return step(title, term(symbol, "NE"), "The regulation has no factor, and you gave none.");
  return gasStep(title, symbol, values[coal], factor, read(KZ_DENSITY.of[gas]));
}

const knownResults = (steps: readonly Step[]) => steps.map(({result}) => result).filter(({value}) => !isKey(value));

function steps(values: KzValues, {ch4, co2}: KzResults, read: Read): Step[] {
  const ofMethane = kept([partStep("mining", values, read), partStep("storage", values, read)]);
  const ofCo2 = kept([partStep("miningCo2", values, read), partStep("storageCo2", values, read)]);
  const {recovered, unburnt, flareCo2} = drainage(values, read);
  const Vf = term("V_f", values.flaredVolume, "thousand m³");
  const Vu = term("V_u", values.usedVolume, "thousand m³");
  const R = term("R", recovered, "t");
  const U = term("U", unburnt, "t");
  const F = term("C_f", flareCo2, "t");
  const burns = read(GAS.of.flareEfficiency);
  const sent = math`${Vf} × ${read(KZ_DENSITY.of.flare)}`;
  const released = added(knownResults(ofMethane));
  const emitted = recovered > 0 ? math`${released} − ${R} + ${U}` : released;
  const flares = flareCo2 > 0;
  return kept([
    ...ofMethane,
    recovered > 0 && step("Methane flared or used", R, math`(${Vf} + ${Vu}) × ${read(KZ_DENSITY.of.ch4)}`),
    flares && step("Methane that the flare fails to burn (equation 7)", U, math`(1 − ${burns}) × ${sent}`),
    flares && step("CO₂ from the flare (equation 7)", F, math`${burns} × ${sent} × ${read(GAS.of.co2PerCh4)}`),
    !isKey(ch4) && step("Methane emitted", term("CH₄", ch4, "t"), emitted),
    ...ofCo2,
    !isKey(co2) && step("CO₂ emitted", term("CO₂", co2, "t"), added(kept([...knownResults(ofCo2), flares && F]))),
    equivalentStep(ch4, co2, values.gwp),
  ]);
}

function factorOrigin({mine, level, miningFactor}: KzValues): string {
  if (miningFactor !== null) return "our own factor";
  return `the ${level} factor for the ${mine === "karaganda" ? "Karaganda basin" : `${KZ_MINES[mine]} mine`}`;
}

function describe(values: KzValues, {ch4, co2, co2e, undergroundPost}: KzResults, read: Read): (string | false)[] {
  const drained = values.flaredVolume + values.usedVolume;
  return [
    "We estimated the emission with Kazakhstan's guidelines for underground coal mines (Order 280-ө of 2010).",
    `They multiply coal production by an emission factor and by a methane density of ${formatExact(read(KZ_DENSITY.of.ch4), "kg/m³")}.`,
    `We applied ${factorOrigin(values)}, ${formatExact(miningFactor(values, read), "m³/t")}, to ${formatExact(values.coal, "t")} of coal.`,
    isKey(undergroundPost)
      ? "Methane released after mining is not included."
      : `We added the methane from ${formatExact(values.stored, "t")} of stored coal.`,
    drained > 0
      ? `We allowed for ${formatExact(drained, "thousand m³")} of methane that was flared or used.`
      : "We assumed that no methane was flared or used.",
    emissionSentence({ch4, co2}),
    warmingSentence(co2e, values.gwp),
  ];
}

export const kzUnderground = defineModel({
  id: "kz-underground",
  title: "Underground mines in Kazakhstan",
  summary:
    "This follows Kazakhstan's regulation for methane and CO₂, which has factors for the mines of the Karaganda basin.",
  sources: [SOURCES.kazakhstan],
  inputs: KZ_INPUTS,
  outputs: {
    ...emissions("ch4", "co2", "co2e"),
    undergroundMining: {label: "Methane released by mining", unit: "t"},
    undergroundPost: {label: "Methane from stored coal", unit: "t"},
    miningCo2: {label: "CO₂ from mining", unit: "t"},
    storageCo2: {label: "CO₂ from stored coal", unit: "t"},
    recovered: {label: "Methane flared or used", unit: "t"},
  },
  tables: [KZ_MINING, KZ_STORAGE, KZ_DENSITY, GAS, GWP],
  presets: [
    {label: "An average mine in the basin", values: {}},
    {label: "Kuzembaev, with storage", values: {mine: "kuzembaev", coal: 1.5e6, stored: 1.5e6}},
    {label: "Shakhtinskaya, with a flare", values: {mine: "shakhtinskaya", flaredVolume: 10_000}},
  ],
  conflicts(values) {
    const released = releasedVolume(values, published);
    if (values.flaredVolume + values.usedVolume <= released * (1 + 1e-12)) return [];
    const reason = `together cannot be more than the ${formatExact(released)} thousand m³ that mining releases`;
    const problem = problemWith(KZ_INPUTS, ["flaredVolume", "usedVolume"], reason);
    return [{...problem, inputs: ["coal", "mine", "level", "miningFactor", ...problem.inputs]}];
  },
  compute: kzBalance,
  notes,
  steps,
  describe,
});
