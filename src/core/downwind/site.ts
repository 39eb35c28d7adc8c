// The inputs of the page "Air nearby". Its two views share the source and the limit.
import {AIR_INPUTS} from "../air/inputs.js";
import {DOWNWIND_INPUTS} from "../methods/screen3/inputs.js";
import {LIMITS} from "../methods/screen3/limits.js";
import {choice, number, onlyWhere, optionalNumber, text, type ValuesOf} from "../model/input.js";
import type {Form, Problem} from "../model/scenario.js";
import {shortened} from "../model/text.js";
import {FILE_INPUTS} from "../wind/file-name.js";
import {isModelled, readSource} from "./source-inputs.js";

type Given = Readonly<Record<string, unknown>>;

const inYear = ({view}: Given) => view === "year";
const inHour = ({view}: Given) => view === "hour";
export const usesFile = (given: Given) => inYear(given) && given.climate === "file";
const isUnnamed = ({source}: Given) => source !== "mine";
const hasOwnSides = (given: Given) => inHour(given) || !given.source;

const {rate, wind, distance, stability, background, abatement, limit, conversion, height, length, width} =
  DOWNWIND_INPUTS;
const {timing, latitude, longitude, utcOffset, sensorHeight} = AIR_INPUTS;

const SHARED_INPUTS = {
  view: choice({
    label: "Time",
    help: "Air quality limits are for days and years. The view of one hour shows a single plume, in the weather that you choose.",
    options: {year: "A whole year", hour: "One hour"},
    default: "hour",
  }),
  source: choice({
    label: "Source",
    options: {
      pile: "A coal pile (stockyard)",
      drop: "Coal handling",
      "surface-mine": "A surface mine",
      mine: "A real mine",
      "": "My own dust rate",
    },
    default: "",
  }),
  rate: {...rate, short: "Rate", applies: ({source}: Given) => !source},
  background: {...background, short: "Background", applies: isUnnamed},
  abatement: {
    ...abatement,
    help: "The share of the dust that new control measures remove, beyond any that the source already has.",
  },
  limit: {...limit, short: "Limit", applies: isUnnamed},
  height,
  length: {
    ...length,
    help: "The size of the source from north to south, or along the wind of one hour. For a point, enter 0 as the length and the width.",
    applies: hasOwnSides,
  },
  width: {...width, help: "The size of the source at right angles to its length.", applies: hasOwnSides},
  hours: number({
    label: "Working hours",
    help: "The number of hours in a year during which the machines work. We spread them evenly over the days, around midday.",
    unit: "h/yr",
    default: 8760,
    limits: [1, 8784],
    slider: [500, 8760],
    step: 20,
    applies: ({source}) => Boolean(source) && source !== "pile",
  }),
  scenario: {
    ...text({label: "The source’s inputs", example: "moisture=8;fenced=true", normalise: (given) => given.trim()}),
    applies: () => false,
  },
};

const HOUR_INPUTS = {
  distance: {...distance, applies: inHour},
  wind: {
    ...wind,
    short: "Wind",
    help: "The wind speed at a height of 10 m. If you choose the worst weather, this is the strongest wind that we try.",
    applies: (given: Given) => inHour(given) && (Boolean(given.source) || given.stability !== "worst"),
  },
  stability: {...stability, short: "Stability", applies: inHour},
  conversion: {
    ...conversion,
    help: "The mean of a day or a year, as a share of this one hour. Set it to compare the result with the limit. The usual values are 0.4 for a day and 0.08 for a year, but they can be far from the truth.",
    whenEmpty: "not set",
    applies: inHour,
  },
};

const YEAR_INPUTS = {
  fromEdge: number({
    label: "Distance to the home",
    short: "Distance",
    help: "The shortest distance from the edge of the source to the home.",
    unit: "m",
    default: 300,
    limits: [-1e5, 1e6],
    slider: [20, 9000],
    step: "log",
    applies: inYear,
  }),
  bearing: number({
    label: "Direction",
    help: "The direction from the source to the home, clockwise from north. East is 90°, and south is 180°.",
    unit: "°",
    default: 90,
    limits: [0, 360],
    slider: [0, 360],
    step: 5,
    applies: usesFile,
  }),
  area: optionalNumber({
    label: "Area",
    help: "The ground that the dust comes from, which we take to be a square. One hectare (ha) is 10,000 m². A larger pile gives more dust. For a mine, count only the pit, roads and dumps that are in use.",
    unit: "ha",
    default: null,
    whenEmpty: "not given",
    limits: [0, 1e8],
    slider: [0.1, 2000],
    step: "log",
    applies: (given) => inYear(given) && Boolean(given.source) && given.source !== "drop",
  }),
  meanWind: optionalNumber({
    label: "Mean wind",
    short: "Wind",
    help: "The mean wind speed of the year, at a height of 10 m. A stronger wind thins the dust, but it can also raise more of it.",
    unit: "m/s",
    default: null,
    whenEmpty: "not given",
    limits: [0, 75],
    slider: [1, 10],
    step: 0.1,
    // A surface mine's own page takes no weather file, so its dust still follows this wind.
    applies: (given) => inYear(given) && (!usesFile(given) || given.source === "surface-mine"),
  }),
  climate: choice({
    label: "Weather",
    help: "A file with hourly wind speeds and directions shows where the dust really goes.",
    options: {"made-up": "A made-up year", file: "My weather file"},
    default: "made-up",
    applies: inYear,
  }),
  timing: {...timing, applies: (given: Given) => inYear(given) && !given.source},
  name: {
    ...text({label: "Name of the mine", example: "North Pit", normalise: (given) => shortened(given.trim(), 80)}),
    applies: ({source}: Given) => source === "mine",
  },
  mass: optionalNumber({
    label: "Dust in a year",
    short: "Dust",
    help: "The fine dust (PM10) that the mine raises in a year. A surface mine's profile on the mine map fills this in.",
    unit: "t",
    default: null,
    whenEmpty: "not given",
    limits: [0, 1e8],
    slider: [1, 1e5],
    step: "log",
    applies: ({source}) => source === "mine",
  }),
  ...onlyWhere(usesFile, {
    latitude: {...latitude, whenEmpty: "not given"},
    longitude: {...longitude, whenEmpty: "not given"},
    utcOffset: {...utcOffset, whenEmpty: "not given"},
    sensorHeight,
    ...FILE_INPUTS,
  }),
};

const SITE_INPUTS = {...SHARED_INPUTS, ...HOUR_INPUTS, ...YEAR_INPUTS};

export type Site = ValuesOf<typeof SITE_INPUTS>;

function conflictOf({view, source, limit}: Site): Problem | undefined {
  const {size, period} = LIMITS[limit]!;
  if (source === "pile" && size === "pm25")
    return {
      inputs: ["source", "limit"],
      message: "The pile method does not estimate PM2.5. Choose a limit for PM10, or another source.",
    };
  if (view === "year" && period === "peak")
    return {
      inputs: ["view", "limit"],
      message: "A limit for a short peak is not for a day or a year. To use it, choose “One hour” under “Time”.",
    };
  if (view === "hour" && source === "mine")
    return {inputs: ["view", "source"], message: "For a real mine, we show only a whole year."};
  return undefined;
}

export const SITE_FORM: Form<typeof SITE_INPUTS> = {
  inputs: SITE_INPUTS,
  conflicts(site): Problem[] {
    const conflict = conflictOf(site);
    if (conflict) return [conflict];
    if (!isModelled(site.source)) return [];
    return readSource(site.source, site.scenario).problems.map(({message}) => ({
      inputs: ["source", "scenario"],
      message: `In the source, ${message}`,
    }));
  },
};
