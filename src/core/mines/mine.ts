import type {Mine} from "../national/mix.js";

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
}

/** The registers in which mines report their own methane, by country. */
export const REGISTERS = {
  USA: {name: "The US Greenhouse Gas Reporting Program", period: "2023", undergroundOnly: true},
  AUS: {name: "Australia’s Safeguard Mechanism", period: "2023–24", undergroundOnly: false},
} as const;

export type Register = keyof typeof REGISTERS;

/** A facility's methane in a year, in kt. It is placed by its coordinates, or else by its state. */
export interface MineReport {
  readonly country: Register;
  readonly name: string;
  readonly kt: number;
  readonly place: {readonly latitude: number; readonly longitude: number} | {readonly state: string};
}

/** A report and the ids of the mines that it covers, which are none where that is in doubt. */
export interface Match {
  readonly report: Omit<MineReport, "place">;
  readonly ids: readonly string[];
}
