import {Command, InvalidArgumentError, Option} from "commander";
import {formatQuantity} from "../core/model/format.js";
import {readingsOf} from "../core/model/number-text.js";
import {describeHandling, describePile, describeSite, WHICH_FIGURE} from "../core/wind/description.js";
import {SITE_INPUTS} from "../core/wind/site.js";
import {describeMapping, IGNORE} from "../io/table/mapping.js";
import {describeFile} from "../io/wind/description.js";
import {WIND_LIMITS} from "../io/wind/limits.js";
import {SPEED_UNITS, WIND_ROLES} from "../io/wind/roles.js";
import type {WindInputs} from "../library/types.js";
import {readAssignments} from "./assignments.js";
import {readUserFile} from "./files.js";
import {bullets, columns, paragraph} from "./layout.js";

function missingCode(text: string): string {
  if (text === "none" || readingsOf(text).length) return text;
  throw new InvalidArgumentError("Give a number, or none.");
}

export const windCommand = new Command("wind")
  .description("read a weather file, and run a stockyard through it")
  .argument(
    "<file>",
    `a weather service's or a logger's file, or any table of time and speed; up to ${WIND_LIMITS.bytes / 1e6} MB`,
  )
  .argument("[name=value...]", Object.keys(SITE_INPUTS).join(", "))
  .option("--column <name>", "the column of mean speeds, by heading or number")
  .addOption(new Option("--unit <unit>", "the unit of the speeds").choices(Object.keys(SPEED_UNITS)))
  .addOption(new Option("--dates <order>", "whether the day or the month comes first").choices(["dmy", "mdy"]))
  .option("--sheet <name>", "the sheet of a workbook")
  .option(
    "--map <column=role[:unit]>",
    `what a column holds, by heading or number; can be repeated. Roles: ${[...Object.keys(WIND_ROLES), IGNORE].join(", ")}`,
    (text: string, earlier?: string[]) => [...(earlier ?? []), text],
  )
  .option("--missing <code>", "the number that stands for a missing reading, or none", missingCode)
  .option("--skip-bad", "leave out a few impossible readings, and count them")
  .option("--json", "print unrounded values as JSON")
  .action(async (path: string, args: string[], {json, ...answers}: WindInputs) => {
    const inputs = {...readAssignments(args), ...answers};
    const {runWind} = await import("../library/wind.js");
    const {result, site, outcome} = await readUserFile(path, WIND_LIMITS.bytes, (bytes) => runWind(bytes, inputs));
    if (json) return console.log(JSON.stringify(result, null, 2));
    const {designWind, maxErosionRate, remarks, notes, mapping} = result;
    const design = `The design wind, exceeded 5 % of the time, is ${formatQuantity(designWind, "m/s")}. In it a fresh pile erodes at ${formatQuantity(maxErosionRate, "g/s")}.`;
    const cautions = [...remarks, ...notes.map(({message}) => message)];
    const assumed = describeSite(site);
    console.log(
      [
        columns(describeFile(result, result)),
        `Columns, which --map COLUMN=ROLE[:UNIT] changes:\n${columns(describeMapping(mapping, WIND_ROLES))}`,
        `${paragraph(`A pile with ${assumed.pile}:`)}\n${paragraph(`${describePile(outcome)} ${design}`, 2)}`,
        `${paragraph(`Handling ${assumed.handling}:`)}\n${paragraph(describeHandling(outcome), 2)}`,
        paragraph(`${WHICH_FIGURE} Set your own site with area=, tonnage= and the other inputs in --help.`),
        ...(cautions.length ? [`Notes:\n${bullets(cautions)}`] : []),
      ].join("\n\n"),
    );
  });
