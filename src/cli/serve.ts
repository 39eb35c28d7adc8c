import {Command, InvalidArgumentError} from "commander";
import {withProductionFlags} from "./production-option.js";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function parseHost(text: string): string {
  // Node takes an empty host to mean every network interface.
  if (text.trim()) return text.trim();
  throw new InvalidArgumentError("A host is a name or an address, such as 127.0.0.1.");
}

export const serveCommand = new Command("serve")
  .description("build the site and serve it on this computer")
  .option("--port <number>", "the port, or 0 for any free one (default: the first free one from 3000)", parsePort)
  .option("--host <address>", "the address to listen on", parseHost, "127.0.0.1")
  .action(async ({port, host}: {port?: number; host: string}) => {
    const {serveSite} = await import("./site/server.js");
    console.log(`Coalscope is at ${await serveSite(host, port)}\nPress Ctrl+C to stop.`);
  });

withProductionFlags(serveCommand);
