import type {Range} from "../model/factor.js";
import type {Note} from "../model/model.js";

export const WIND_METHODS = {
  pile: "Russian method",
  erosion: "AP-42 wind erosion",
  handling: "AP-42 drop equation",
} as const;

export type WindMethod = keyof typeof WIND_METHODS;

/** The methods shown for each subject, the leading one first. */
export const METHODS_OF = {pile: ["pile", "erosion"], handling: ["handling"]} as const;

const HOURLY_LABELS = {pile: "Hour by hour (upper limit)", erosion: WIND_METHODS.erosion, handling: "Hour by hour"};

/** A method's two figures have these names on every page. */
export const publishedLabel = (method: WindMethod) => `${WIND_METHODS[method]} (mean wind)`;
export const hourlyLabel = (method: WindMethod) => HOURLY_LABELS[method];

/** One method's PM10 in t. */
export interface Dust {
  /** Hour by hour. For the pile that is our extension, limited by the layer; for AP-42's erosion it is the method itself. */
  readonly pm10: number;
  /** The same time at the mean wind, which the Russian method and the drop equation prescribe. */
  readonly atMeanWind: number;
  /** The % of the dust that comes in the windiest 1 % of the time. Null where there is no dust. */
  readonly windiestShare: number | null;
  /** The dust that comes at 0–1 m/s, 1–2 m/s and so on. */
  readonly bySpeed: readonly number[];
}

/** A site's dust in a record or a climate. Winds are at 10 m. */
export interface Outcome {
  readonly dust: Readonly<Record<WindMethod, Dust>>;
  /** EMEP's PM10 in t from uncontrolled storage of this area and time, less abatement, with its factor's 95 % interval. */
  readonly emep: {readonly pm10: number; readonly interval: Range};
  /** The most PM10 in t that one fresh surface can give, the times that the pile was built, and how many reached that limit. */
  readonly layer: {readonly pm10: number; readonly formings: number; readonly limited: number};
  /** The share of the time at 0–1 m/s, 1–2 m/s and so on. */
  readonly timeBySpeed: readonly number[];
  readonly meanWind: number;
  /** The wind exceeded 5 % of the time, and the pile's maximum erosion rate in it, in g/s (equation 3.1). */
  readonly designWind: number;
  readonly maxErosionRate: number;
  /** The steady winds that give the same dust. */
  readonly equivalentWind: {readonly pile: number; readonly handling: number};
  readonly notes: Readonly<Record<WindMethod, readonly Note[]>>;
}

export const notesOf = ({notes}: Outcome, methods: readonly WindMethod[]) => [
  ...new Set(methods.flatMap((method) => notes[method])),
];

/** Adds amounts by whole m/s, and those of the windiest 1 % of the time. */
export class Tally {
  total = 0;
  private windiest = 0;
  private readonly bins: number[] = [];

  /** `top` is the part of the amount that falls in the windiest 1 %. */
  add(wind: number, amount: number, top: number): void {
    while (this.bins.length <= wind) this.bins.push(0);
    this.bins[Math.floor(wind)]! += amount;
    this.total += amount;
    this.windiest += amount * top;
  }

  /** The share of the total from a whole number of m/s up. */
  shareFrom(wind: number): number {
    if (this.total === 0) return 0;
    const above = this.bins.slice(Math.floor(wind)).reduce((total, each) => total + each, 0);
    return above / this.total;
  }

  dust(atMeanWind: number): Dust {
    return {
      pm10: this.total,
      atMeanWind,
      windiestShare: this.total ? (100 * this.windiest) / this.total : null,
      bySpeed: this.bins,
    };
  }
}
