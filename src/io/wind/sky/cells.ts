// Reads one cell of direction, cloud or ceiling. NaN is a missing reading, and undefined is text that is not understood.
import {readingsOf} from "../../../core/model/number-text.js";
import {unitFactor} from "../../../core/model/units.js";
import {compassReader} from "./compass.js";

export type SkyRole = "direction" | "cloud" | "ceiling";
export type CellReader = (text: string) => number | undefined;

const FOOT = unitFactor("ft", "m")!;

/** In degrees, in tenths of the sky, and in m. */
export const SKY_UNITS: Readonly<Record<SkyRole, Readonly<Record<string, number>>>> = {
  direction: {degrees: 1, "tens of degrees": 10},
  cloud: {tenths: 1, oktas: 10 / 8, "%": 0.1, fraction: 10},
  ceiling: {m: 1, ft: FOOT, km: 1000, "hundreds of ft": 100 * FOOT},
};

const NOTHING = /^(|[-–—?*/.×]+|#?n\/?[ad]|nan|null|missing|mm?|н\/?д|нет данных)$/i;
const NO_DIRECTION =
  /^(c$|vrb|var|vbl|calm|kalm|still|windstill|штил|безветр|перем|змінн|uml|cisza|zmien|bezv|prom|静|靜)/i;
const isCode = (value: number) => value < 0 || /^(9{2,}|990|888)(\.9+)?$/.test(String(value));

export const numberIn = (text: string): number | undefined => readingsOf(text.replace(/\s*[°º]$|\/\d+$/, ""))[0];

function directionReader(texts: readonly string[], factor: number): CellReader {
  const pointIn = compassReader(texts);
  return (text) => {
    const value = numberIn(text);
    if (value === undefined) return pointIn(text) ?? (NO_DIRECTION.test(text) ? NaN : undefined);
    if (value >= 0 && value * factor <= 360) return value * factor;
    return isCode(value) ? NaN : undefined;
  };
}

/** The cloud is in tenths, and its base is in m. */
interface Layer {
  readonly cloud: number;
  readonly base: number;
}

/** The oktas that NOAA gives to each of METAR's amounts. */
const METAR_OKTAS: Readonly<Record<string, number>> = {FEW: 2, SCT: 4, BKN: 7, OVC: 8, OVX: 8, VV: 8};
const METAR_LAYER = /\b(FEW|SCT|BKN|OVC|OVX|VV)(?::\d\d)? ?(\d{1,3})?/g;
const SPELT_LAYER = /(\d+)(?:\s*[-–]\s*(\d+))?\s*%\)?(?:\s*(\d+)\s*[mм])?/g;
const CLEAR = /^(clr|skc|nsc|ncd|cavok|clear|no (significant )?cloud|облаков нет|нет .*облач|ясно|безоблач)/i;
const HIDDEN = /^(overcast|sky obscured|vertical visib|небо не видно|вертикальная видим|сплошная$|пасмурно)/i;

/** The layers in "SCT025 BKN040", "BKN:07 40", "70 – 80%." or "Broken (60-90%) 600 m". */
export function layersIn(text: string): Layer[] {
  if (CLEAR.test(text)) return [{cloud: 0, base: Infinity}];
  // rp5 writes "90 or more, but not 100%".
  if (/^90\D+100\s*%/.test(text) && /\p{L}/u.test(text)) return [{cloud: 9, base: NaN}];
  const coded = Array.from(text.matchAll(METAR_LAYER), ([, amount, hundreds]) => ({
    cloud: METAR_OKTAS[amount!]! * SKY_UNITS.cloud.oktas!,
    base: Number(hundreds) * 100 * FOOT,
  }));
  const spelt = Array.from(text.matchAll(SPELT_LAYER), ([, from, to = from, base]) => ({
    cloud: (Number(from) + Number(to)) / 20,
    base: Number(base),
  }));
  if (coded.length + spelt.length) return [...coded, ...spelt].filter(({cloud}) => cloud <= 10);
  return HIDDEN.test(text) ? [{cloud: 10, base: Number(/(\d+)\s*[mм]/.exec(text)?.[1])}] : [];
}

function cloudReader(_: readonly string[], factor: number): CellReader {
  return (text) => {
    // Japan writes 0+ for a trace of cloud, and 10- for an overcast with gaps.
    const value = numberIn(text.replace(/(?<=\d)[+-]$/, ""));
    if (value === undefined) {
      const layers = layersIn(text);
      return layers.length ? Math.max(...layers.map(({cloud}) => cloud)) : undefined;
    }
    const isHiddenByFog = factor === SKY_UNITS.cloud.oktas && value === 9;
    if (isHiddenByFog) return 10;
    if (value >= 0 && value * factor < 10.01) return Math.min(10, value * factor);
    return isCode(value) ? NaN : undefined;
  };
}

/** No cloud is this high, in m. Formats write 22000, 77777 or 88888 for a sky without a ceiling. */
const ABOVE_ALL_CLOUD = 20_000;
const NO_CEILING = /^(unl|none|no ceiling)|or more|или более/i;

function ceilingReader(_: readonly string[], factor: number): CellReader {
  return (text) => {
    if (NO_CEILING.test(text) || CLEAR.test(text)) return Infinity;
    const [, from, to = from] = /^(?:less than |менее |< ?)?(\d+)(?:\s*[-–]\s*(\d+))?$/i.exec(text) ?? [];
    const value = from === undefined ? numberIn(text) : (Number(from) + Number(to)) / 2;
    if (value === undefined) return undefined;
    if (value < 0 || /^9{4,}(\.9+)?$/.test(String(value))) return NaN;
    return value * factor >= ABOVE_ALL_CLOUD ? Infinity : value * factor;
  };
}

const READERS = {direction: directionReader, cloud: cloudReader, ceiling: ceilingReader};

/** `texts` are the column's different cells. Without a unit, only words can be read. */
export function cellReader(role: SkyRole, unit: string | undefined, texts: readonly string[]): CellReader {
  const read = READERS[role](texts, SKY_UNITS[role][unit ?? ""] ?? 1);
  return (text) => {
    if (NOTHING.test(text)) return NaN;
    const value = read(text);
    return unit === undefined && numberIn(text) !== undefined && !Number.isNaN(value) ? undefined : value;
  };
}
