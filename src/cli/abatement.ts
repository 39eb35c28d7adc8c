import {Command} from "commander";
import {describeRounded} from "../core/abatement/amounts.js";
import {answerOf} from "../core/abatement/answer.js";
import type {Assessment} from "../core/abatement/assessment.js";
import {isSpanNote} from "../core/abatement/cost-span.js";
import {describeYearlyCost, whoseCosts} from "../core/abatement/cost-wording.js";
import {euRule} from "../core/abatement/eu-rule.js";
import {linesOf} from "../core/abatement/lines.js";
import {creditOf} from "../core/abatement/sources.js";
import {comparedWith} from "../core/abatement/summary.js";
import {euSentence} from "../core/abatement/wording.js";
import {runAbatement} from "../library/abatement.js";
import {readAssignments} from "./assignments.js";
import {bullets, columns, paragraph} from "./layout.js";

function describe(all: Assessment): string {
  const {plan, shown, country, notes} = all;
  const rows = linesOf(all).map((line) => [
    line.label,
    describeRounded(all, line.rounded),
    describeYearlyCost(plan, line),
    whoseCosts(
      plan,
      line.parts.map(({measure}) => measure),
    ),
  ]);
  // The answer has already said what the ends of the cost assume.
  const cautions = notes.filter((note) => !isSpanNote(note));
  return [
    paragraph(answerOf(all).join(" ")),
    ...(rows.length ? [columns([["measure", "avoided per year", "cost per year", "based on"], ...rows])] : []),
    ...(!country && plan.pollutant === "methane" ? [paragraph(euSentence(all, euRule(plan, shown.measures)))] : []),
    `Notes:\n${bullets(cautions.map(({message}) => message))}`,
    paragraph(`Sources: ${creditOf([all]).line}.`),
  ].join("\n\n");
}

async function statistics() {
  const dataset = await (await import("../../data-loaders/dataset.js")).loadDataset();
  console.error(dataset.description);
  return dataset;
}

export const abatementCommand = new Command("abatement")
  .description("find the cheapest way to cut methane or dust, for a site or a country")
  .argument("[name=value...]", "the inputs of the page “Cutting emissions”, named as in its link")
  .option("--json", "print unrounded values as JSON, in tonnes and dollars per year")
  .addHelpText(
    "after",
    "\nExamples:\n  coalscope abatement country=KAZ target=30 since=2020 compare=POL\n  coalscope abatement underground=2e6 depth=500 costs=india shown=a a=drain-use,leaks",
  )
  .action(async (args: string[], {json}: {json?: boolean}) => {
    const {all, countries, result} = await runAbatement(readAssignments(args), statistics);
    if (json) console.log(JSON.stringify(result, null, 2));
    else console.log([all, ...comparedWith(all, countries)].map(describe).join("\n\n\n"));
  });
