import {formatExact, formatNumber, formatQuantity} from "../../core/model/format.js";
import type {WindSummary} from "../../core/wind/record.js";
import type {WindFile} from "./read.js";
import {givesMean} from "./roles.js";

/** What was read, as pairs of a heading and its words. */
export function describeFile(
  {format, column, mapping}: Omit<WindFile, "record">,
  summary: WindSummary,
): [string, string][] {
  const {records, stepMinutes, coverage, gaps, longestGapHours, gustRecords, height} = summary;
  const count = (value: number) => formatNumber(value, 9);
  const unit = mapping.find(({role}) => givesMean(role))!.unit!;
  return [
    ["Read as", `${format}: “${column}” in ${unit}`],
    ["Period", `${summary.start} to ${summary.end}`],
    [
      "Readings",
      `${count(records)}, every ${stepMinutes % 60 ? formatQuantity(stepMinutes, "min") : formatExact(stepMinutes / 60, "h")}; ${gustRecords ? count(gustRecords) : "none"} with a gust`,
    ],
    [
      "Coverage",
      `${formatNumber(coverage, 4)} %; ${gaps ? `${count(gaps)} ${gaps === 1 ? "gap" : "gaps"}, the longest ${formatQuantity(longestGapHours, "h")}` : "no gaps"}`,
    ],
    ["Speed", `mean ${formatQuantity(summary.meanSpeed, "m/s")}, highest ${formatQuantity(summary.maxSpeed, "m/s")}`],
    ["Anemometer", height === null ? "height not stated" : `at ${formatExact(height, "m")}`],
  ];
}
