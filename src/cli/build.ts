import {Command} from "commander";
import {withProductionFlags} from "./production-option.js";

export const buildCommand = new Command("build")
  .description("write the site as static files")
  .option("--out <dir>", "the folder to write to, which must be new, empty or an earlier build", "dist")
  .action(async ({out}: {out: string}) => {
    const {buildSite} = await import("./site/builder.js");
    await buildSite(out);
    console.log(`The site is in ${out}`);
  });

withProductionFlags(buildCommand);
