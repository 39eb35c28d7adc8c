import {formatExact, formatNumber, formatQuantity} from "../../core/model/format.js";
import type {WindSummary} from "../../core/wind/record.js";
import type {WindFile} from "./read.js";
import {counted} from "./remarks.js";
import {givesMean} from "./roles.js";

/** What was read, as pairs of a heading and its words. */
export function describeFile(
  {format, column, mapping}: Pick<WindFile, "format" | "column" | "mapping">,
  summary: WindSummary,
): [string, string][] {
  const {records, stepMinutes, coverage, gaps, longestGapHours, gustRecords, height} = summary;
  const count = (value: number) => formatNumber(value, 9);
  const unit = mapping.find(({role}) => givesMean(role))!.unit!;
  const step = stepMinutes % 60 ? formatQuantity(stepMinutes, "min") : formatExact(stepMinutes / 60, "h");
  const longestGap = formatQuantity(longestGapHours, "h");
  const missing = gaps ? `${counted(gaps, "gap")}, the longest ${longestGap}` : "no gaps";
  return [
    ["Read as", `${format}: “${column}” in ${unit}`],
    ["Period", `${summary.start} to ${summary.end}`],
    ["Readings", `${count(records)}, one every ${step}; ${gustRecords ? count(gustRecords) : "none"} with a gust`],
    ["Coverage", `${formatNumber(coverage, 4)} % of the period; ${missing}`],
    ["Speed", `mean ${formatQuantity(summary.meanSpeed, "m/s")}, highest ${formatQuantity(summary.maxSpeed, "m/s")}`],
    ["Wind sensor", height === null ? "the file does not give its height" : `at ${formatExact(height, "m")}`],
  ];
}
