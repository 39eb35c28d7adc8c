import type {Split} from "../national/fitted.js";
import type {Mine} from "../national/mix.js";

/** China's official classes. An outburst mine is prone to sudden releases of coal and gas. */
export type GasRating = "low" | "high" | "outburst";

export type TrackerEdition = "April 2024" | "May 2026";

/** A mine as the Global Coal Mine Tracker lists it. Text that the tracker lacks is empty. */
export interface ListedMine extends Mine {
  readonly id: string;
  readonly operating: boolean;
  /** Former and local names, separated by commas. */
  readonly otherNames: string;
  readonly owner: string;
  readonly basin: string;
  readonly state: string;
  readonly latitude: number | null;
  readonly longitude: number | null;
  /** Only the earlier tracker has this mine. */
  readonly unlisted?: boolean;
  readonly rating?: GasRating;
  /** Whether the tracker links an observed methane plume to the mine. The earlier tracker does not say. */
  readonly plume?: boolean;
  /** The mine's own report as the tracker quotes it, in kt. */
  readonly trackerReport?: {readonly kt: number; readonly year: number};
  /** The mine's id in its country's register. */
  readonly facility?: string;
  /** The mine would have to report if it passed the threshold, and no report can be its own. */
  readonly notInRegister?: boolean;
}

/**
 * The registers in which mines must report their methane, by country. A mine under the `threshold`, in kt a year, need
 * not. Australia's is 100 kt of CO2e, which we have not checked against the law.
 */
export const REGISTERS = {
  USA: {
    name: "The US EPA’s Greenhouse Gas Reporting Program",
    source: "ghgrp",
    year: 2023,
    period: "2023",
    threshold: 0.7,
    undergroundOnly: true,
  },
  AUS: {
    name: "Australia’s Safeguard Mechanism",
    source: "safeguard",
    year: 2023,
    period: "2023–24",
    threshold: 3.57,
    undergroundOnly: false,
  },
} as const;

export type Register = keyof typeof REGISTERS;

/** A facility's methane in a year, in kt. It is placed by its coordinates, or else by its state. */
export interface MineReport {
  readonly country: Register;
  readonly facility?: string;
  readonly name: string;
  readonly kt: number;
  readonly place: {readonly latitude: number; readonly longitude: number} | {readonly state: string};
}

/** A report and the ids of the mines that it covers, which are none where that is in doubt. */
export interface Match {
  readonly report: {readonly country: string; readonly name: string; readonly kt: number; readonly year: number};
  readonly ids: readonly string[];
}

/** What a country's whole list gives, for data that quotes only a few of its mines. */
export interface WholeList {
  /** The multiples of the country's factors at which its mines stay within its total. */
  readonly scale: Split;
  /** The share of the working mines' methane that is not traced to a mine, from 0 to 1. */
  readonly untraced: number;
}

/** All that the statistics say about single mines. */
export interface MineList {
  readonly edition: TrackerEdition;
  /** Each mine once. */
  readonly listed: readonly ListedMine[];
  readonly matches: readonly Match[];
  /** The mines that estimates are tested on. They are those of April 2024, whose output is nearest the reports' year. */
  readonly tested: Pick<MineList, "listed" | "matches">;
  /** The present id or basin for each one that has changed since April 2024. */
  readonly renamed?: Readonly<Record<"ids" | "basins", Readonly<Record<string, string>>>>;
  readonly wholeLists?: Readonly<Record<string, WholeList>>;
}
