import {parseOverride, type Mapping, type Override} from "../../io/table/mapping.js";
import {givesMean, WIND_ROLES, type Answers} from "../../io/wind/roles.js";

export const withChanges = (answers: Answers, ...changes: Override[]) => ({
  ...answers,
  map: [...(answers.map ?? []), ...changes],
});

/** An answer about columns becomes a change to the mapping, so that a later change can undo it. */
export function withAnswer(answers: Answers, name: string, answer: string, mapping?: Mapping): Answers {
  if (name === "skip-bad") return {...answers, skipBad: true};
  if (name === "map") return withChanges(answers, parseOverride(answer, WIND_ROLES));
  if (name === "column") return withChanges(answers, {column: answer, role: "speed"});
  if (name !== "unit") return {...answers, [name]: answer};
  const open = mapping!.columns.flatMap(({role, unit}, i) =>
    givesMean(role) && !unit ? {column: String(i + 1), role, unit: answer} : [],
  );
  return withChanges(answers, ...open);
}
