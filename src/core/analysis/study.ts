import {
  choice,
  flag,
  number,
  optionalNumber,
  Refusal,
  type NumberInput,
  type Values,
  type ValuesOf,
} from "../model/input.js";
import type {Model} from "../model/model.js";
import {problemWith, readScenario, writeScenario, type Problem} from "../model/scenario.js";
import {isDistribution, parseDistribution, truncated, writeDistribution, type Distribution} from "./distribution.js";
import type {Question} from "./experiment.js";

/** The output that a study opens on: the model's PM10 or methane, else its first emission, else its first output. */
function mainOutput({outputs}: Model): string {
  const names = Object.keys(outputs);
  const emissions = names.filter((name) => outputs[name]!.pollutant);
  const of = (pollutant: string) => emissions.find((name) => outputs[name]!.pollutant === pollutant);
  return of("pm10") ?? of("ch4") ?? emissions[0] ?? names[0]!;
}

/** A study's own parameters. They share a link with the model's inputs, so no model may use these names. */
export function settingsOf(model: Model) {
  const outputs = Object.fromEntries(Object.entries(model.outputs).map(([name, {label}]) => [name, label]));
  const inputs = Object.fromEntries(
    Object.entries(model.inputs).flatMap(([name, {kind, label}]) => (kind === "number" ? [[name, label]] : [])),
  );
  const swept = (label: string) => choice<string>({label, options: {"": "Automatic", ...inputs}, default: ""});
  const whole = {unit: "", step: 1, integer: true} as const;
  return {
    output: choice<string>({label: "Result", options: outputs, default: mainOutput(model)}),
    published: {
      ...flag({
        label: "Let the emission factors vary too",
        help: "Each factor varies within its published 95 % interval.",
      }),
      default: true,
    },
    exceed: optionalNumber({
      label: "Chance of exceeding",
      help: "Type a value, and the page gives the chance that the result is larger.",
      unit: "",
      default: null,
      whenEmpty: "none",
      limits: [-1e18, 1e18],
      slider: [0, 1],
      step: 1,
    }),
    draws: number({
      ...whole,
      label: "Number of samples",
      help: "More samples give a more exact answer, but take longer.",
      default: 32_768,
      limits: [100, 2 ** 20],
      slider: [1000, 1e6],
      step: "log",
    }),
    seed: number({
      ...whole,
      label: "Random seed",
      help: "The same seed always gives the same samples.",
      default: 1,
      limits: [0, 2 ** 31 - 1],
      slider: [0, 100],
    }),
    sweep: swept("Input to plot"),
    against: swept("Second input to plot"),
  };
}

export type Settings = ValuesOf<ReturnType<typeof settingsOf>>;

/** In `values`, an input that has a distribution stands at its median. */
export type Study = Question & Settings;

/** Reads a study from a link or a command line. What is refused is listed, and the rest is kept. */
export function readStudy(model: Model, raw: Readonly<Record<string, unknown>>): {study: Study; problems: Problem[]} {
  const inputs = settingsOf(model);
  const entries = Object.entries(raw);
  const settings = readScenario({inputs}, Object.fromEntries(entries.filter(([name]) => Object.hasOwn(inputs, name))));
  const problems = [...settings.problems];
  const distributions: Record<string, Distribution> = {};
  const given = entries
    .filter(([name]) => !Object.hasOwn(inputs, name))
    .flatMap(([name, text]) => {
      const input = Object.hasOwn(model.inputs, name) ? model.inputs[name] : undefined;
      if (input?.kind !== "number" || typeof text !== "string" || !isDistribution(text)) return [[name, text] as const];
      try {
        distributions[name] = parseDistribution(input, text);
        return [[name, medianOf(input, distributions[name])] as const];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        problems.push(problemWith({[name]: input}, [name], error.message));
        return [];
      }
    });
  const scenario = readScenario(model, Object.fromEntries(given));
  return {
    study: {...settings.values, model, values: scenario.values, distributions},
    problems: [...problems, ...scenario.problems],
  };
}

function medianOf({limits, integer}: NumberInput, distribution: Distribution): number {
  const median = Number(truncated(distribution, limits).quantile(0.5).toPrecision(12));
  return integer ? Math.round(median) : median;
}

/** The `name=value` pairs from which `readStudy` gives this study back. */
export function writeStudy(study: Study): Record<string, string> {
  const {model, values, distributions, output} = study;
  const ranges = Object.entries(distributions).map(
    ([name, distribution]) => [name, writeDistribution(distribution)] as const,
  );
  // Naming an activity sets the unnamed ones to none, and a range names its input, so then all must be written.
  const isActivity = (name: string) => (model.inputs[name] as NumberInput).activity;
  const activities = ranges.some(([name]) => isActivity(name))
    ? Object.keys(model.inputs).filter((name) => isActivity(name) && values[name])
    : [];
  return {
    output,
    ...Object.fromEntries(writeScenario(model.inputs, values)),
    ...Object.fromEntries(activities.map((name) => [name, String(values[name])])),
    ...Object.fromEntries(ranges),
    ...Object.fromEntries(writeScenario(settingsOf(model), study)),
  };
}

const SUGGESTED = {spread: 0.25, most: 5};

/** A starting range for an input: its published uncertainty, or else a quarter either way, which is only assumed. */
export function suggestDistribution(input: NumberInput, value: number | null): Distribution {
  const round = (x: number) => Number(x.toPrecision(3));
  if (!value) return {shape: "uniform", parameters: [input.slider[0], round((input.slider[0] + input.slider[1]) / 2)]};
  if (input.uncertainty)
    return {shape: "normal", parameters: [value, round((Math.abs(value) * input.uncertainty) / 196)]};
  const reach = Math.abs(value) * SUGGESTED.spread;
  const [min, max] = input.limits;
  return {shape: "uniform", parameters: [Math.max(min, round(value - reach)), Math.min(max, round(value + reach))]};
}

/** Whether an input is a measured quantity that a reader would expect to be uncertain. */
function isWorthVarying(input: NumberInput, value: number, values: Values): boolean {
  if (input.named || input.advanced || input.integer) return false;
  // A small count, such as one drop, is known.
  const smallCount = input.step === 1 && input.unit !== "%" && value <= 3;
  return value !== 0 && !smallCount && input.applies?.(values) !== false;
}

/** A study of a scenario, with starting ranges on its first few inputs. */
export function suggestStudy(model: Model, values: Values): Study {
  const distributions: Record<string, Distribution> = {};
  const extremes = {...values};
  const bound = new Set<string>();
  const candidates = Object.entries(model.inputs).flatMap(([name, input]) => {
    const value = values[name];
    if (input.kind !== "number" || typeof value !== "number" || !isWorthVarying(input, value, values)) return [];
    return {name, input, distribution: suggestDistribution(input, value)};
  });
  // Inputs that a rule binds together, such as shares of one whole, cannot vary independently, so they stay fixed.
  for (const {name, input, distribution} of candidates) {
    for (const u of [1e-9, 1 - 1e-9]) {
      extremes[name] = truncated(distribution, input.limits).quantile(u);
      for (const {inputs} of model.conflicts?.(extremes) ?? []) for (const each of inputs) bound.add(each);
    }
  }
  for (const {name, distribution} of candidates.filter(({name}) => !bound.has(name)).slice(0, SUGGESTED.most)) {
    distributions[name] = distribution;
  }
  const {study} = readStudy(model, {});
  return readStudy(model, writeStudy({...study, values, distributions})).study;
}
