import {InvalidArgumentError, Option, type Command} from "commander";
import {readingsOf} from "../core/model/number-text.js";
import {IGNORE} from "../io/table/mapping.js";
import {SPEED_UNITS, WIND_ROLES} from "../io/wind/roles.js";

function missingCode(text: string): string {
  if (text === "none" || readingsOf(text).length) return text;
  throw new InvalidArgumentError("Give a number, or none.");
}

/** Adds the flags that say how to read a weather file. */
export const withWeatherOptions = (command: Command) =>
  command
    .option("--column <name>", "the column of mean speeds, by heading or number")
    .addOption(new Option("--unit <unit>", "the unit of the speeds").choices(Object.keys(SPEED_UNITS)))
    .addOption(new Option("--dates <order>", "whether the day or the month comes first").choices(["dmy", "mdy"]))
    .option("--sheet <name>", "the sheet to read, if the file is a workbook")
    .option(
      "--map <column=role[:unit]>",
      `say what a column holds; name it by heading or number. You can repeat this option. Roles: ${[...Object.keys(WIND_ROLES), IGNORE].join(", ")}`,
      (text: string, earlier?: string[]) => [...(earlier ?? []), text],
    )
    .option("--missing <code>", "the number that stands for a missing reading, or none", missingCode)
    .option("--skip-bad", "leave out a few impossible readings, and count them");
