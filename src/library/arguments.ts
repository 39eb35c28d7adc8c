// A program's arguments, held to what the command line allows.
import {quote} from "../core/model/input.js";
import {InputError} from "../core/model/scenario.js";
import {parseOverride, type Override, type Roles} from "../io/table/mapping.js";
import type {Bytes} from "./types.js";

export const refusal = (name: string, why: string) => new InputError([{inputs: [name], message: `${name} ${why}.`}]);

export function bytesOf(given: Bytes, name = "bytes"): Uint8Array {
  if (ArrayBuffer.isView(given)) return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  if (given instanceof ArrayBuffer) return new Uint8Array(given);
  throw refusal(name, "must be a file's content, as a Uint8Array or an ArrayBuffer");
}

export function oneOf<T extends string>(name: string, given: unknown, choices: readonly T[]): T | undefined {
  if (given === undefined || choices.includes(given as T)) return given as T | undefined;
  throw refusal(name, `must be one of ${choices.join(", ")}, not ${quote(given)}`);
}

export function refuseOthers(others: object): void {
  const [name] = Object.keys(others);
  if (name !== undefined) throw refusal(name, "is not an option here");
}

export function overridesOf(map: readonly string[] | undefined, roles: Roles): Override[] {
  try {
    return [map ?? []].flat().map((text) => parseOverride(text, roles));
  } catch (error) {
    throw new InputError([{inputs: ["map"], message: (error as Error).message}]);
  }
}
