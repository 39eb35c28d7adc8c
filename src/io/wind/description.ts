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
  const missing = gaps ? `It has ${counted(gaps, "gap")}, and the longest lasts ${longestGap}.` : "It has no gaps.";
  const gusts = gustRecords ? `Of these, ${count(gustRecords)} include a gust.` : "None includes a gust.";
  const mean = formatQuantity(summary.meanSpeed, "m/s");
  const highest = formatQuantity(summary.maxSpeed, "m/s");
  return [
    ["Read as", `${format}, with the wind speed from “${column}” in ${unit}`],
    ["Period", `${summary.start} to ${summary.end}`],
    ["Readings", `There are ${count(records)} readings, one every ${step}. ${gusts}`],
    ["Coverage", `The file covers ${formatNumber(coverage, 4)} % of the period. ${missing}`],
    ["Wind speed", `The mean is ${mean}, and the highest is ${highest}.`],
    [
      "Wind sensor",
      height === null ? "The file does not give its height." : `Its height is ${formatExact(height, "m")}.`,
    ],
  ];
}
