import type {Range} from "../../../model/factor.js";
import {choice, number, optionalNumber, share, tonnes} from "../../../model/input.js";
import {drop} from "../drop.js";
import {EQUATIONS, type Activity, type Condition, type Operation} from "./operation-tables.js";

const usedBy =
  (name: Activity | Condition) =>
  ({operation}: Readonly<Record<string, unknown>>) => {
    const {activity, powers} = EQUATIONS[operation as Operation];
    return [...activity, ...powers.map(([condition]) => condition)].includes(name);
  };

/** A condition that takes the operation's typical value when left empty. */
const condition = (name: Condition, label: string, unit: string, limits: Range, slider: Range, help: string) =>
  optionalNumber({
    label,
    unit,
    limits,
    slider,
    help,
    step: 0.1,
    default: null,
    whenEmpty: "typical value",
    applies: usedBy(name),
  });

const amount = (name: Activity, label: string, unit: string, example: number) =>
  number({
    label,
    unit,
    default: example,
    limits: [0, 1e11],
    slider: [example / 100, example * 100],
    step: "log",
    applies: usedBy(name),
  });

export const OPERATION_INPUTS = {
  operation: choice<Operation>({
    label: "Operation",
    options: {
      drilling: "Drilling overburden",
      blasting: "Blasting",
      dragline: "Dragline",
      overburdenDozer: "Bulldozer on overburden",
      loading: "Loading coal into trucks",
      coalDozer: "Bulldozer on coal",
      grader: "Road grader",
      pile: "Coal pile in use",
    },
    default: "overburdenDozer",
  }),
  silt: condition("silt", "Silt", "%", [0, 100], [1, 20], "The share of the material that is finer than 75 µm."),
  moisture: condition(
    "moisture",
    "Moisture",
    "%",
    [0.01, 100],
    [0.5, 40],
    "The share of the material's mass that is water.",
  ),
  blastArea: condition(
    "blastArea",
    "Area of a blast",
    "m²",
    [0, 1e6],
    [100, 8000],
    "The horizontal area of one blast.",
  ),
  dropHeight: condition(
    "dropHeight",
    "Drop height",
    "m",
    [0, 200],
    [1, 30],
    "The distance that the overburden falls from the dragline's bucket.",
  ),
  speed: condition(
    "speed",
    "Grader speed",
    "km/h",
    [0, 100],
    [2, 25],
    "The mean speed of the grader while it levels the road.",
  ),
  wind: {...drop.inputs.wind, valid: undefined, applies: usedBy("wind")},
  holes: amount("holes", "Holes drilled", "holes", 1e4),
  blasts: amount("blasts", "Number of blasts", "blasts", 100),
  volume: amount("volume", "Overburden moved", "m³", 1e6),
  tonnage: tonnes({label: "Coal loaded", slider: [1e3, 1e8], applies: usedBy("tonnage")}),
  distance: amount("distance", "Distance graded", "km", 1e4),
  pileArea: amount("pileArea", "Pile area", "ha", 1),
  hours: amount("hours", "Operating time", "h", 1000),
  abatement: share({label: "Abatement", help: "The share of the dust that control measures remove."}),
};
