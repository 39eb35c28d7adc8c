import type {Range} from "../../../model/factor.js";
import {choice, number, share, tonnes, type ValuesOf} from "../../../model/input.js";
import {POLLUTANTS} from "../../../model/model.js";
import {drop} from "../drop.js";
import {haulRoad} from "../haul-road.js";
import {windErosion} from "../wind-erosion.js";

const [DIG, COAL, ROADS, WIND] = ["Stripping", "Coal", "Haul roads", "Weather and piles"];

const measure = (group: string, label: string, unit: string, example: number, slider: Range, most: number, least = 0) =>
  number({group, label, unit, default: example, slider, limits: [least, most], step: slider[1] > 100 ? 1 : 0.1});

const yearly = (group: string, label: string, unit: string, example: number) =>
  number({
    group,
    label,
    unit,
    default: example,
    limits: [0, 1e9],
    slider: [example / 100, example * 20],
    step: "log",
    activity: true,
  });

const control = (label: string, example = 0) => share({label, default: example, group: "Control of each source"});

/** The defaults describe a made-up mine. None is a published typical value. */
export const MINE_INPUTS = {
  size: choice({
    label: "Rank the sources by",
    options: {tsp: POLLUTANTS.tsp, pm10: POLLUTANTS.pm10, pm25: POLLUTANTS.pm25},
    default: "pm10",
  }),
  coal: tonnes({
    label: "Coal a year",
    help: "Sets the loading, hauling and handling of coal. Machine hours, blasts and areas are given separately.",
    default: 4e6,
    slider: [1e5, 5e7],
    activity: true,
  }),
  overburden: tonnes({
    label: "Overburden",
    help: "Moved by truck in a year. Each tonne is loaded, hauled and tipped.",
    default: 2.4e7,
    slider: [1e5, 5e8],
    activity: true,
  }),
  roadControl: share({
    label: "Haul road control",
    help: "Watering that doubles the road's moisture holds back 75 %.",
    default: 75,
  }),

  holes: yearly(DIG, "Holes drilled", "holes", 15000),
  blasts: yearly(DIG, "Blasts", "blasts", 120),
  blastArea: measure(DIG, "Area of a blast", "m²", 4000, [100, 8000], 1e6),
  draglineVolume: yearly(DIG, "Moved by dragline", "m³", 6e6),
  dropHeight: measure(DIG, "Dragline drop height", "m", 8, [1, 30], 200),
  overburdenDozerHours: yearly(DIG, "Dozer hours on overburden", "h", 15000),
  overburdenSilt: measure(DIG, "Overburden silt", "%", 7.5, [1, 20], 100),
  overburdenMoisture: {...drop.inputs.moisture, group: DIG, label: "Overburden moisture", help: undefined},

  coalDozerHours: yearly(COAL, "Dozer hours on coal", "h", 4000),
  coalSilt: measure(COAL, "Coal silt", "%", 7, [1, 20], 100),
  coalMoisture: {
    ...drop.inputs.moisture,
    group: COAL,
    label: "Coal moisture",
    default: 10,
    valid: {...drop.inputs.moisture.valid!, beyond: "The drop equation, used for coal handling, is extrapolated."},
  },
  drops: {
    ...drop.inputs.drops,
    group: COAL,
    default: 4,
    help: "How often each tonne falls after the haul: tipping, transfers, stacking and loading out.",
  },

  coalTrip: measure(ROADS, "Coal round trip", "km", 8, [0.5, 30], 1000),
  overburdenTrip: measure(ROADS, "Overburden round trip", "km", 4, [0.5, 30], 1000),
  payload: measure(ROADS, "Truck payload", "t", 140, [10, 400], 1000, 1),
  emptyWeight: measure(ROADS, "Empty truck", "t", 105, [10, 300], 1000),
  roadSilt: {...haulRoad.inputs.silt, group: ROADS},
  graderDistance: yearly(ROADS, "Distance graded", "km", 40000),
  graderSpeed: measure(ROADS, "Grader speed", "km/h", 10, [2, 25], 100),

  wind: {...drop.inputs.wind, group: WIND},
  wetDays: {...haulRoad.inputs.wetDays, group: WIND, default: 80},
  fastestWind: {...windErosion.inputs.wind, group: WIND, label: "Fastest wind at 10 m", default: 21},
  periods: {...windErosion.inputs.periods, group: WIND, label: "Disturbances a year"},
  pileArea: yearly(WIND, "Surface of coal piles", "ha", 4),
  pileMethod: choice({
    group: WIND,
    label: "Method for coal piles",
    options: {erosion: "Wind erosion of cones (13.2.5)", active: "Active pile, TSP only (11.9)"},
    default: "erosion",
  }),
  bareArea: yearly(WIND, "Disturbed bare ground", "ha", 150),

  drillingControl: control("Drilling"),
  blastingControl: control("Blasting"),
  draglineControl: control("Dragline"),
  overburdenHandlingControl: control("Overburden handling"),
  overburdenDozerControl: control("Dozers on overburden"),
  loadingControl: control("Loading coal"),
  coalDozerControl: control("Dozers on coal"),
  graderControl: control("Graders"),
  coalHandlingControl: control("Coal handling", 50),
  pileControl: control("Coal piles", 50),
  bareGroundControl: control("Bare ground"),
};

export type Mine = ValuesOf<typeof MINE_INPUTS>;
