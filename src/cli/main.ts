#!/usr/bin/env node
import {Command} from "commander";
import {abatementCommand} from "./abatement.js";
import {airCommand} from "./air.js";
import {buildCommand} from "./build.js";
import {dataCommand} from "./data.js";
import {inventoryCommand} from "./inventory.js";
import {manifest} from "./manifest.js";
import {minesCommand} from "./mines.js";
import {nationalCommand} from "./national.js";
import {runCommand} from "./run.js";
import {sensitivityCommand} from "./sensitivity.js";
import {serveCommand} from "./serve.js";
import {windCommand} from "./wind.js";

function fail(error: unknown): never {
  console.error(error instanceof Error ? error.message : String(error));
  process.exit(1);
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => (error.code === "EPIPE" ? process.exit() : fail(error)));

const program = new Command("coalscope").description(manifest.description).version(manifest.version);
for (const command of [
  serveCommand,
  buildCommand,
  dataCommand,
  runCommand,
  nationalCommand,
  minesCommand,
  abatementCommand,
  sensitivityCommand,
  windCommand,
  airCommand,
  inventoryCommand,
])
  program.addCommand(command);
await program.parseAsync().catch(fail);
