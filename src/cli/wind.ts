import {Command} from "commander";
import {formatQuantity} from "../core/model/format.js";
import {describeHandling, describePile, describeSite, WHICH_FIGURE} from "../core/wind/description.js";
import {SITE_INPUTS} from "../core/wind/site.js";
import {describeMapping} from "../io/table/mapping.js";
import {describeFile} from "../io/wind/description.js";
import {WIND_LIMITS} from "../io/wind/limits.js";
import {WIND_ROLES} from "../io/wind/roles.js";
import type {WindInputs} from "../library/types.js";
import {readAssignments} from "./assignments.js";
import {readUserFile} from "./files.js";
import {bullets, columns, paragraph} from "./layout.js";
import {withWeatherOptions} from "./weather-options.js";

const command = new Command("wind")
  .description("estimate a stockyard's dust from the wind in a weather file")
  .argument(
    "<file>",
    `a file from a weather service or a data logger, or any table of times and wind speeds, up to ${WIND_LIMITS.bytes / 1e6} MB`,
  )
  .argument("[name=value...]", Object.keys(SITE_INPUTS).join(", "));

export const windCommand = withWeatherOptions(command)
  .option("--json", "print unrounded values as JSON")
  .action(async (path: string, args: string[], {json, ...answers}: WindInputs) => {
    const inputs = {...readAssignments(args), ...answers};
    const {runWind} = await import("../library/wind.js");
    const {result, site, outcome} = await readUserFile(path, WIND_LIMITS.bytes, (bytes) => runWind(bytes, inputs));
    if (json) return console.log(JSON.stringify(result, null, 2));
    const {designWind, maxErosionRate, remarks, notes, mapping} = result;
    const design = `The wind is stronger than ${formatQuantity(designWind, "m/s")} for 5 % of the time. In that wind, called the design wind, a fresh pile loses ${formatQuantity(maxErosionRate, "g/s")}.`;
    const cautions = [...remarks, ...notes.map(({message}) => message)];
    const assumed = describeSite(site);
    console.log(
      [
        columns(describeFile(result, result)),
        `Columns read (change one with --map COLUMN=ROLE[:UNIT]):\n${columns(describeMapping(mapping, WIND_ROLES))}`,
        `${paragraph(`A pile with ${assumed.pile}:`)}\n${paragraph(`${describePile(outcome)} ${design}`, 2)}`,
        `${paragraph(`Handling ${assumed.handling}:`)}\n${paragraph(describeHandling(outcome), 2)}`,
        paragraph(
          `${WHICH_FIGURE} To describe your own site, give area=, tonnage= and the other inputs that --help lists.`,
        ),
        ...(cautions.length ? [`Notes:\n${bullets(cautions)}`] : []),
      ].join("\n\n"),
    );
  });
