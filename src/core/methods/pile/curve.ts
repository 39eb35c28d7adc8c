import {factorList, type Read} from "../../model/factor.js";
import {quote, Refusal} from "../../model/input.js";
import {positionIn, segmentOf} from "../../model/interpolate.js";
import {readingsOf} from "../../model/number-text.js";
import {SOURCES} from "../../model/sources.js";

/** The erosion rate of fresh, dry coal, m° in g/(m²·s) against wind in m/s. The first rate is zero, and both rise. */
export interface Curve {
  readonly winds: readonly number[];
  readonly rates: readonly number[];
}

export const BLOW_OFF = factorList(
  {
    id: "pile-m0",
    title: "Erosion rate m° of fresh, dry Kuznetsk coal (grade SS)",
    source: SOURCES.pile,
    where: "Table 1",
    grade: "source",
    unit: "g/(m²·s)",
  },
  {
    3: {label: "3 m/s", value: 0.0013},
    5: {label: "5 m/s", value: 0.05},
    7: {label: "7 m/s", value: 0.93},
    10: {label: "10 m/s", value: 2.97},
    15: {label: "15 m/s", value: 24.4},
  },
);

/** Table 1 shows a dash at this wind, which we read as no erosion. */
const CALM = 2;
const TABLE_WINDS = [CALM, ...Object.keys(BLOW_OFF.of).map(Number)];
const TABLE_FACTORS = Object.values(BLOW_OFF.of);
const MOST_POINTS = 50;
const STEEPEST_POWER = 20;

/** The power of wind at which the rate rises along segment `i`. */
export function powerOf({winds, rates}: Curve, i: number): number {
  return Math.log(rates[i + 1]! / rates[i]!) / Math.log(winds[i + 1]! / winds[i]!);
}

/** m° in g/(m²·s): a straight line up from zero, power laws between measured points, and the last law beyond them. */
export function blowOff(curve: Curve, wind: number): number {
  const {winds, rates} = curve;
  const i = segmentOf(winds, wind);
  if (rates[i] === 0) return rates[i + 1]! * positionIn(winds, i, wind);
  return rates[i]! * (wind / winds[i]!) ** powerOf(curve, i);
}

function parsePoints(text: string): [wind: number, rate: number][] {
  const pairs = text.replace(/\s*:\s*/g, ":").split(/[\s;]+|,(?=\s)/);
  return pairs.filter(Boolean).map((pair) => {
    const [wind, rate, ...extra] = pair.split(":").map((part) => readingsOf(part)[0]);
    if (wind === undefined || rate === undefined || extra.length) {
      throw new Refusal(`must be pairs of wind:rate, such as “5:0.05 7:0.93”, and ${quote(pair)} is not one`);
    }
    const isWind = wind >= 0.1 && wind <= 75;
    const isRate = rate === 0 || (rate >= 1e-9 && rate <= 1000);
    if (!isWind || !isRate) {
      throw new Refusal(
        `needs winds of 0.1–75 m/s and rates of 0 or 10⁻⁹–1,000 g/(m²·s), and ${quote(pair)} is outside these limits`,
      );
    }
    return [wind, rate];
  });
}

function curveThrough(points: readonly (readonly [number, number])[]): Curve {
  const [wind, rate] = points[0]!;
  const start = [wind > CALM ? CALM : 0, 0] as const;
  const all = rate === 0 ? points : [start, ...points];
  return {winds: all.map(([x]) => x), rates: all.map(([, y]) => y)};
}

/** Checks a user's measured points, and writes them in order as "wind:rate wind:rate". */
export function normaliseCurve(text: string): string {
  if (!text.trim()) return "";
  if (text.length > MOST_POINTS * 40) throw new Refusal(`takes at most ${MOST_POINTS} points`);
  const points = parsePoints(text).sort((a, b) => a[0] - b[0]);
  if (points.length > MOST_POINTS) throw new Refusal(`takes at most ${MOST_POINTS} points`);
  if (points.filter(([, rate]) => rate > 0).length < 2) throw new Refusal("needs at least two points above zero");
  points.slice(1).forEach(([wind, rate], i) => {
    if (wind === points[i]![0]) throw new Refusal(`has two points at ${wind} m/s`);
    if (rate < points[i]![1]) throw new Refusal(`must not fall as the wind rises, but it falls at ${wind} m/s`);
  });
  const curve = curveThrough(points);
  if (powerOf(curve, curve.winds.length - 2) > STEEPEST_POWER) {
    throw new Refusal(`rises faster than the ${STEEPEST_POWER}th power of wind between its last two points`);
  }
  return points.map((point) => point.join(":")).join(" ");
}

let parsed: {text: string; curve: Curve} | undefined;

/** The curve of a text from `normaliseCurve`, or Table 1 for an empty one. */
export function curveOf(text: string, read: Read): Curve {
  if (!text) return {winds: TABLE_WINDS, rates: [0, ...TABLE_FACTORS.map(read)]};
  if (parsed?.text !== text) parsed = {text, curve: curveThrough(parsePoints(text))};
  return parsed.curve;
}
