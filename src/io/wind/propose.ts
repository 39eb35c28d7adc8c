// Proposes a role and a unit for each column, from its preset or the words about it, and applies the user's changes.
import {IGNORE, withOverrides, type Column, type Override} from "../table/mapping.js";
import {heightIn, kindOf, unitIn, type Kind} from "./headings.js";
import {sameAtHours} from "./hours-across.js";
import {SAMPLE} from "./limits.js";
import {firstClause, legendOf, statedHeight, statedUnit} from "./preamble.js";
import {matches, type Preset} from "./presets.js";
import {givesMean, WIND_ROLES, type Answers} from "./roles.js";
import {withSky} from "./sky/propose.js";
import {isFigure} from "./speeds.js";
import type {Table} from "./table.js";
import {holdsClockTimes, isDaily} from "./time-columns.js";

/** What a file says of one column. */
interface Clue {
  readonly index: number;
  readonly heading: string;
  readonly kind: Kind;
  readonly unit?: string;
  readonly height: number | null;
  /** Its figures, from rows all through the table. Codes for a missing reading are not among them. */
  readonly figures: readonly string[];
}

export interface Proposal {
  readonly columns: readonly Column[];
  /** The columns that could hold the mean speed. */
  readonly candidates: readonly number[];
  /** The gusts that are given the mean's unit, for want of their own. */
  readonly borrowed: readonly number[];
  /** The columns with a speed's unit whose headings are not understood. */
  readonly unknown: readonly number[];
  /** A column of gusts that is not read because of its height, where no other is read. */
  readonly unreadGust?: number;
  readonly height: number | null;
}

function cluesOf(table: Table): Clue[] {
  const {headings, under, rows} = table;
  const legend = legendOf(table);
  const sample = rows.slice(0, SAMPLE);
  const stride = Math.ceil(rows.length / (4 * SAMPLE));
  const spread = rows.filter((_, i) => i % stride === 0);
  const width = Math.max(headings.length, ...sample.map(({cells}) => cells.findLastIndex((cell) => cell !== "") + 1));
  return Array.from({length: width}, (_, index) => {
    const heading = headings[index] ?? "";
    const entry = legend[index] ?? "";
    const words = `${heading} ${under[index] ?? ""}`.trim();
    const named = kindOf(`${words} ${firstClause(entry)}`.trim());
    const figures = spread.map(({cells}) => String(cells[index] ?? "")).filter(isFigure);
    const kind = holdsClockTimes(figures) ? "other" : named;
    const inCells = () => sample.map(({cells}) => /^[\d.,]+ ?(\p{L}.*)/u.exec(String(cells[index]))?.[1]).find(Boolean);
    const unit = kind === "other" ? undefined : (unitIn(words) ?? unitIn(entry) ?? unitIn(inCells() ?? ""));
    return {index, heading, kind, unit, height: heightIn(words) ?? heightIn(entry), figures};
  });
}

/** Of several columns that differ in height, the one at the standard 10 m, unless it lacks most of the readings. */
function standard(clues: Clue[]): Clue[] {
  const fullest = Math.max(...clues.map(({figures}) => figures.length));
  const usual = clues.filter(({height, figures}) => height === 10 && figures.length >= fullest / 2);
  return clues.every(({height}) => height) && usual.length ? usual : clues;
}

const isFilled = ({figures}: Clue) => figures.length > 0;

/** No unit makes a speed of a negative number, or of a station's number. */
const couldBeSpeeds = ({figures}: Clue) =>
  figures.filter((text) => /^(-|\d{5})/.test(text)).length < figures.length / 2;

/** The columns that hold one kind of speed at several times of day, where the table has one such set. */
function hourlyAmong(clues: readonly Clue[], table: Table): Clue[] {
  if (!isDaily(table.times, table.rows.slice(0, SAMPLE))) return [];
  const [set = [], ...others] = sameAtHours(
    table.headings,
    clues.map(({index}) => index),
  );
  return others.length ? [] : clues.filter(({index}) => set.includes(index));
}

const isFew = ({length}: readonly Clue[]) => length > 0 && length < 8;

const DAY_MEAN = /mean|average|avg|средн/i;

/** The columns that could hold the mean, or else its two components. They have `roles` where the file leaves no doubt. */
function meansAmong(clues: readonly Clue[], table: Table): {roles?: string[]; among: Clue[]} {
  const ofKind = (kind: Kind) => standard(clues.filter((clue) => clue.kind === kind && isFilled(clue)));
  const named = ofKind("speed");
  const u = ofKind("u");
  const v = ofKind("v");
  if (!named.length && u.length === 1 && v.length === 1) return {roles: ["u", "v"], among: [...u, ...v]};
  // Alone, "V, м/с" is a speed, and in rp5's files U is the humidity.
  const lone =
    u.length && v.length
      ? []
      : [...u, ...v].filter(({heading, unit}) => unit && /^[uv](?!.*comp|.?wi?nd|grd)/i.test(heading));
  const likely = [named, lone, ofKind("unit")].find(({length}) => length);
  const unnamed = ofKind(undefined).filter(couldBeSpeeds);
  // Headings that are nothing but hours leave it to the title to say what the columns hold.
  const hours = unnamed.filter(({heading}) => !/\p{L}{2}/u.test(heading.replace(/hour|hr|utc|[ap]m|час/gi, "")));
  const hourly = hourlyAmong(likely ?? hours, table);
  // A mean for the whole day says more than a few moments of it.
  const dayMeans = named.filter((clue) => !hourly.includes(clue) && DAY_MEAN.test(clue.heading));
  if (isFew(hourly) && dayMeans.length === 1) return {among: dayMeans, roles: ["speed"]};
  if (hourly.length) return {among: hourly, roles: hourly.map(() => "hourly")};
  if (likely) return {among: likely, roles: likely.length === 1 ? ["speed"] : undefined};
  const empty = clues.filter(({kind}) => kind === "speed").slice(0, 1);
  if (empty.length && !unnamed.length) return {among: empty, roles: ["speed"]};
  if (!empty.length && clues.some(({kind}) => kind === "gust")) return {among: []};
  return {among: unnamed, roles: unnamed.length === 1 && !table.headings.length ? ["speed"] : undefined};
}

export const namesMean = (table: Table) => cluesOf(table).some(({kind}) => kind === "speed");

/** The columns whose headings match a preset's pattern for a role. Only gusts may have several. */
function declaredFor(role: string, pattern: string, clues: readonly Clue[]): Clue[] {
  const matching = (names: string) => clues.filter(({heading}) => matches(names, heading));
  if (role === "gust") return matching(pattern);
  const lastOfEach = pattern.split("|").flatMap((name) => matching(name).slice(-1));
  const filled = role === "speed" ? lastOfEach.filter(isFilled) : [];
  return [...filled, ...lastOfEach].slice(0, 1);
}

/** Whether a role gives the mean in another way than the one that the user chose last. */
function isRival(role: string, overrides: readonly Override[]): boolean {
  const chosen = overrides.findLast((each) => givesMean(each.role))?.role;
  if (!chosen || !givesMean(role)) return false;
  const isComponent = (each: string) => each === "u" || each === "v";
  return role !== chosen && !(isComponent(role) && isComponent(chosen));
}

/** Gives a column of mean speeds the unit that the user answered. Tenths stay tenths. */
function withAnsweredUnit(column: Column, answer: string | undefined, overrides: readonly Override[]): Column {
  const hasOwn = overrides.some(({role, unit}) => role === column.role && unit);
  if (!answer || !givesMean(column.role) || hasOwn) return column;
  const inTenths = column.unit?.startsWith("0") && /^(m|k)/.test(answer);
  return {...column, unit: inTenths ? `0.1 ${answer}` : answer};
}

export function propose(table: Table, preset: Preset, answers: Answers): Proposal {
  const clues = cluesOf(table);
  const declared = preset.columns ?? {};
  const roles = clues.map(() => IGNORE);
  for (const [role, index] of Object.entries<number | undefined>(table.times))
    if (index !== undefined && !(role in declared)) roles[index] = role;
  for (const [role, pattern] of Object.entries(declared)) {
    for (const {index} of declaredFor(role, pattern, clues)) roles[index] = role;
  }
  const unclaimed = clues.filter(({index}) => roles[index] === IGNORE);
  const means = declared.speed || declared.u ? {among: []} : meansAmong(unclaimed, table);
  for (const [i, role] of means.roles?.entries() ?? []) roles[means.among[i]!.index] = role;

  const unitOf = (index: number, role: string) => {
    const {heading, unit} = clues[index]!;
    if (unit) return unit;
    // Where a format has one unit, its gusts follow the mean's, whatever the user makes that.
    if (role === "gust" && typeof preset.unit === "string") return undefined;
    const usual = typeof preset.unit === "function" ? preset.unit(heading, table) : preset.unit;
    if (usual) return usual;
    return givesMean(role) ? statedUnit(table) : undefined;
  };
  const overrides: Override[] = [
    ...(answers.column === undefined ? [] : [{column: answers.column, role: "speed"}]),
    ...(answers.map ?? []),
  ];
  const mapped = () => {
    const proposed = clues.map(({heading}, i): Column => {
      const role = roles[i]!;
      if (role === "time" && overrides.some((each) => each.role === "year")) return {heading, role: IGNORE};
      const unit = givesMean(role) || role === "gust" ? unitOf(i, role) : undefined;
      return {heading, role, ...(unit && {unit})};
    });
    const changed = withOverrides(proposed, overrides, WIND_ROLES, unitOf);
    return changed.map((column) =>
      isRival(column.role, overrides) ? {heading: column.heading, role: IGNORE} : column,
    );
  };

  // Gusts belong with the mean at their own height, so they are proposed once that is chosen.
  const meanAt = mapped().findIndex(({role}) => givesMean(role));
  const level = clues[meanAt]?.height ?? null;
  for (const {index, kind, height} of declared.gust ? [] : clues)
    if (kind === "gust" && roles[index] === IGNORE && (!height || height === (level ?? 10))) roles[index] = "gust";

  const united = mapped().map((column) => withAnsweredUnit(column, answers.unit, overrides));
  const meanUnit = united[meanAt]?.unit;
  const borrowed = [...united.keys()].filter((i) => united[i]!.role === "gust" && !united[i]!.unit && meanUnit);
  const ofSpeed = united.map((column, i) => (borrowed.includes(i) ? {...column, unit: meanUnit} : column));
  const hasGusts = clues.some((clue) => united[clue.index]!.role === "gust" && isFilled(clue));
  const elsewhere = clues.find(
    (clue) => clue.kind === "gust" && clue.height && roles[clue.index] === IGNORE && isFilled(clue),
  );
  return {
    unreadGust: hasGusts || declared.gust ? undefined : elsewhere?.index,
    columns: withSky(table, preset, ofSpeed, overrides),
    candidates: means.among.map(({index}) => index),
    borrowed: declared.gust ? [] : borrowed,
    unknown: clues.flatMap(({kind, index}) => (kind === "unit" && !declared.speed && !declared.u ? index : [])),
    height: level ?? statedHeight(table) ?? preset.height ?? null,
  };
}
