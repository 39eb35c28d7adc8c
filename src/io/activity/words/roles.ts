// What a column of an activity table can hold, and the headings that say so.
import {FIELDS, SOURCE_MODELS} from "../../../core/inventory/project.js";
import {unitFactor} from "../../../core/model/units.js";
import type {Role, Roles} from "../../table/mapping.js";
import {MASS_UNITS} from "../../table/mass-units.js";
import type {Cell} from "../../table/read.js";
import {FORMER_OPTIONS, FORMER_TITLES} from "./former-names.js";
import {normal, plain} from "./phrases.js";

const CURRENT_NAMES = [...SOURCE_MODELS.values()].flatMap(({id, title}) => [[id, id] as const, [id, title] as const]);

/** The methods, by every name that a table may use for them. */
export const MODELS = new Map(
  [...FORMER_TITLES, ...CURRENT_NAMES].map(([id, name]) => [plain(name), SOURCE_MODELS.get(id)!]),
);

/** The roles that hold the coal mined or handled, and so take a title's unit. */
export const AMOUNTS = [
  "production",
  "yearly",
  "underground",
  "surface",
  "coal",
  "tonnage",
  "handled",
  "stored",
  "mineral",
];

const OWN: Roles = {
  facility: {label: "Facility"},
  identifier: {label: "Id, place or owner", several: true},
  type: {label: "Kind of mine"},
  year: {label: "Year"},
  production: {label: "Production", units: MASS_UNITS},
  yearly: {label: "Production in one year", units: MASS_UNITS, several: true},
  unit: {label: "Unit"},
  model: {label: "Method"},
  source: {label: FIELDS.source.label},
  measure_name: {label: "Name of the measure"},
  measure_kind: {label: "Kind of measure"},
  measure_efficiency: {label: "Share that the measure stops"},
  measure_part: {label: "Part that the measure acts on"},
  permit_code: {label: FIELDS.permit_code.label},
};

/** Every other role is a model's input. */
export const OWN_COLUMNS = Object.keys(OWN);

const INPUTS = [...SOURCE_MODELS.values()].flatMap(({inputs}) => Object.entries(inputs));
const OTHER_UNITS = [...MASS_UNITS, "m", "km", "ft", "m²", "ha", "km²", "m³", "1000 m³", "m/s", "km/h", "mph"];

/** The units that the models take an input in. */
export function ownUnits(name: string): string[] {
  const units = INPUTS.flatMap(([each, input]) => (each === name && input.kind === "number" ? input.unit : []));
  return [...new Set(units)].filter(Boolean);
}

function inputRole(name: string): Role {
  const own = ownUnits(name);
  // "kt" is a knot too.
  const fits = (unit: string) => own.some((each) => unitFactor(unit, each) && (unit !== "kt" || each === "t"));
  return {label: name, ...(own.length && {units: [...new Set([...own, ...OTHER_UNITS.filter(fits)])]})};
}

export const ACTIVITY_ROLES: Roles = {
  ...OWN,
  ...Object.fromEntries([...new Set(INPUTS.map(([name]) => name))].sort().map((name) => [name, inputRole(name)])),
};

const byHeading = (lists: Record<string, string>) =>
  Object.entries(lists).flatMap(([role, list]) => list.split(", ").map((heading) => [plain(heading), role] as const));

/** The template's headings. */
export const NAMES = new Map([
  ...Object.keys(ACTIVITY_ROLES)
    .filter((name) => !["yearly", "unit", "identifier"].includes(name))
    .map((name) => [plain(name), name] as const),
  ...byHeading({
    facility: "объект, предприятие",
    year: "год",
    model: "method, модель, метод, методика",
    type: "facility type, тип",
    source: "source name, источник",
    production: "добыча",
  }),
]);

/** Companies' headings. The template's own layout does not take them, as it may have such columns for other ends. */
export const SYNONYMS = new Map(
  byHeading({
    facility:
      "mine, mines, mine name, name, site, site name, facility name, colliery, operation, asset, enterprise, шахта, разрез, " +
      "шахта/разрез, наименование, название, наименование предприятия, наименование объекта, подразделение, филиал",
    type: "mine type, type of mine, type of mining, kind, kind of mine, mining method, mining type, способ, способ добычи, способ отработки, способ разработки, вид добычи, тип предприятия",
    year: "reporting year, calendar year, fiscal year, financial year, year of production, production year, fy, period, годы, отчетный год, период",
    unit: "unit, units, uom, ед. изм., единица измерения, единицы измерения",
    depth:
      "mine depth, mining depth, seam depth, average depth, avg depth, mean depth, working depth, depth of mining, глубина, глубина разработки, глубина отработки, глубина добычи, глубина шахты, глубина залегания, глубина ведения работ, средняя глубина",
    overburden: "overburden depth, overburden thickness, мощность вскрыши, глубина вскрыши",
    moisture: "влажность, влага",
    wind: "wind speed, скорость ветра",
    capture: "gas captured, каптаж, дегазация",
  }),
);

/** "tonnage (t)" and "tonnage, t" are a name and a unit. */
export function splitHeading(heading: string): {name: string; unit?: string} {
  const [, words = "", unit] = /^([^([,]*)(?:[([,]\s*(.*?)[)\]]?)?$/s.exec(normal(heading)) ?? [];
  if (unit !== undefined || NAMES.has(plain(words))) return {name: plain(words), unit};
  // A short unit may follow without brackets, as in "depth m".
  const [, before, last] = /^(.+)[\s_](m|м|ft|t|kt|mt)\.?$/is.exec(words) ?? [];
  return {name: plain(before ?? words), unit: last};
}

/** The role that a heading names, in a company's words or in ours. */
export function knownRole(heading: string): string | undefined {
  const {name} = splitHeading(heading);
  return NAMES.get(name) ?? SYNONYMS.get(name);
}

/** Whether some cells could be values of the input that has a role's name. Any cells suit a role that is no input. */
export function couldHold(role: string, cells: readonly Cell[]): boolean {
  const inputs = INPUTS.filter(([name]) => name === role).map(([, input]) => input);
  if (!inputs.length || !cells.length) return true;
  return inputs.some((input) => {
    if (input.kind === "number") return cells.some((cell) => /^[-+]?[.,]?\d/.test(String(cell)));
    if (input.kind !== "choice") return true;
    const names = [...Object.entries(input.options), ...FORMER_OPTIONS].flat().map(plain);
    return cells.some((cell) => names.includes(plain(cell)));
  });
}

/** One slip of the keyboard apart: a letter added, dropped, changed, or swapped with the next. */
function nearly(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const x = a.slice(i);
  const y = b.slice(i);
  return (
    x.slice(1) === y ||
    x === y.slice(1) ||
    x.slice(1) === y.slice(1) ||
    (x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2))
  );
}

/** The role that a heading seems to misspell. */
export function misspelt(heading: string): string | undefined {
  const written = plain(heading);
  if (written.length <= 4) return undefined;
  return [...NAMES].find(([known]) => known.length > 4 && nearly(known, written))?.[1];
}
