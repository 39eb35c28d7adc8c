import {DOWNWIND} from "./downwind.js";
import {PILES} from "./piles.js";
import {SITE_DUST} from "./site-dust.js";
import {NATIONAL} from "./national.js";
import {METHANE} from "./methane.js";
import {FUEL_AND_COSTS} from "./fuel-and-costs.js";

/** Each model's exercises, by its id. Stored progress and teachers' links go by their order, so new ones come last. */
export const EXERCISES = {...PILES, ...SITE_DUST, ...NATIONAL, ...METHANE, ...FUEL_AND_COSTS, ...DOWNWIND};
