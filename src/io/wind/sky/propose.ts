// Proposes the columns of direction, cloud and ceiling. It takes only columns that the wind's speed has left over.
import {IGNORE, columnIndex, type Column, type Override} from "../../table/mapping.js";
import {heightIn, spaced} from "../headings.js";
import {sameAtHours} from "../hours-across.js";
import {firstClause, legendOf} from "../preamble.js";
import {matches, type Preset} from "../presets.js";
import {givesMean} from "../roles.js";
import type {Table} from "../table.js";
import {cellReader, numberIn, type SkyRole} from "./cells.js";

const SKY_ROLES = ["direction", "cloud", "ceiling"] as const;

const HEADINGS: Record<SkyRole, readonly RegExp[]> = {
  direction: [
    /(?<!\p{L})(w?dir|wd|dd|drct|wnddir)(?!\p{L})|wind ?dir|direc[tcç][iã]|direção|direz|bearing|richtung|richting|riktning|retning|kierun|směr|suunta|irány|yönü|направ|напрям|бағыт|румб|[风風]向|풍향/iu,
  ],
  cloud: [
    /opaque|opq/i,
    /cloud|cld|(?<!\p{L})(tcc|sky ?(c\d|cover|cond))|облачн|хмарн|bedeckung|bewölk|bewolk|n[eé]bulos|nubos|nuvol|zachmurz|oblačn|[云雲]量/iu,
  ],
  ceiling: [/ceil|cloud ?base|нижн\p{L}* границ|высота облак|(?<!\p{L})в?нго(?!\p{L})|plafond|wolkenuntergrenze/iu],
};

const ABOUT_A_READING =
  /flag|qual|source|uncert|status|attrib|(?<!\p{L})(q[acn]?|sd|std|code)(?!\p{L})|sigma|deviat|флаг|качеств|品質|均質/iu;
const OTHER_THINGS: Record<SkyRole, RegExp> = {
  direction:
    /gust|max|peak|(?<!\p{L})(hi|gst)(?!\p{L})|порыв|макс|böe|rafale|racha|最大|wave|swell|current|sun|solar/iu,
  cloud: /low|mid|medium|high|base|height|ceil|type|нижн|высот|форм/i,
  ceiling: /method|determ/i,
};

const STATED_UNITS: Record<SkyRole, Readonly<Record<string, RegExp>>> = {
  direction: {"tens of degrees": /10'?s|tens|десятк/i, degrees: /deg|°|град/i},
  cloud: {
    "%": /%|percent/i,
    oktas: /o[ck]ta|eighth|achtel|\/8|окт/i,
    tenths: /tenth|\/10|балл|10分比/i,
    fraction: /fraction|0 ?- ?1\b/i,
  },
  ceiling: {
    "hundreds of ft": /(100'?s?|hundreds)( of)? ?f(ee)?t/i,
    ft: /\bf(ee)?t\b/i,
    km: /\bkm\b|км/i,
    m: /(?<!\p{L})([mм]|met(re|er)s?)(?!\p{L})/iu,
  },
};

/** The unit that a column's numbers show. Directions that never pass 36 may be tens of degrees, or numbered points. */
function unitShown(role: SkyRole, texts: readonly string[]): string | undefined {
  const values = texts.map((text) => numberIn(text) ?? NaN).filter((value) => value >= 0 && value !== 99);
  const most = Math.max(0, ...values.filter((value) => value <= (role === "cloud" ? 100 : 360)));
  if (role === "direction") return values.length >= 8 && most <= 36 ? undefined : "degrees";
  if (role === "ceiling") return undefined;
  if (most > 13) return "%";
  if (most > 9) return "tenths";
  if (most > 1) return most >= 8 ? "oktas" : undefined;
  return values.every(Number.isInteger) && most > 0 ? undefined : "fraction";
}

/** The different cells of a column, from rows all through the table. */
function textsIn({rows}: Table, index: number, {sky}: Preset): string[] {
  const stride = Math.ceil(rows.length / 5000);
  const texts = rows.filter((_, i) => i % stride === 0).map(({cells}) => String(cells[index] ?? ""));
  return [...new Set(texts)].map((text) => sky?.decode?.(text) ?? text);
}

export function withSky(table: Table, preset: Preset, given: readonly Column[], overrides: readonly Override[]) {
  const columns = [...given];
  const legend = legendOf(table);
  const own = columns.map(({heading}, i) => `${heading} ${table.under[i] ?? ""}`);
  const words = own.map((text, i) => spaced(`${text} ${legend[i] ?? ""}`));
  const chosen = overrides.map(({column}) => columnIndex(columns, column));
  const mean = columns.findIndex(({role}) => givesMean(role));

  const atHours = columns[mean]?.role === "hourly" ? sameAtHours(table.headings, [...columns.keys()]) : [];

  function unitOf(role: SkyRole, index: number): string | undefined {
    const stated = Object.entries(STATED_UNITS[role]).find(([, pattern]) => pattern.test(words[index]!))?.[0];
    return stated ?? preset.sky?.units?.[role] ?? unitShown(role, textsIn(table, index, preset));
  }

  function hasReadings(role: SkyRole, index: number): boolean {
    const texts = textsIn(table, index, preset);
    const read = cellReader(role, unitOf(role, index), texts);
    return texts.some((text) => read(text) !== 0 && !Number.isNaN(read(text)));
  }

  /** A mast has a vane at each height, and the one that counts is the nearest to the mean speed. */
  function nearestFirst(a: number, b: number): number {
    const level = (index: number) => heightIn(words[index] ?? "") ?? 10;
    const apart = (index: number) => Math.abs(level(index) - level(mean));
    return apart(a) - apart(b) || Math.abs(a - mean) - Math.abs(b - mean);
  }

  /** The sets of columns that could have a role, with the best set first. */
  function candidates(role: SkyRole): number[][] {
    const free = [...columns.keys()].filter((i) => columns[i]!.role === IGNORE && !chosen.includes(i));
    const declared = preset.sky?.[role];
    if (declared) return declared.map((pattern) => free.filter((i) => matches(pattern, columns[i]!.heading)));
    const name = (index: number) => spaced(`${own[index]!.replace(/\(.*?\)/g, "")} ${firstClause(legend[index])}`);
    const apt = free.filter((i) => !ABOUT_A_READING.test(name(i)) && !OTHER_THINGS[role].test(name(i)));
    if (role === "direction") apt.sort(nearestFirst);
    return HEADINGS[role].flatMap((pattern) => apt.filter((i) => pattern.test(name(i))).map((i) => [i]));
  }

  for (const role of SKY_ROLES) {
    const isSettled = given.some((column) => column.role === role || (role === "direction" && column.role === "u"));
    const sets = isSettled ? [] : candidates(role).filter(({length}) => length);
    const best = sets.find((set) => set.some((index) => hasReadings(role, index))) ?? sets[0] ?? [];
    for (const index of best) columns[index] = {...columns[index]!, role};
    // Beside speeds at several hours, "9am direction" brings "3pm direction" with it.
    const [marked, ...others] = [...columns.keys()].filter((i) => columns[i]!.role === role);
    const siblings = atHours.find((set) => set.includes(marked!) && !others.length) ?? [];
    for (const index of siblings) {
      if (columns[index]!.role === IGNORE) columns[index] = {...columns[marked!]!, heading: columns[index]!.heading};
    }
    for (const [index, column] of columns.entries()) {
      const unit = column.role === role && !column.unit && unitOf(role, index);
      if (unit) columns[index] = {...column, unit};
    }
  }
  return columns;
}
