import {resolve} from "node:path";
import type {Command} from "commander";

/** Adds the flags for a file of later production. They go into the environment, where a build's loaders find them too. */
export const withProductionFlags = (command: Command) =>
  command
    .option(
      "--production <file>",
      "add later years from a file of the Energy Institute or the US Energy Information Administration (EIA)",
    )
    .option("--skip-bad", "leave out the rows of that file that cannot be read, and list them")
    .hook("preAction", () => {
      const {production, skipBad} = command.opts<{production?: string; skipBad?: boolean}>();
      if (production !== undefined) process.env.COALSCOPE_PRODUCTION = resolve(production);
      if (skipBad) process.env.COALSCOPE_SKIP_BAD = "1";
    });
