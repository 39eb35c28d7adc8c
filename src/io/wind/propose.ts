// Proposes a role and a unit for each column, from its preset or the words about it, and applies the user's changes.
import {IGNORE, withOverrides, type Column, type Override} from "../table/mapping.js";
import {heightIn, kindOf, unitIn, type Kind} from "./headings.js";
import {legendOf, statedHeight, statedUnit} from "./preamble.js";
import {matches, type Preset} from "./presets.js";
import {givesMean, WIND_ROLES, type Answers} from "./roles.js";
import {SAMPLE, type Table} from "./table.js";

/** What a file says of one column. */
interface Clue {
  readonly index: number;
  readonly heading: string;
  readonly kind: Kind;
  readonly unit?: string;
  readonly height: number | null;
}

export interface Proposal {
  readonly columns: readonly Column[];
  /** The columns that could hold the mean speed. */
  readonly candidates: readonly number[];
  /** The gusts that are given the mean's unit, for want of their own. */
  readonly borrowed: readonly number[];
  /** The columns with a speed's unit whose headings are not understood. */
  readonly unknown: readonly number[];
  readonly height: number | null;
}

function cluesOf(table: Table): Clue[] {
  const {headings, under, rows} = table;
  const [legend, sample] = [legendOf(table), rows.slice(0, SAMPLE)];
  const width = Math.max(headings.length, ...sample.map(({cells}) => cells.findLastIndex((cell) => cell !== "") + 1));
  return Array.from({length: width}, (_, index) => {
    const [heading, entry] = [headings[index] ?? "", legend[index] ?? ""];
    const words = `${heading} ${under[index] ?? ""}`.trim();
    // A legend says what a column is in its first clause, and may go on to anything.
    const kind = kindOf(`${words} ${entry.split(/[(;]|\. /)[0]!}`.trim());
    const inCells = () => sample.map(({cells}) => /^[\d.,]+ ?(\p{L}.*)/u.exec(String(cells[index]))?.[1]).find(Boolean);
    const unit = kind === "other" ? undefined : (unitIn(words) ?? unitIn(entry) ?? unitIn(inCells() ?? ""));
    return {index, heading, kind, unit, height: heightIn(words) ?? heightIn(entry)};
  });
}

/** Of several columns that differ in height, the one at the standard 10 m. */
const standard = (clues: Clue[]) =>
  clues.every(({height}) => height) && clues.some(({height}) => height === 10)
    ? clues.filter(({height}) => height === 10)
    : clues;

/** The columns that could hold the mean, or else its two components, and whether the file leaves no doubt. */
function meansAmong(clues: readonly Clue[], {headings, rows}: Table): {roles?: string[]; among: Clue[]} {
  const filled = ({index}: Clue) => rows.some(({cells}) => /^-?[\d.,]*\d/.test(String(cells[index] ?? "")));
  const ofKind = (...kinds: Kind[]) => {
    const all = clues.filter(({kind}) => kinds.includes(kind));
    return standard(all.some(filled) ? all.filter(filled) : all);
  };
  const [named, u, v] = [ofKind("speed"), ofKind("u"), ofKind("v")];
  if (!named.length && u.length === 1 && v.length === 1) return {roles: ["u", "v"], among: [...u, ...v]};
  // Alone, "V, м/с" is a speed, and in rp5's files U is the humidity.
  const lone =
    u.length && v.length
      ? []
      : [...u, ...v].filter(({heading, unit}) => unit && /^[uv](?!.*comp|.?wi?nd|grd)/i.test(heading));
  const likely = [named, lone, ofKind("unit")].find(({length}) => length);
  const among = likely ?? (ofKind("gust").length ? [] : ofKind(undefined).filter(filled));
  return {among, roles: among.length === 1 && (likely || !headings.length) ? ["speed"] : undefined};
}

export const namesMean = (table: Table) => cluesOf(table).some(({kind}) => kind === "speed");

export function propose(table: Table, preset: Preset, answers: Answers): Proposal {
  const clues = cluesOf(table);
  const declared = preset.columns ?? {};
  const roles = clues.map(() => IGNORE);
  for (const [role, index] of Object.entries<number | undefined>(table.times))
    if (index !== undefined && !(role in declared)) roles[index] = role;
  for (const [role, pattern] of Object.entries(declared)) {
    const matching = (names: string) => clues.filter(({heading}) => matches(names, heading));
    const only = () =>
      pattern
        .split("|")
        .flatMap((name) => matching(name).slice(-1))
        .slice(0, 1);
    for (const {index} of role === "gust" ? matching(pattern) : only()) roles[index] = role;
  }
  const means =
    declared.speed || declared.u
      ? {among: []}
      : meansAmong(
          clues.filter(({index}) => roles[index] === IGNORE),
          table,
        );
  means.roles?.forEach((role, i) => (roles[means.among[i]!.index] = role));

  const unitOf = (index: number, role: string) => {
    const {heading, unit} = clues[index]!;
    const usual = typeof preset.unit === "function" ? preset.unit(heading, table) : preset.unit;
    // Where a format has one unit, its gusts follow the mean's, whatever the user makes that.
    const follows = role === "gust" && typeof preset.unit === "string";
    return unit ?? (follows ? undefined : usual) ?? (givesMean(role) ? statedUnit(table) : undefined);
  };
  const overrides: Override[] = [
    ...(answers.column === undefined ? [] : [{column: answers.column, role: "speed"}]),
    ...(answers.map ?? []),
  ];
  const mapped = () => {
    const proposed = clues.map(({heading}, i): Column => {
      const [role, unit] = [roles[i]!, givesMean(roles[i]!) || roles[i] === "gust" ? unitOf(i, roles[i]) : undefined];
      return {heading, role, ...(unit && {unit})};
    });
    // The user's mean replaces the proposed one, and the user's year a proposed date.
    const chosen = overrides.findLast(({role}) => givesMean(role))?.role;
    const displaced = (role: string) =>
      (chosen && givesMean(role) && (role === "speed") !== (chosen === "speed")) ||
      (role === "time" && overrides.some((each) => each.role === "year"));
    const kept = proposed.map((column) => (displaced(column.role) ? {heading: column.heading, role: IGNORE} : column));
    return withOverrides(kept, overrides, WIND_ROLES, unitOf);
  };

  // Gusts belong with the mean at their own height, so they are proposed once that is chosen.
  const meanAt = mapped().findIndex(({role}) => givesMean(role));
  const level = clues[meanAt]?.height ?? null;
  for (const {index, kind, height} of declared.gust ? [] : clues)
    if (kind === "gust" && roles[index] === IGNORE && (!height || height === (level ?? 10))) roles[index] = "gust";

  const united = mapped().map((column) => {
    const unit =
      givesMean(column.role) && !overrides.some(({role, unit}) => role === column.role && unit) && answers.unit;
    return unit
      ? {...column, unit: /^0/.test(column.unit ?? "") && /^(m|k)/.test(unit) ? `0.1 ${unit}` : unit}
      : column;
  });
  const meanUnit = united[meanAt]?.unit;
  const borrowed = [...united.keys()].filter((i) => united[i]!.role === "gust" && !united[i]!.unit && meanUnit);
  return {
    columns: united.map((column, i) => (borrowed.includes(i) ? {...column, unit: meanUnit} : column)),
    candidates: means.among.map(({index}) => index),
    borrowed: declared.gust ? [] : borrowed,
    unknown: clues.flatMap(({kind, index}) => (kind === "unit" && !declared.speed && !declared.u ? index : [])),
    height: level ?? statedHeight(table) ?? preset.height ?? null,
  };
}
