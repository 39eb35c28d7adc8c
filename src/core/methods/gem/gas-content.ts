import {choice} from "../../model/input.js";
import {defineModel, emissions} from "../../model/model.js";
import {coalMined, emissionSentence, warmingSentence} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {added, math, step, term} from "../../model/steps.js";
import {equivalentStep, GAS, GWP} from "../ipcc/gas.js";
import {METHANE_INPUTS} from "../ipcc/methane-balance.js";
import {contentMethane, ISOTHERMS, RELEASE, seamContent} from "./content.js";

const {underground, depth, surface, overburden, gwp} = METHANE_INPUTS;

const METHODS = [
  {method: "underground", by: "depth", place: "underground", mark: "u"},
  {method: "surface", by: "overburden", place: "at the surface", mark: "s"},
] as const;

const RANKS = {
  anthracite: "anthracite",
  bituminous: "bituminous coal",
  subbituminous: "sub-bituminous coal and lignite",
};

export const gasContent = defineModel({
  id: "gas-content",
  title: "Methane from gas content (Global Coal Mine Tracker)",
  summary:
    "This estimates the gas in a seam from its depth and the type of coal, and adds the gas from the seams around it.",
  sources: [SOURCES.gem],
  inputs: {
    underground,
    depth: {...depth, help: "Deeper seams hold more gas, but the increase slows down with depth."},
    surface,
    overburden: {...overburden, help: "Overburden is the rock and soil above the coal in a surface mine."},
    rank: choice({
      label: "Type of coal",
      options: {anthracite: "Anthracite", bituminous: "Bituminous", subbituminous: "Sub-bituminous or lignite"},
      default: "bituminous",
    }),
    gwp,
  },
  outputs: {
    ...emissions("ch4", "co2e"),
    undergroundMining: {label: "Underground mining", unit: "t"},
    surfaceMining: {label: "Surface mining", unit: "t"},
  },
  tables: [ISOTHERMS, RELEASE, GAS, GWP],
  ownError:
    "For a typical US mine, this estimate and the mine's own report differ by a factor of more than two. The estimate is more often too high than too low.",
  presets: [
    {label: "A deep mine and a pit", values: {}},
    {label: "Deep anthracite mine", values: {underground: 1e6, depth: 700, rank: "anthracite"}},
    {label: "Surface lignite mine", values: {surface: 2e7, overburden: 50, rank: "subbituminous"}},
  ],
  compute(values, read) {
    const undergroundMining = contentMethane("underground", values.underground, values.rank, values.depth, read);
    const surfaceMining = contentMethane("surface", values.surface, values.rank, values.overburden, read);
    const ch4 = undergroundMining + surfaceMining;
    return {ch4, co2e: ch4 * values.gwp, undergroundMining, surfaceMining};
  },
  steps(values, results, read) {
    const {most, half} = ISOTHERMS.of[values.rank];
    const parts = METHODS.filter(({method}) => values[method] > 0).map(({method, by, place, mark}) => {
      const h = term("h", values[by], "m");
      const G = term(`G_${mark}`, seamContent(values.rank, values[by], read), "m³/t");
      const Q = term("Q", values[method], "t");
      const k = term("k", read(RELEASE.of[method]));
      return [
        step(
          `Gas content ${place}`,
          G,
          math`${term("V", read(most), "m³/t")} × ${h} / (${term("L", read(half), "m")} + ${h})`,
        ),
        step(
          `Methane ${place}`,
          term(`E_${mark}`, results[`${method}Mining`], "t"),
          math`${Q} × ${G} × ${k} × ${term("ρ", read(GAS.of.density), "kg/m³")} / 1000`,
          "The factor k adds the gas from the coal that is left in place around the mined seam.",
        ),
      ] as const;
    });
    const total = parts.length ? added(parts.map(([, {result}]) => result)) : "No coal is mined.";
    return [
      ...parts.flat(),
      step("Methane emitted", term("CH₄", results.ch4, "t"), total),
      equivalentStep(results.ch4, "NO", values.gwp),
    ];
  },
  describe: (values, {ch4, co2e}, read) => [
    "We estimated methane from the gas content of the coal, following Global Energy Monitor's Global Coal Mine Tracker.",
    `The gas content rises with depth along a curve for ${RANKS[values.rank]}, which we fitted to the tracker's estimates.`,
    `We multiplied it by ${read(RELEASE.of.underground)} underground and by ${read(RELEASE.of.surface)} at the surface, to include the surrounding seams.`,
    `The calculation covered ${coalMined(values)}.`,
    emissionSentence({ch4}),
    warmingSentence(co2e, values.gwp),
  ],
});
