// What to ask about the direction, the cloud and the ceiling. Only a page about the air asks it, and no file waits for the answer.
import {quote} from "../../../core/model/input.js";
import type {Question} from "../../table/ambiguity.js";
import {columnName, IGNORE, withExamples, type Mapping} from "../../table/mapping.js";
import type {WindFile} from "../read.js";
import {WIND_ROLES} from "../roles.js";
import {cellReader, SKY_UNITS, type SkyRole} from "./cells.js";

const MOST_CHOICES = 8;

function unitQuestion({columns}: Mapping, index: number): Question {
  const role = columns[index]!.role as SkyRole;
  const units = Object.keys(SKY_UNITS[role]).map((unit) => [`${index + 1}=${role}:${unit}`, unit] as const);
  const what = WIND_ROLES[role].label.toLowerCase();
  return {
    name: "map",
    text: `In which unit is the ${what} in ${quote(columnName(columns, index))}?`,
    options: {...Object.fromEntries(units), [`${index + 1}=${IGNORE}`]: "Do not use this column"},
  };
}

/** Offers the unused columns whose first cells could be directions, with the widest turns first. */
function directionQuestion(mapping: Mapping): Question | undefined {
  const possible = mapping.columns.flatMap(({role}, index) => {
    const texts = mapping.sample.map((cells) => String(cells[index] ?? ""));
    const values = texts.map(cellReader("direction", "degrees", texts));
    const most = Math.max(0, ...values.filter(Number.isFinite).map(Number));
    return role === IGNORE && most > 0 && !values.includes(undefined) ? {index, most} : [];
  });
  const offered = possible.sort((a, b) => b.most - a.most).slice(0, MOST_CHOICES);
  if (!offered.length) return undefined;
  return {
    name: "map",
    text: "No column is marked as the wind direction. Does one of these hold it, in degrees or as compass points?",
    options: Object.fromEntries(offered.map(({index}) => [`${index + 1}=direction`, withExamples(mapping, index)])),
  };
}

/** The direction comes first, because without it the sky does not matter. */
export function skyQuestion({record, airRemarks}: WindFile, mapping: Mapping): Question | undefined {
  if (!record.directions) return directionQuestion(mapping);
  const open = airRemarks.find(({code}) => code === "sky-unit-open");
  return open && unitQuestion(mapping, Number(open.values.number) - 1);
}
