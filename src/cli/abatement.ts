import {Command} from "commander";
import {answerOf} from "../core/abatement/answer.js";
import {assess, type Assessment} from "../core/abatement/assessment.js";
import {describeCost} from "../core/abatement/cost-wording.js";
import {euRule} from "../core/abatement/eu-rule.js";
import {abatementForm, OPENING, type Plan} from "../core/abatement/inputs.js";
import {outlooksOf} from "../core/abatement/outlook.js";
import {comparedWith, summaryOf} from "../core/abatement/summary.js";
import {euSentence} from "../core/abatement/wording.js";
import {formatQuantity} from "../core/model/format.js";
import {requireScenario} from "../core/model/scenario.js";
import {readAssignments} from "./assignments.js";
import {bullets, columns, paragraph} from "./layout.js";

function describe(all: Assessment): string {
  const {plan, shown, country, notes} = all;
  const rows = shown.parts.map(({measure: {label, priced}, avoided, cost}) => [
    label,
    formatQuantity(avoided, "t"),
    priced === "none" ? describeCost("NE") : `${describeCost(cost)} (${priced})`,
  ]);
  return [
    paragraph(answerOf(all).join(" ")),
    ...(rows.length ? [columns([["", "avoided a year", "cost a year"], ...rows])] : []),
    ...(!country && plan.pollutant === "methane" ? [paragraph(euSentence(all, euRule(plan, shown.measures)))] : []),
    `Notes:\n${bullets(notes.map(({message}) => message))}`,
  ].join("\n\n");
}

export const abatementCommand = new Command("abatement")
  .description("find the cheapest cut of methane or dust, for a site or a country")
  .argument("[name=value...]", "the inputs of the abatement page, as in its link")
  .option("--json", "print unrounded values as JSON, in t and $ a year")
  .addHelpText(
    "after",
    "\nExamples:\n  coalscope abatement country=KAZ target=30 since=2020 compare=POL\n  coalscope abatement underground=2e6 depth=500 costs=india shown=a a=drain-use,leaks",
  )
  .action(async (args: string[], {json}: {json?: boolean}) => {
    const given = readAssignments(args);
    const national = given.country || given.compare;
    const dataset = national ? await (await import("../../data-loaders/dataset.js")).loadDataset() : undefined;
    if (dataset) console.error(dataset.description);
    const countries = dataset ? outlooksOf(dataset.countries, dataset.rows, dataset.summary) : [];
    const plan = requireScenario(abatementForm(countries), {estimate: OPENING.estimate, ...given}) as Plan;
    const all = assess(plan, countries);
    if (json) console.log(JSON.stringify(summaryOf(all, countries), null, 2));
    else console.log([all, ...comparedWith(all, countries)].map(describe).join("\n\n\n"));
  });
