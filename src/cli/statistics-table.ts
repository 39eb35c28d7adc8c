// What the commands that print the statistics share.
import {Option} from "commander";
import type {Dataset} from "../../data-loaders/dataset.js";
import {formatNumber} from "../core/model/format.js";
import {quote} from "../core/model/input.js";

export const countryOption = () =>
  new Option("--country <ISO3>", "show only these countries, by their three-letter codes, such as RUS,KAZ").argParser(
    (codes: string, earlier: string[] | undefined) => [...(earlier ?? []), ...codes.split(",")],
  );

/** The codes of the countries that were asked for. Throws for one that is not in the data. */
export async function producersIn(dataset: Dataset, asked: readonly string[] | undefined) {
  const {countryCode} = await import("../../data-loaders/country-codes.js");
  return asked?.map((given) => {
    const code = countryCode(given);
    if (dataset.countries.some((producer) => producer.code === code)) return code;
    const fault = code
      ? `is not a producer in this data. ${dataset.description}`
      : "is not a three-letter country code (ISO3), such as POL.";
    throw new Error(`country ${quote(given)} ${fault}`);
  });
}

function cell(value: string | number): string {
  if (typeof value === "string") return value.replace(/\p{Cc}+/gu, " ");
  if (value >= 10_000) return formatNumber(value, 5);
  return formatNumber(value, value >= 1000 ? 4 : 3);
}

/** Rounded, in columns. A name, which goes last, is left ragged. */
export function aligned<K extends string>(rows: readonly Record<K, string | number>[], shown: readonly K[]): string {
  const lines = [
    shown,
    ...rows.map((row) => shown.map((name) => (name.endsWith("year") ? `${row[name]}` : cell(row[name])))),
  ];
  const widths = shown.map((name, i) => (name === "name" ? 0 : Math.max(...lines.map((line) => line[i]!.length))));
  return lines.map((line) => line.map((text, i) => text.padStart(widths[i]!)).join("  ")).join("\n");
}
