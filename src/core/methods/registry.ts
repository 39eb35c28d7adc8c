import {quote} from "../model/input.js";
import {closedMine} from "./ipcc/closed-mine.js";
import {downwind} from "./screen3/downwind.js";
import {drop} from "./ap42/drop.js";
import {emepCoalTier1} from "./emep/coal-tier1.js";
import {emepCoalTier2} from "./emep/coal-tier2.js";
import {emepQuarry} from "./emep/quarry.js";
import {stationaryCombustion, transportFuel} from "./russia/fuel.js";
import {gasContent} from "./gem/gas-content.js";
import {haulRoad} from "./ap42/haul-road.js";
import {kzUnderground} from "./kazakhstan/underground.js";
import {measureCost} from "./cost/measure-cost.js";
import {methane} from "./ipcc/methane.js";
import {mineOperations} from "./ap42/mining/operations.js";
import {pileFines, pilePlume} from "./pile/field.js";
import {pileYear} from "./pile/year.js";
import {pile} from "./pile/erosion.js";
import {ruMethane} from "./russia/methane.js";
import {surfaceMine} from "./ap42/mining/surface-mine.js";
import {ventedGas} from "./russia/vented-gas.js";
import {windErosion} from "./ap42/wind-erosion.js";
import type {Model} from "../model/model.js";
import {InputError} from "../model/scenario.js";

/** Every declared model, under the heading that lists show. A page that needs only one imports that one. */
export const FAMILIES: Readonly<Record<string, readonly Model[]>> = {
  "Coal piles": [pile, pileYear, pilePlume, pileFines],
  "Site dust (AP-42)": [drop, windErosion, mineOperations, haulRoad, surfaceMine],
  "Dust downwind": [downwind],
  "National dust and NMVOC (EMEP)": [emepCoalTier1, emepCoalTier2, emepQuarry],
  Methane: [methane, gasContent, kzUnderground, ventedGas, ruMethane, closedMine],
  "Fuel and costs": [transportFuel, stationaryCombustion, measureCost],
};

export const MODELS: readonly Model[] = Object.values(FAMILIES).flat();

export function findModel(id: string): Model {
  const model = MODELS.find((candidate) => candidate.id === id);
  if (model) return model;
  const known = MODELS.map((candidate) => candidate.id).join(", ");
  throw new InputError([{inputs: ["model"], message: `${quote(id)} is not a model. The models are ${known}.`}]);
}
