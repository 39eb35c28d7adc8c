import {spawn} from "node:child_process";
import {once} from "node:events";
import {mkdtempSync, realpathSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {onTestFinished} from "vitest";
import {remove} from "../../src/cli/site/folders.js";
import {COMMAND} from "./compile.js";

export interface Options {
  cwd?: string;
  env?: Record<string, string>;
}

/** Starts Node. `done` settles when it ends, and `printed` when its output matches. */
export function startNode(args: string[], {cwd, env}: Options = {}) {
  const child = spawn(process.execPath, args, {cwd, env: {...process.env, ...env}});
  const output = {stdout: "", stderr: ""};
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const done = once(child, "close").then(() => ({...output, code: child.exitCode}));
  const printed = (pattern: RegExp) =>
    new Promise<string>((resolve, reject) => {
      child.stdout.on("data", () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout)![0]));
      done.then(() => reject(new Error(output.stderr)));
    });
  return {child, done, printed};
}

export const startCoalscope = (args: string[], options?: Options) => startNode([COMMAND, ...args], options);

/** Runs the checkout's command to its end. */
export const coalscope = (args: string[], options?: Options) => startCoalscope(args, options).done;

/** An empty folder that lasts as long as the test. */
export function scratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "coalscope-test-")));
  onTestFinished(() => remove(folder));
  return folder;
}
