import type {Inputs, Values, ValuesOf} from "../../../model/input.js";
import type {Model, Results} from "../../../model/model.js";
import {defaultsOf} from "../../../model/scenario.js";
import {drop} from "../drop.js";
import {haulRoad} from "../haul-road.js";
import {mineOperations} from "./operations.js";
import type {Mine} from "./surface-mine-inputs.js";
import {windErosion} from "../wind-erosion.js";

/** A source of dust as a run of one method, before any control. */
export interface Run {
  readonly model: Model;
  readonly values: Values;
}

interface MineSource {
  readonly label: string;
  readonly control: Extract<keyof Mine, `${string}Control`>;
  /** The input without which the mine has no such source. */
  readonly activity: keyof Mine;
  readonly run: (mine: Mine) => Run;
}

function runner<I extends Inputs, R extends Results>(model: Model<I, R>) {
  const defaults = defaultsOf(model.inputs);
  return (values: Partial<ValuesOf<I>>): Run => ({model, values: {...defaults, ...values}});
}

const operate = runner(mineOperations);
const handle = runner(drop);
const drive = runner(haulRoad);
const erode = runner(windErosion);

/** Trucks go out full and come back empty. */
export const meanTruckWeight = ({emptyWeight, payload}: Mine) => emptyWeight + payload / 2;

const haul = (mine: Mine, tonnage: number, trip: number) =>
  drive({
    silt: mine.roadSilt,
    weight: meanTruckWeight(mine),
    distance: (tonnage / mine.payload) * trip,
    wetDays: mine.wetDays,
  });

const exposure = ({fastestWind, periods}: Mine, hectares: number) => ({
  wind: fastestWind,
  periods,
  area: hectares * 1e4,
});

const source = (
  label: string,
  activity: keyof Mine,
  control: MineSource["control"],
  run: MineSource["run"],
): MineSource => ({label, activity, control, run});

export const MINE_SOURCES = {
  drilling: source("Drilling", "holes", "drillingControl", ({holes}) => operate({operation: "drilling", holes})),
  blasting: source("Blasting", "blasts", "blastingControl", ({blasts, blastArea}) =>
    operate({operation: "blasting", blasts, blastArea}),
  ),
  dragline: source("Dragline", "draglineVolume", "draglineControl", (mine) =>
    operate({
      operation: "dragline",
      volume: mine.draglineVolume,
      dropHeight: mine.dropHeight,
      moisture: mine.overburdenMoisture,
    }),
  ),
  overburdenHandling: source("Overburden handling", "overburden", "overburdenHandlingControl", (mine) =>
    handle({tonnage: mine.overburden, drops: 2, wind: mine.wind, moisture: mine.overburdenMoisture}),
  ),
  overburdenHaul: source("Hauling overburden", "overburden", "roadControl", (mine) =>
    haul(mine, mine.overburden, mine.overburdenTrip),
  ),
  overburdenDozer: source("Bulldozers on overburden", "overburdenDozerHours", "overburdenDozerControl", (mine) =>
    operate({
      operation: "overburdenDozer",
      hours: mine.overburdenDozerHours,
      silt: mine.overburdenSilt,
      moisture: mine.overburdenMoisture,
    }),
  ),
  loading: source("Loading coal", "coal", "loadingControl", (mine) =>
    operate({operation: "loading", tonnage: mine.coal, moisture: mine.coalMoisture}),
  ),
  coalHaul: source("Hauling coal", "coal", "roadControl", (mine) => haul(mine, mine.coal, mine.coalTrip)),
  coalDozer: source("Bulldozers on coal", "coalDozerHours", "coalDozerControl", (mine) =>
    operate({operation: "coalDozer", hours: mine.coalDozerHours, silt: mine.coalSilt, moisture: mine.coalMoisture}),
  ),
  grader: source("Road graders", "graderDistance", "graderControl", (mine) =>
    operate({operation: "grader", distance: mine.graderDistance, speed: mine.graderSpeed}),
  ),
  coalHandling: source("Coal handling", "coal", "coalHandlingControl", (mine) =>
    handle({tonnage: mine.coal, drops: mine.drops, wind: mine.wind, moisture: mine.coalMoisture}),
  ),
  piles: source("Coal piles", "pileArea", "pileControl", (mine) =>
    mine.pileMethod === "active"
      ? operate({operation: "pile", pileArea: mine.pileArea, hours: 8760, wind: mine.wind})
      : erode({...exposure(mine, mine.pileArea), shape: "a", material: "coal"}),
  ),
  bareGround: source("Bare ground", "bareArea", "bareGroundControl", (mine) =>
    erode({...exposure(mine, mine.bareArea), shape: "flat", material: "overburden"}),
  ),
};

export type SourceName = keyof typeof MINE_SOURCES;

export const SOURCE_NAMES = Object.keys(MINE_SOURCES) as SourceName[];
