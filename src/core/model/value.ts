/** The reporting conventions' reasons for the absence of a number, strongest claim on a sum first. */
export const NOTATION_KEYS = {
  NE: "not estimated",
  IE: "included elsewhere",
  NA: "not applicable",
  NO: "not occurring",
} as const;

export type NotationKey = keyof typeof NOTATION_KEYS;

/** A number, or the reason why there is none. A key never becomes zero. */
export type Value = number | NotationKey;

export function isKey(value: unknown): value is NotationKey {
  return typeof value === "string" && Object.hasOwn(NOTATION_KEYS, value);
}

/** Adds the numbers. Where there are none, the sum is the strongest key among the parts, and NO for no parts. */
export function sum(values: readonly Value[]): Value {
  let total: number | undefined;
  for (const value of values) if (typeof value === "number") total = (total ?? 0) + value;
  if (total !== undefined) return total;
  const keys = Object.keys(NOTATION_KEYS) as NotationKey[];
  return keys.find((key) => values.includes(key)) ?? "NO";
}

/** True where a sum is a number although a part of it was not estimated. */
export function isPartial(values: readonly Value[]): boolean {
  return values.includes("NE") && values.some((value) => typeof value === "number");
}

export function scale(value: Value, by: number): Value {
  return typeof value === "number" ? value * by : value;
}
