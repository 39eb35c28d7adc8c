import {caution, keyOf, kindOf} from "../model/caution.js";
import {formatPercent, significant} from "../model/format.js";
import type {Values} from "../model/input.js";
import {evaluate, type Note} from "../model/model.js";
import {assumesInterval, coverageOf, restsOnIntervals, type Coverage} from "./coverage.js";
import type {experimentOf, Question} from "./experiment.js";

type Prepared = ReturnType<typeof experimentOf>;

/** How far into each input's tails to look for cautions that a small sample misses. */
const TAIL = 1e-5;

const uncheckedInterval = caution<{factors: string}>(
  "unchecked-interval",
  ({factors}) => `We have not checked the intervals of these factors against their documents: ${factors}.`,
);

/** A caution that only some samples get, or whose figures differ between them. `note` is that of one such sample. */
function inSomeSamples(note: Note, percentOfSamples: number, varies: boolean): Note {
  const share = percentOfSamples ? `${formatPercent(percentOfSamples)} of the` : "a few of the";
  const say = () => `This caution applies to ${share} samples. ${varies ? "Here is one example. " : ""}${note.message}`;
  return caution(note.code, say)({...note.values, percentOfSamples});
}

/** The scenario at the medians, and those with one input far into a tail. */
function edgesOf({model, values}: Question, {variables}: Prepared): Values[] {
  const inputs = variables.filter(({factors}) => !factors);
  const centre = {...values, ...Object.fromEntries(inputs.map(({name, quantile}) => [name, quantile(0.5)]))};
  const tails = inputs.flatMap(({name, quantile}) => [TAIL, 1 - TAIL].map((u) => ({...centre, [name]: quantile(u)})));
  return [centre, ...tails].filter((scenario) => !model.conflicts?.(scenario).length);
}

/** A sample with its varied inputs rounded, so that a caution can quote them. */
function rounded(values: Values, {distributions}: Question): Values {
  const varied = Object.keys(distributions).map((name) => [name, significant(values[name] as number, 4)] as const);
  return {...values, ...Object.fromEntries(varied)};
}

/** Each kind of caution that the model gives, with the share of `samples` that get it. */
function modelNotes(question: Question, samples: readonly Values[], edges: readonly Values[]): Note[] {
  const met = new Map<string, {note: Note; count: number; varies: boolean}>();
  for (const [i, values] of [...samples, ...edges].entries()) {
    const {notes} = evaluate(question.model, rounded(values, question));
    for (const [kind, note] of new Map(notes.map((each) => [kindOf(each), each]))) {
      const entry = met.get(kind) ?? {note, count: 0, varies: false};
      if (i < samples.length) entry.count += 1;
      if (keyOf(note) !== keyOf(entry.note)) entry.varies = true;
      met.set(kind, entry);
    }
  }
  return Array.from(met.values(), ({note, count, varies}) => {
    if (count === samples.length && !varies) return note;
    return inSomeSamples(note, (100 * count) / samples.length, varies);
  });
}

/** The cautions on a study's samples. */
export function drawNotes(question: Question, experiment: Prepared): Note[] {
  const unchecked = experiment.variables
    .filter(({factors}) => factors?.some(({intervalGrade}) => intervalGrade === "unchecked"))
    .map(({label}) => label);
  return [
    ...experiment.notes,
    ...modelNotes(question, experiment.scenarios, edgesOf(question, experiment)),
    ...(unchecked.length ? [uncheckedInterval({factors: unchecked.join("; ")})] : []),
  ];
}

export function studyCoverage({model, output, published}: Question, {variables, scenarios}: Prepared): Coverage {
  const withRanges = variables.some(({factors}) => !factors);
  return coverageOf(
    model,
    published && restsOnIntervals(model, output, scenarios),
    withRanges,
    assumesInterval(model, scenarios[0]!),
  );
}
