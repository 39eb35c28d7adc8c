// A user's answers about a weather file as one line for a link, named as the command's flags: "map=2=speed:m/s,skip-bad".
import {quote} from "../../core/model/input.js";
import {FileError} from "../table/file-error.js";
import {parseOverride, type Override} from "../table/mapping.js";
import {WIND_ROLES, type Answers} from "./roles.js";

const TEXTS = ["sheet", "column", "unit", "dates", "missing"] as const;

export function writeAnswers(answers: Answers): string {
  return [
    ...TEXTS.flatMap((name) => (answers[name] === undefined ? [] : `${name}=${answers[name]}`)),
    ...(answers.map ?? []).map(({column, role, unit}) => `map=${column}=${role}${unit ? `:${unit}` : ""}`),
    ...(answers.skipBad ? ["skip-bad"] : []),
  ]
    .map((part) => part.replace(/[%,]/g, encodeURIComponent))
    .join(",");
}

function isTextAnswer(name: string, value: string): boolean {
  if (name === "dates") return value === "dmy" || value === "mdy";
  return TEXTS.some((each) => each === name);
}

const refusal = (part: string) => new FileError(`${quote(part)} is not a valid setting for a weather file.`);

function overrideIn(part: string, value: string): Override {
  try {
    return parseOverride(value, WIND_ROLES);
  } catch {
    throw refusal(part);
  }
}

export function readAnswers(line: string): Answers {
  const answers: Record<string, string | boolean> = {};
  const map: Override[] = [];
  for (const part of line.split(",").filter(Boolean)) {
    const [, name = "", value = ""] = /^([^=]*)=?(.*)$/s.exec(part.replace(/%25|%2C/g, decodeURIComponent))!;
    if (name === "skip-bad") answers.skipBad = true;
    else if (name === "map") map.push(overrideIn(part, value));
    else if (isTextAnswer(name, value)) answers[name] = value;
    else throw refusal(part);
  }
  return {...answers, ...(map.length > 0 && {map})};
}
