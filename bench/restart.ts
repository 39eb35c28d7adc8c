// `npm start` until it prints its address: with no earlier build, then with nothing changed.
import {spawn} from "node:child_process";
import {once} from "node:events";
import {statisticsFolder} from "../data-loaders/folder.js";
import {PACKAGE_ROOT} from "../src/cli/manifest.js";
import {temporaryFolder} from "../src/cli/site/folders.js";

async function start(env: NodeJS.ProcessEnv): Promise<number> {
  const began = performance.now();
  const npm = spawn("npm", ["start", "--", "--port", "0"], {
    cwd: PACKAGE_ROOT,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  for await (const printed of npm.stdout) {
    if (!String(printed).includes("Coalscope is at")) continue;
    const ms = performance.now() - began;
    // npm passes no signal on, so its whole group gets one.
    process.kill(-npm.pid!, "SIGINT");
    await once(npm, "exit");
    return ms;
  }
  throw new Error("npm start ended without an address.");
}

export async function restart() {
  const env = {...process.env, COALSCOPE_DATA: statisticsFolder() ?? "", XDG_CACHE_HOME: temporaryFolder()};
  const firstMs = await start(env);
  const againMs = await start(env);
  return {restartVsFirstStart: againMs / firstMs, starts: {firstMs, againMs}};
}
