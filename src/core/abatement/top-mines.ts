/** What a brief says of one country's mines: those with the most methane that measures could avoid. */
export interface TopMines {
  readonly mines: readonly {
    id: string;
    name: string;
    type: string;
    ch4Kt: number;
    abatableKt: number;
    reported: boolean;
  }[];
  /** How many operating mines the data lists. */
  readonly listed: number;
  /** The share of the country's best estimate that `mines` emit, from 0 to 1. */
  readonly share: number;
}
