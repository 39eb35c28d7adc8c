// One year's rows for Russia's form 2-ТП (воздух): a row for each source and substance.
import {pile} from "../methods/pile/erosion.js";
import {caution, type Note} from "../model/caution.js";
import {estimated} from "../model/prose.js";
import type {Value} from "../model/value.js";
import {rowCautions} from "./cautions.js";
import {sourceChecks} from "./checks.js";
import {tonnes} from "./parts.js";
import type {Facility} from "./project.js";
import type {ReportTable} from "./reporting.js";
import {sourceLabel, type InventoryRow} from "./rows.js";
import type {SourceResult} from "./source-result.js";
import {amountOf} from "./totals.js";

const COAL_DUST = "3749";
const ROCK_DUST = "2908";
const METHANE = "0410";

const SUBSTANCES: Readonly<Record<string, string>> = {
  [COAL_DUST]: "Пыль каменного угля",
  [ROCK_DUST]: "Пыль неорганическая, 70–20 % SiO2",
  [METHANE]: "Метан",
};

const HEADINGS = ["Объект", "Источник выбросов", "Код ЗВ", "Наименование ЗВ", "г/с", "т/год", "Примечание"];

const NOTICE = [
  "Это строки для формы 2-ТП (воздух), а не сама форма. В таблице только пыль и метан. г/с — максимальный выброс. NE — не оценивалось.",
  "These are rows for the form 2-ТП (воздух), not the form itself. They cover only dust and methane. The column г/с is the maximum rate in g/s, which only the pile method gives. NE means not estimated.",
];

const meanAsPeak = caution(
  "permit-mean-wind",
  () => "The rate in g/s is for the mean wind, so it is too low. Give this source its “Peak wind speed”.",
);

const noPeakWind = caution(
  "permit-no-peak-wind",
  () => `This method takes no peak wind. For the rate in g/s, use the method “${pile.title}”.`,
);

const onlyPm10 = caution<{tonnes: number}>(
  "permit-only-pm10",
  (values) => `The total dust is not estimated. Its fine part, PM10, is ${estimated(values.tonnes)}.`,
);

const rockCode = caution(
  "permit-rock-code",
  () => `The code ${ROCK_DUST} is usual for dust from rock, but we have not checked it. Compare it with your permit.`,
);

const coalAndRock = caution(
  "permit-coal-and-rock",
  () => "This source may give dust from rock as well as from coal. The whole amount is listed under one code.",
);

const unknownCode = caution("permit-unknown-code", () => "We do not know this code. Fill in the substance's name.");

const hasDust = ({after}: SourceResult) => after.pm10 !== undefined || after.tsp !== undefined;

function movesRock({model, values}: SourceResult, type: Facility["type"]): boolean {
  if (model.id.startsWith("pile") || model.id.startsWith("emep-coal")) return false;
  const worksOverburden = ["drilling", "dragline", "overburdenDozer"].includes(values.operation as string);
  return model.id === "emep-quarry" || type === "quarry" || worksOverburden || values.material === "overburden";
}

/** The code of a source's dust, or of its methane if it has no dust. Undefined where it has neither. */
export function usualCode(result: SourceResult, type: Facility["type"]): string | undefined {
  if (hasDust(result)) return movesRock(result, type) ? ROCK_DUST : COAL_DUST;
  return result.after.ch4 === undefined ? undefined : METHANE;
}

/** The airborne share of the pile method's equation 3.1 in g/s, after the source's measure. */
function maximumRate({result, filledFrom}: InventoryRow): Value {
  if (result.model.id !== pile.id || filledFrom !== undefined) return "NE";
  const {maxErosionRate, erodedMass} = result.results;
  if (!tonnes(erodedMass)) return maxErosionRate === 0 ? 0 : "NE";
  // This share holds the project's own airborne factor and the measure, as the yearly mass does.
  const emittedShare = tonnes(result.after.pm10) / tonnes(erodedMass);
  return tonnes(maxErosionRate) * emittedShare;
}

interface Line {
  readonly code: string;
  readonly rate: Value;
  readonly mass: Value;
  readonly notes: readonly Note[];
}

function dustLine(row: InventoryRow): Line {
  const {source, result, facility} = row;
  const {id} = result.model;
  const code = source.permitCode ?? usualCode(result, facility.type)!;
  const pm10 = amountOf(row, "pm10", 0);
  // The pile method has one figure for all its airborne dust, which the inventory lists as PM10.
  const mass = (id.startsWith("pile") ? pm10 : amountOf(row, "tsp", 0)) ?? "NE";
  const rate = maximumRate(row);
  const isMixed =
    /^(surface-mine|haul-road|emep-coal)/.test(id) || /blasting|grader/.test(String(result.values.operation));
  const notes: Note[] = [];
  if (rate !== "NE" && result.values.designWind === null) notes.push(meanAsPeak());
  if (id === "pile-year") notes.push(noPeakWind());
  if (mass === "NE" && typeof pm10 === "number") notes.push(onlyPm10({tonnes: pm10}));
  if (!source.permitCode && code === ROCK_DUST) notes.push(rockCode());
  if (!source.permitCode && code === COAL_DUST && isMixed) notes.push(coalAndRock());
  return {code, rate, mass, notes};
}

function linesOf(row: InventoryRow): Line[] {
  const lines = hasDust(row.result) ? [dustLine(row)] : [];
  const methane = amountOf(row, "ch4", 0);
  if (methane === undefined) return lines;
  const own = lines.length ? undefined : row.source.permitCode;
  return [...lines, {code: own ?? METHANE, rate: "NE", mass: methane, notes: []}];
}

/** The codes are text, so that methane's keeps its leading zero. */
export function permitTable(rows: readonly InventoryRow[]): ReportTable {
  const body = rows.flatMap((row) =>
    linesOf(row).map(({code, rate, mass, notes}) => {
      const name = SUBSTANCES[code];
      const all = [...notes, ...(name ? [] : [unknownCode()]), ...rowCautions(row)];
      const remarks = all.map(({message}) => message).join(" ");
      return [row.facility.name, sourceLabel(row), code, name ?? "", rate, mass, remarks];
    }),
  );
  const closing = [...NOTICE, ...sourceChecks(rows).map(({message}) => message)];
  return [HEADINGS, ...body, [], ...closing.map((sentence) => [sentence])];
}
