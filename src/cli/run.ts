import {Command} from "commander";
import {explain, models, run} from "../core/index.js";
import {findModel, MODELS} from "../core/methods/registry.js";
import {readAssignments} from "./assignments.js";
import {describeModel, listModels} from "./model-help.js";
import {describeRun} from "./run-report.js";

const asJson = (value: unknown) => JSON.stringify(value, null, 2);

export const runCommand = new Command("run")
  .description("calculate one scenario with a model, or list the models")
  .argument("[model]", MODELS.map(({id}) => id).join(", "))
  .argument("[name=value...]", "the model's inputs; any that you leave out keep their defaults")
  .option("--json", "print unrounded values as JSON")
  .option("--steps", "show the worked calculation too")
  .addHelpText("after", ({command}) => {
    const id = command.args.find((arg) => !arg.startsWith("-"));
    return `\n${id === undefined ? listModels() : describeModel(findModel(id))}`;
  })
  .action((id: string | undefined, args: string[], options: {json?: boolean; steps?: boolean}) => {
    if (id === undefined) return console.log(options.json ? asJson(models()) : listModels());
    const model = findModel(id);
    const inputs = readAssignments(args);
    const result = run(id, inputs);
    const steps = options.steps ? explain(id, inputs) : undefined;
    console.log(options.json ? asJson({...result, steps}) : describeRun(model, result, steps));
  });
