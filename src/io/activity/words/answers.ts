// The questions on coal that may be listed twice or in parts. Each name is a flag of the command.
import type {Question} from "../../table/ambiguity.js";

export const ANSWERS = {
  sums: {omit: "Leave them out as totals", keep: "Count them as mines"},
  joint: {once: "Count it once, as one mine", each: "Count each owner's row"},
  repeats: {add: "Add the rows up", first: "Read the first row, and list the rest as bad"},
  parts: {add: "Add the columns up", one: "Read only one of them"},
} as const;

export type Answers = {readonly [Name in keyof typeof ANSWERS]?: keyof (typeof ANSWERS)[Name]};

export const questionOn = (name: keyof Answers, text: string): Question => ({name, text, options: ANSWERS[name]});

export const answersTo = <Name extends keyof Answers>(name: Name) =>
  Object.keys(ANSWERS[name]) as NonNullable<Answers[Name]>[];
