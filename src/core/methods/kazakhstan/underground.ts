import type {Read} from "../../model/factor.js";
import {formatExact, formatPercent} from "../../model/format.js";
import {choice, number, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {added, math, step, term, type Step} from "../../model/steps.js";
import {isKey, sum, type Value} from "../../model/value.js";
import {equivalent, equivalentStep, GAS, gasMass, gasStep, GWP, gwpInput, ownGasFactor} from "../ipcc/gas.js";
import {METHANE_INPUTS} from "../ipcc/methane-balance.js";
import {KZ_DENSITY, KZ_MINES, KZ_MINING, KZ_STORAGE} from "../basins/karaganda.js";

const drained = (label: string) =>
  number({
    label,
    help: "Pure methane, in thousands of cubic metres.",
    unit: "1000 m³",
    default: 0,
    limits: [0, 1e11],
    slider: [0, 10_000],
    step: 100,
    group: "Drained methane",
  });

const inputs = {
  mine: choice({label: "Mine", options: KZ_MINES, default: "karaganda"}),
  coal: tonnes({label: "Coal mined", activity: true}),
  stored: tonnes({
    label: "Coal stored",
    help: "Left at none, the gas that mined coal gives off afterwards is not estimated.",
    default: 0,
    activity: true,
  }),
  level: choice({
    label: "Column of the tables",
    help: "The regulation asks for the default unless the mine's own data support an end of the range.",
    options: {low: "Low", default: "Default", high: "High"},
    default: "default",
    advanced: true,
  }),
  flaredVolume: drained("Flared"),
  usedVolume: drained("Used as fuel"),
  miningFactor: ownGasFactor("CH₄, mining", "Table 2"),
  storageFactor: ownGasFactor("CH₄, storage", "Table 3"),
  miningCo2Factor: ownGasFactor("CO₂, mining", "no data"),
  storageCo2Factor: ownGasFactor("CO₂, storage", "no data"),
  gwp: {...gwpInput("SAR"), advanced: true},
};

type Values = ValuesOf<typeof inputs>;

const miningFactor = (values: Values, read: Read) =>
  values.miningFactor ?? read(KZ_MINING.of[values.mine][values.level]);

/** Equations 1, 3, 4 and 6 have one form. Mined coal always gives off gas afterwards, so without a stored tonnage that is NE. */
function parts(values: Values, read: Read) {
  const listed = KZ_STORAGE.of[values.mine][values.level];
  const part = (title: string, symbol: string, coal: number, factor: () => number | null, gas: "ch4" | "co2") => {
    const EF = coal ? factor() : null;
    const density = EF === null ? 0 : read(KZ_DENSITY.of[gas]);
    const mass: Value = EF !== null ? gasMass(coal, EF, density) : coal || values.coal ? "NE" : "NO";
    return {title, symbol, coal, EF, density, mass};
  };
  const {coal, stored} = values;
  const storage = () => values.storageFactor ?? (isKey(listed) ? null : read(listed));
  return {
    mining: part("Methane from mining (1)", "E_m", coal, () => miningFactor(values, read), "ch4"),
    storage: part("Methane from stored coal (4)", "E_s", stored, storage, "ch4"),
    miningCo2: part("CO₂ from mining (3)", "C_m", coal, () => values.miningCo2Factor, "co2"),
    storageCo2: part("CO₂ from stored coal (6)", "C_s", stored, () => values.storageCo2Factor, "co2"),
  };
}

/** Equation 7, and the methane that drainage keeps from the vents (section 7). */
function drainage({flaredVolume, usedVolume}: Values, read: Read) {
  const sent = flaredVolume && flaredVolume * read(KZ_DENSITY.of.flare);
  const burnt = sent && sent * read(GAS.of.flareEfficiency);
  return {
    recovered: (flaredVolume + usedVolume) * read(KZ_DENSITY.of.ch4),
    unburnt: sent - burnt,
    flareCo2: burnt && burnt * read(GAS.of.co2PerCh4),
  };
}

export const kzUnderground = defineModel({
  id: "kz-underground",
  title: "Underground mines in Kazakhstan",
  summary: "Methane and CO₂ by order 280-ө, with factors for the Karaganda basin's mines.",
  sources: [SOURCES.kazakhstan],
  inputs,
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
    {label: "The basin's mean", values: {}},
    {label: "Kuzembaev, with storage", values: {mine: "kuzembaev", coal: 1.5e6, stored: 1.5e6}},
    {label: "Shakhtinskaya, with a flare", values: {mine: "shakhtinskaya", flaredVolume: 10_000}},
  ],
  conflicts(values) {
    const released = (values.coal * miningFactor(values, ({value}) => value)) / 1000;
    if (values.flaredVolume + values.usedVolume <= released * (1 + 1e-12)) return [];
    const message = `flaredVolume and usedVolume together cannot pass the ${formatExact(released)} thousand m³ that mining releases.`;
    return [{inputs: ["coal", "mine", "level", "miningFactor", "flaredVolume", "usedVolume"], message}];
  },
  compute(values, read) {
    const {mining, storage, miningCo2, storageCo2} = parts(values, read);
    const {recovered, unburnt, flareCo2} = drainage(values, read);
    const vented = isKey(mining.mass) ? mining.mass : Math.max(0, mining.mass - recovered) + unburnt;
    const ch4 = sum([vented, storage.mass]);
    const co2 = sum([miningCo2.mass, storageCo2.mass, flareCo2 || "NO"]);
    const co2e = equivalent(ch4, co2, values.gwp);
    return {
      ch4,
      co2,
      co2e,
      undergroundMining: mining.mass,
      undergroundPost: storage.mass,
      miningCo2: miningCo2.mass,
      storageCo2: storageCo2.mass,
      recovered,
    };
  },
  notes(values, _, read) {
    const missing = Object.values(parts(values, read)).filter(({mass, coal}) => mass === "NE" && coal > 0);
    const drained = values.flaredVolume + values.usedVolume;
    const share = drained && (100 * drained) / ((values.coal * miningFactor(values, read)) / 1000);
    const {range, beyond} = METHANE_INPUTS.capture.valid!;
    return [
      share > range[1] && {
        code: "outside-validity",
        message: `${formatPercent(share)} of the mining gas is flared or used, which is over ${range[1]} %. ${beyond} The rest leaves in ventilation air, too dilute to burn.`,
      },
      values.coal > 0 &&
        !values.stored && {
          code: "not-estimated",
          message:
            "No stored coal is entered, so the gas that the coal gives off after mining is not estimated (NE) and is in no total.",
        },
      missing.length > 0 && {
        code: "not-estimated",
        message: `The tables have no data for: ${missing.map(({title}) => title).join("; ")}. That is not estimated (NE) and is in no total, unless you give your own factor.`,
      },
      {
        code: "regulation-density",
        message: "The regulation's densities are the 0 °C values, 7 % above the 20 °C values that it says they are.",
      },
    ];
  },
  steps(values, {ch4, co2}, read) {
    const [mining, storage, miningCo2, storageCo2] = Object.values(parts(values, read)).map(
      ({title, symbol, coal, EF, density, mass}): Step[] => {
        if (!coal) return [];
        if (EF !== null) return [gasStep(title, symbol, coal, EF, density)];
        return [step(title, term(symbol, mass), "The table has no data, and no factor was given.")];
      },
    ) as [Step[], Step[], Step[], Step[]];
    const {recovered, unburnt, flareCo2} = drainage(values, read);
    const Vf = term("V_f", values.flaredVolume, "thousand m³");
    const Vu = term("V_u", values.usedVolume, "thousand m³");
    const R = term("R", recovered, "t");
    const U = term("U", unburnt, "t");
    const F = term("C_f", flareCo2, "t");
    const burns = read(GAS.of.flareEfficiency);
    const sent = math`${Vf} × ${read(KZ_DENSITY.of.flare)}`;
    const flare = flareCo2
      ? [
          step("Methane left unburnt (7)", U, math`(1 − ${burns}) × ${sent}`),
          step("CO₂ from the flare (7)", F, math`${burns} × ${sent} × ${read(GAS.of.co2PerCh4)}`),
        ]
      : [];
    const known = (steps: Step[]) => steps.map(({result}) => result).filter(({value}) => !isKey(value));
    const methane = added(known([...mining, ...storage]));
    const total = (title: string, symbol: string, value: Value, formula: typeof methane) =>
      isKey(value) ? [] : [step(title, term(symbol, value, "t"), formula)];
    return [
      ...mining,
      ...storage,
      ...(recovered
        ? [step("Methane kept from the vents", R, math`(${Vf} + ${Vu}) × ${read(KZ_DENSITY.of.ch4)}`)]
        : []),
      ...flare,
      ...total("Methane emitted", "CH₄", ch4, recovered ? math`${methane} − ${R} + ${U}` : methane),
      ...miningCo2,
      ...storageCo2,
      ...total("CO₂ emitted", "CO₂", co2, added([...known([...miningCo2, ...storageCo2]), ...(flareCo2 ? [F] : [])])),
      equivalentStep(ch4, co2, values.gwp),
    ];
  },
});
