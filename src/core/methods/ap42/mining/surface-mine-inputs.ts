import type {Range} from "../../../model/factor.js";
import {choice, number, share, tonnes, type ValuesOf} from "../../../model/input.js";
import {POLLUTANTS} from "../../../model/model.js";
import {drop} from "../drop.js";
import {haulRoad} from "../haul-road.js";
import {windErosion} from "../wind-erosion.js";

const DIG = "Removing the overburden";
const COAL = "Coal";
const ROADS = "Haul roads";
const WIND = "Weather and piles";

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

const SILT = "Silt is the share of the material that is finer than 75 µm.";

const control = (label: string, example = 0) => share({label, default: example, group: "Dust control at each source"});

/** The defaults describe a made-up mine. None is a published typical value. */
export const MINE_INPUTS = {
  size: choice({
    label: "Size of dust",
    help: "TSP (total suspended particles) is all the dust in the air. PM10 is the part smaller than 10 µm, and PM2.5 is the part smaller than 2.5 µm.",
    options: {tsp: POLLUTANTS.tsp, pm10: POLLUTANTS.pm10, pm25: POLLUTANTS.pm25},
    default: "pm10",
  }),
  coal: tonnes({
    label: "Coal per year",
    short: "Coal",
    help: "This changes the dust from loading, hauling and handling coal. Machine hours, blasts and areas have their own inputs.",
    default: 4e6,
    slider: [1e5, 5e7],
    activity: true,
  }),
  overburden: tonnes({
    label: "Overburden per year",
    short: "Overburden",
    help: "Overburden is the rock and soil above the coal. Trucks carry this amount away each year.",
    default: 2.4e7,
    slider: [1e5, 5e8],
    activity: true,
  }),
  roadControl: share({
    label: "Road dust control",
    short: "Roads",
    help: "The share of the road dust that is removed. Watering that doubles the road's moisture removes 75 %.",
    default: 75,
  }),

  holes: yearly(DIG, "Holes drilled", "holes", 15000),
  blasts: yearly(DIG, "Blasts", "blasts", 120),
  blastArea: measure(DIG, "Area of a blast", "m²", 4000, [100, 8000], 1e6),
  draglineVolume: yearly(DIG, "Volume moved by dragline", "m³", 6e6),
  dropHeight: measure(DIG, "Dragline drop height", "m", 8, [1, 30], 200),
  overburdenDozerHours: yearly(DIG, "Bulldozer hours on overburden", "h", 15000),
  overburdenSilt: {...measure(DIG, "Silt in the overburden", "%", 7.5, [1, 20], 100), help: SILT},
  overburdenMoisture: {...drop.inputs.moisture, group: DIG, label: "Overburden moisture", help: undefined},

  coalDozerHours: yearly(COAL, "Bulldozer hours on coal", "h", 4000),
  coalSilt: {...measure(COAL, "Silt in the coal", "%", 7, [1, 20], 100), help: SILT},
  coalMoisture: {
    ...drop.inputs.moisture,
    group: COAL,
    label: "Coal moisture",
    default: 10,
    valid: {...drop.inputs.moisture.valid!, beyond: "This makes the dust from coal handling less certain."},
  },
  drops: {
    ...drop.inputs.drops,
    group: COAL,
    default: 4,
    help: "The number of times that the coal falls after the trucks bring it in, for example onto a conveyor, a pile or a train.",
  },

  coalTrip: measure(ROADS, "Round trip of a coal truck", "km", 8, [0.5, 30], 1000),
  overburdenTrip: measure(ROADS, "Round trip of an overburden truck", "km", 4, [0.5, 30], 1000),
  payload: measure(ROADS, "Load of one truck", "t", 140, [10, 400], 1000, 1),
  emptyWeight: measure(ROADS, "Weight of an empty truck", "t", 105, [10, 300], 1000),
  roadSilt: {...haulRoad.inputs.silt, group: ROADS},
  graderDistance: yearly(ROADS, "Distance driven by road graders", "km", 40000),
  graderSpeed: measure(ROADS, "Grader speed", "km/h", 10, [2, 25], 100),

  wind: {...drop.inputs.wind, group: WIND, label: "Mean wind speed"},
  wetDays: {...haulRoad.inputs.wetDays, group: WIND, default: 80},
  fastestWind: {...windErosion.inputs.wind, group: WIND, label: "Fastest wind at 10 m", default: 21},
  periods: {...windErosion.inputs.periods, group: WIND, label: "Disturbances per year"},
  pileArea: yearly(WIND, "Surface of coal piles", "ha", 4),
  pileMethod: choice({
    group: WIND,
    label: "Method for coal piles",
    options: {erosion: "Wind erosion of cone-shaped piles", active: "Pile in use (total dust only)"},
    default: "erosion",
  }),
  bareArea: yearly(WIND, "Disturbed bare ground", "ha", 150),

  drillingControl: control("Drilling"),
  blastingControl: control("Blasting"),
  draglineControl: control("Dragline"),
  overburdenHandlingControl: control("Overburden handling"),
  overburdenDozerControl: control("Bulldozers on overburden"),
  loadingControl: control("Loading coal"),
  coalDozerControl: control("Bulldozers on coal"),
  graderControl: control("Road graders"),
  coalHandlingControl: control("Coal handling", 50),
  pileControl: control("Coal piles", 50),
  bareGroundControl: control("Bare ground"),
};

export type Mine = ValuesOf<typeof MINE_INPUTS>;
