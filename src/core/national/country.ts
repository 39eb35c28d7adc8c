import type {Value} from "../model/value.js";
import type {Mix} from "./mix.js";

export interface Production {
  readonly year: number;
  readonly mt: number;
  readonly interpolated: boolean;
  /** From another publisher, scaled to continue the series. */
  readonly chained?: boolean;
}

/** A year's emission in kt, from someone else's inventory. */
export interface Figure {
  readonly year: number;
  readonly kt: Value;
}

/** Methane as reported to the UNFCCC, in kt. `kt` includes the closed mines; so does `underground`. */
export interface Report extends Figure {
  readonly underground: Value;
  readonly surface: Value;
  readonly closed: Value;
}

/** What a country's reported methane covers, and when it was retrieved. Countries revise their past years. */
export interface Vintage {
  /** Empty where the file does not say. */
  readonly category: "1.B.1.a" | "1.B.1" | "";
  readonly retrieved: string;
  /** The figures are the UNFCCC's, but someone else exported them. */
  readonly unofficial?: true;
}

/** What describes a country in every year. */
export interface Profile {
  /** ISO 3166-1 alpha-3, or the EIA's code for Kosovo or a former state. */
  readonly code: string;
  readonly name: string;
  readonly mix: Mix;
  /** No mine is listed, so the mix is that of the world without China. */
  readonly mixAssumed: boolean;
  readonly vintage: Vintage | null;
}

/** Everything from which a national series is computed. Each list is in order of year. */
export interface Country extends Profile {
  readonly production: readonly Production[];
  readonly reports: readonly Report[];
  readonly iea: readonly Figure[];
  readonly pm10: readonly Figure[];
  /** A former state's methane in kt per Mt, from the reports of the states that followed it. */
  readonly successorsFactor?: number;
}
