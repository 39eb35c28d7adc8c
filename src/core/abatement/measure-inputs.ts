// A user's changes to the catalogue, and measures of their own, as inputs named MEASURE.FIELD.
import {choice, optionalNumber, quote, Refusal, text, type Input, type Inputs, type TextInput} from "../model/input.js";
import {CATALOGUE, FATES} from "./catalogue.js";
import {STREAMS} from "./streams.js";

export const OWN_IDS = ["own1", "own2", "own3", "own4"];

const field = (label: string, unit: string, limits: readonly [number, number], whenEmpty: string, help?: string) =>
  optionalNumber({
    label,
    unit,
    limits,
    whenEmpty,
    help,
    default: null,
    slider: [limits[0], Math.min(100, limits[1])],
    step: 1,
  });

export const MEASURE_FIELDS = {
  efficiency: field(
    "Efficiency",
    "%",
    [0, 100],
    "published",
    "The measure stops this share of the emission that it treats.",
  ),
  applicable: field(
    "Share treated",
    "%",
    [0, 100],
    "published",
    "The measure can be applied to this share of its source.",
  ),
  low: field(
    "Lowest efficiency",
    "%",
    [0, 100],
    "published",
    "The lowest and the highest efficiency are the ends of its 95 % interval.",
  ),
  high: field("Highest efficiency", "%", [0, 100], "published"),
  capital: field("Investment", "$", [0, 1e15], "not given"),
  running: field("Running cost", "$/yr", [-1e15, 1e15], "not given", "A cost below zero is a saving."),
  lifetime: field("Lifetime", "years", [0.1, 200], "assumed"),
};

const labels = (table: Record<string, {label: string}>) =>
  Object.fromEntries(Object.entries(table).map(([id, {label}]) => [id, label]));

export const OWN_FIELDS = {
  name: text({
    label: "Name",
    example: "Seal old shafts",
    normalise(name) {
      if (name.length > 60) throw new Refusal("must have at most 60 characters");
      return name.trim();
    },
  }),
  stream: choice<string>({label: "Source that it treats", options: labels(STREAMS), default: "ventilation"}),
  fate: choice({label: "The gas is", options: FATES, default: "burnt"}),
  replaces: choice<string>({
    label: "Does the same as",
    help: "Two measures that do the same thing are never counted together.",
    options: {"": "No other measure", ...labels(CATALOGUE)},
    default: "",
  }),
  ...Object.fromEntries(Object.entries(MEASURE_FIELDS).map(([name, input]) => [name, {...input, whenEmpty: ""}])),
};

const named = (ids: readonly string[], fields: Inputs) =>
  ids.flatMap((id) => Object.entries(fields).map(([name, input]): [string, Input] => [`${id}.${name}`, input]));

export const MEASURE_INPUTS: Inputs = Object.fromEntries([
  ...named(Object.keys(CATALOGUE), MEASURE_FIELDS),
  ...named(OWN_IDS, OWN_FIELDS),
]);

/** A package as a list of measures. It holds those for methane and for dust together, so it outlasts a switch. */
export function packageInput(label: string, initial: string): TextInput {
  const known = [...Object.keys(CATALOGUE), ...OWN_IDS];
  const normalise = (list: string) => {
    const ids = list
      .toLowerCase()
      .split(/[\s,;]+/)
      .filter(Boolean);
    const unknown = ids.find((id) => !known.includes(id));
    if (unknown) throw new Refusal(`names ${quote(unknown)}, which is not a measure`);
    return known.filter((id) => ids.includes(id)).join();
  };
  return {...text({label, example: "drain-flare,leaks", normalise}), default: normalise(initial)};
}
