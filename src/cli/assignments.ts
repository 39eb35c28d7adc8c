import {quote} from "../core/model/input.js";

/** Reads `name=value` arguments. The values stay text, for the model's declaration to judge. */
export function readAssignments(args: readonly string[]): Record<string, string> {
  const given = new Map<string, string>();
  for (const arg of args) {
    const at = arg.indexOf("=");
    if (at < 1) throw new Error(`${quote(arg)} is not of the form name=value, with no space around the = sign.`);
    const name = arg.slice(0, at);
    if (given.has(name)) throw new Error(`${quote(name)} is given more than once.`);
    given.set(name, arg.slice(at + 1));
  }
  return Object.fromEntries(given);
}
