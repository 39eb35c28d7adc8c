import {formatNumber} from "../model/format.js";
import type {Values} from "../model/input.js";
import {evaluate, type Model, type Note} from "../model/model.js";
import {assumesInterval, coverageOf, restsOnIntervals, type Coverage} from "./coverage.js";
import type {experimentOf, Question} from "./experiment.js";

type Prepared = ReturnType<typeof experimentOf>;

/** How far into each input's tails to look for cautions that a small sample misses. */
const TAIL = 1e-5;

/** Cautions that differ only in their numbers are of one kind. */
const kindOf = ({code, message}: Note) => `${code} ${message.replace(/−?\d[\d.,]*(×10\S+)?(\u00a0\S+)?/g, "")}`;

const shortened = (message: string) =>
  message.replace(/\d[\d,]*\.\d{4,}/g, (digits) => formatNumber(Number(digits.replaceAll(",", ""))));

/** The scenario at the medians, and those with one input far into a tail. */
function edgesOf({model, values}: Question, {variables}: Prepared): Values[] {
  const inputs = variables.filter(({factors}) => !factors);
  const centre = {...values, ...Object.fromEntries(inputs.map(({name, quantile}) => [name, quantile(0.5)]))};
  const tails = inputs.flatMap(({name, quantile}) => [TAIL, 1 - TAIL].map((u) => ({...centre, [name]: quantile(u)})));
  return [centre, ...tails].filter((scenario) => !model.conflicts?.(scenario).length);
}

/** Each kind of caution that the model gives, with the share of `draws` that meet it. */
function modelNotes(model: Model, draws: readonly Values[], edges: readonly Values[]): Note[] {
  const met = new Map<string, {note: Note; count: number; varies: boolean}>();
  [...draws, ...edges].forEach((values, i) => {
    for (const [kind, note] of new Map(evaluate(model, values).notes.map((each) => [kindOf(each), each]))) {
      const entry = met.get(kind) ?? {note, count: 0, varies: false};
      entry.count += Number(i < draws.length);
      entry.varies ||= note.message !== entry.note.message;
      met.set(kind, entry);
    }
  });
  return Array.from(met.values(), ({note, count, varies}) => {
    if (count === draws.length && !varies) return note;
    const share = count ? `About ${formatNumber((100 * count) / draws.length, 2)} % of` : "A few";
    return {code: note.code, message: `${share} draws meet a caution like this one. ${shortened(note.message)}`};
  });
}

/** The cautions on a study's draws. */
export function drawNotes(question: Question, experiment: Prepared): Note[] {
  const unchecked = experiment.variables
    .filter(({factors}) => factors?.some(({intervalGrade}) => intervalGrade === "unchecked"))
    .map(({label}) => label);
  const message = `These intervals are unchecked, not compared with their document: ${unchecked.join("; ")}.`;
  return [
    ...experiment.notes,
    ...modelNotes(question.model, experiment.scenarios, edgesOf(question, experiment)),
    ...(unchecked.length ? [{code: "unchecked-interval", message}] : []),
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
