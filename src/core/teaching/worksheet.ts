import {FAMILIES, MODELS} from "../methods/registry.js";
import {choice, flag, number, optionalNumber, Refusal, text} from "../model/input.js";
import type {Model} from "../model/model.js";
import {EXERCISES} from "./bank/index.js";
import {LESSONS} from "./course.js";
import {solve, type Exercise, type Solution} from "./exercise.js";
import {MOST_STUDENTS, variantOf} from "./variant.js";

interface Topic {
  readonly label: string;
  /** `place` counts within a method, so a method added to a family changes no other question's numbers. */
  readonly items: readonly {readonly model: Model; readonly exercise: Exercise; readonly place: number}[];
}

const topicOf = (label: string, models: readonly Model[]): Topic => ({
  label,
  items: models.flatMap((model) => (EXERCISES[model.id] ?? []).map((exercise, place) => ({model, exercise, place}))),
});

const familyTopic = ([name, models]: [string, readonly Model[]]) =>
  [`all-${models[0]!.id}`, topicOf(`${name}: every method`, models)] as const;

/** By their names in links. */
export const TOPICS: Readonly<Record<string, Topic>> = {
  course: {label: "The short course", items: LESSONS.map(({model, check}, place) => ({model, exercise: check, place}))},
  ...Object.fromEntries(Object.entries(FAMILIES).map(familyTopic)),
  ...Object.fromEntries(MODELS.filter(({id}) => id in EXERCISES).map((one) => [one.id, topicOf(one.title, [one])])),
};

const LONGEST_SEED = 40;
const COUNT = {unit: "", limits: [1, MOST_STUDENTS], slider: [1, 40], step: 1, integer: true} as const;

const SHARED_INPUTS = {
  topic: choice({
    label: "Topic",
    options: Object.fromEntries(Object.entries(TOPICS).map(([id, {label}]) => [id, label])),
    default: "course",
  }),
  seed: text({
    label: "Class code",
    help: "Type any word, such as the name of your class. The same code always gives the same numbers.",
    example: "autumn-2b",
    normalise(given) {
      if (given.trim().length > LONGEST_SEED) throw new Refusal(`can have at most ${LONGEST_SEED} characters`);
      return given.trim().normalize();
    },
  }),
  check: flag({
    label: "Students can check answers",
    help: "The page points out likely mistakes, but it never shows the solution.",
  }),
};

export const TEACHER_INPUTS = {
  ...SHARED_INPUTS,
  students: number({...COUNT, label: "Number of students", default: 20}),
};

export const STUDENT_INPUTS = {
  ...SHARED_INPUTS,
  student: optionalNumber({...COUNT, label: "Your number in the class", default: null}),
};

/** One student's questions, solved. */
export const sheetOf = (topic: string, seed: string, student: number): Solution[] =>
  TOPICS[topic]!.items.map(({model, exercise, place}) =>
    solve(model, variantOf(exercise, `${place} ${seed}`, student)),
  );
