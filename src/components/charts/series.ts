export type Point = readonly [x: number, y: number];

export interface Series {
  readonly label: string;
  readonly colour: string;
  readonly points: readonly Point[];
  /** A line unless given. "ring" draws the points alone. */
  readonly mark?: "dashed" | "ring";
  /** For a line with much detail. A point whose y is NaN breaks any line. */
  readonly thin?: boolean;
  /** The scenario's own point on this series, which is marked and labelled. */
  readonly current?: Point;
  /** The series on which pinned scenarios are compared, where that is not the last one with a current point. */
  readonly lead?: boolean;
}

export interface Band {
  readonly label: string;
  readonly colour: string;
  /** A wedge, not an interval. */
  readonly solid?: boolean;
  readonly points: readonly (readonly [x: number, low: number, high: number])[];
}
