import {resolve} from "node:path";
import {Option} from "commander";

/** The file goes into the environment, where the data loaders of a build find it too. */
export const productionOption = () =>
  new Option(
    "--production <file>",
    "add later years from a file of the Energy Institute or the US Energy Information Administration (EIA)",
  ).argParser((path) => {
    process.env.COALSCOPE_PRODUCTION = resolve(path);
    return process.env.COALSCOPE_PRODUCTION;
  });
