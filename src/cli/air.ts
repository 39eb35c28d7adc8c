import {Command} from "commander";
import {AIR_INPUTS} from "../core/air/inputs.js";
import {enough} from "../core/air/standard.js";
import {formatExact, formatNumber} from "../core/model/format.js";
import {isKey} from "../core/model/value.js";
import {WIND_LIMITS} from "../io/wind/limits.js";
import type {AirResult, WeatherFlags} from "../library/types.js";
import {readAssignments} from "./assignments.js";
import {readUserFile} from "./files.js";
import {bullets, columns, paragraph} from "./layout.js";
import {withWeatherOptions} from "./weather-options.js";

const VERDICTS = {met: "met", broken: "not met", unknown: "not known"};

function report({weather, limit, receptors, notes}: AirResult): string {
  const period = weather.madeUp ? "a made-up year" : formatExact(weather.days, "days");
  const allowance = limit.allowedDays ? ` It may be exceeded on ${formatExact(limit.allowedDays, "days")} a year.` : "";
  const heading = ["Bearing (°)", "Distance (m)", "Mean", "Highest day", "Days over", "Limit", "Cut needed (%)"];
  const rows = receptors.map((each) => [
    formatExact(each.bearing),
    formatNumber(each.distance, 6),
    formatNumber(each.mean),
    formatNumber(each.highestDay),
    formatNumber(each.daysOver),
    VERDICTS[each.verdict],
    isKey(each.neededAbatement) ? each.neededAbatement : formatExact(enough(each.neededAbatement)),
  ]);
  return [
    paragraph(
      `The table shows the dust that the source adds to the air in ${period}, in µg/m³. The limit is ${formatExact(limit.value, "µg/m³")} (${limit.label}).${allowance}`,
    ),
    columns([heading, ...rows]),
    `Notes:\n${bullets(notes.map(({message}) => message))}`,
  ].join("\n\n");
}

const isAssignment = (arg: string) => /^\w+=/.test(arg);

const command = new Command("air")
  .description("estimate the dust at homes around a source, over a year of weather")
  .argument("[file]", "a weather file with wind speeds and directions; without one, a made-up year is used")
  .argument("[name=value...]", Object.keys(AIR_INPUTS).join(", "))
  .option(
    "--at <bearing:distance...>",
    "a home, in degrees from north and m from the source's centre; you can name several",
  );

export const airCommand = withWeatherOptions(command)
  .option("--json", "print unrounded values as JSON")
  .action(
    async (
      first: string | undefined,
      rest: string[],
      {json, at = [], ...flags}: WeatherFlags & {json?: true; at?: string[]},
    ) => {
      // `--at` takes every word after it, so an input may be among its values.
      const words = [...(first === undefined ? [] : [first]), ...rest];
      const path = first === undefined || isAssignment(first) ? undefined : words.shift();
      const assignments = readAssignments([...words, ...at.filter(isAssignment)]);
      const inputs = {...assignments, ...flags, at: at.filter((word) => !isAssignment(word))};
      const {runAir} = await import("../library/air.js");
      const run = (bytes?: Uint8Array) => runAir(bytes, inputs);
      const result = await (path === undefined ? run() : readUserFile(path, WIND_LIMITS.bytes, run));
      console.log(json ? JSON.stringify(result, null, 2) : report(result));
    },
  );
