import {Command, Option} from "commander";
import {formatQuantity} from "../core/model/format.js";
import {requireScenario} from "../core/model/scenario.js";
import {describeHandling, describePile, describeSite, WHICH_FIGURE} from "../core/wind/description.js";
import {WIND_METHODS, type WindMethod} from "../core/wind/outcome.js";
import {readingsIn, summaryOf} from "../core/wind/record.js";
import {prepareReadings, simulate} from "../core/wind/simulation.js";
import {SITE_INPUTS} from "../core/wind/site.js";
import {describeFile} from "../io/wind/description.js";
import {SPEED_UNITS, type Answers} from "../io/wind/layout.js";
import {WIND_LIMITS} from "../io/wind/limits.js";
import {readAssignments} from "./assignments.js";
import {readUserFile} from "./files.js";
import {bullets, columns, paragraph} from "./layout.js";

export const windCommand = new Command("wind")
  .description("read a weather file, and run a stockyard through it")
  .argument(
    "<file>",
    `rp5.ru, ISD-Lite, TMY3, EPW, Open-Meteo, Meteostat, or a table of time and speed; up to ${WIND_LIMITS.bytes / 1e6} MB`,
  )
  .argument("[name=value...]", Object.keys(SITE_INPUTS).join(", "))
  .option("--column <name>", "the column of mean speeds, by heading or number")
  .addOption(new Option("--unit <unit>", "the unit of the speeds").choices(Object.keys(SPEED_UNITS)))
  .addOption(new Option("--dates <order>", "whether the day or the month comes first").choices(["dmy", "mdy"]))
  .option("--sheet <name>", "the sheet of a workbook")
  .option("--json", "print unrounded values as JSON")
  .action(async (path: string, args: string[], {json, ...answers}: Answers & {json?: boolean}) => {
    const site = requireScenario({inputs: SITE_INPUTS}, readAssignments(args));
    const {readWind} = await import("../io/wind/read.js");
    const {record, ...file} = await readUserFile(path, WIND_LIMITS.bytes, (bytes) => readWind(bytes, answers));
    const readings = readingsIn(record);
    const summary = summaryOf(readings, record.height);
    const outcome = simulate(prepareReadings(readings), record.height, site);
    const {designWind, maxErosionRate, equivalentWind, emep, layer} = outcome;
    const methods = Object.keys(WIND_METHODS) as WindMethod[];
    const notes = [...new Set(methods.flatMap((method) => outcome.notes[method]))];
    if (json) {
      const dust = Object.fromEntries(methods.map((method) => [method, {...outcome.dust[method], bySpeed: undefined}]));
      const all = {
        ...summary,
        ...file,
        inputs: site,
        designWind,
        maxErosionRate,
        equivalentWind,
        dust,
        emep,
        layer,
        notes,
      };
      return console.log(JSON.stringify(all, null, 2));
    }
    const design = `The design wind, exceeded 5 % of the time, is ${formatQuantity(designWind, "m/s")}. In it a fresh pile erodes at ${formatQuantity(maxErosionRate, "g/s")}.`;
    const cautions = [...file.remarks, ...notes.map(({message}) => message)];
    const assumed = describeSite(site);
    console.log(
      [
        columns(describeFile(file, summary)),
        `${paragraph(`A pile with ${assumed.pile}:`)}\n${paragraph(`${describePile(outcome)} ${design}`, 2)}`,
        `${paragraph(`Handling ${assumed.handling}:`)}\n${paragraph(describeHandling(outcome), 2)}`,
        paragraph(`${WHICH_FIGURE} Set your own site with area=, tonnage= and the other inputs in --help.`),
        ...(cautions.length ? [`Notes:\n${bullets(cautions)}`] : []),
      ].join("\n\n"),
    );
  });
