// Each release's folder was recorded by running that release: 0.1.0 is commit 59e81d0, and 0.2.0 is commit 15aed0d.
// A folder is never recorded again, and need not repeat what an earlier one holds. To correct a wrong result, edit its
// one entry and give it a "corrected" field that says why.
import {readFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {expect} from "vitest";

export const RELEASES = ["0.1.0", "0.2.0"];

export const folderOf = (release: string) => fileURLToPath(new URL(`${release}/`, import.meta.url));

export const pinned = (release: string, name: string) =>
  JSON.parse(readFileSync(`${folderOf(release)}${name}.json`, "utf8"));

export function expectSameValue(actual, released, what: string) {
  if (typeof released !== "number") return expect(actual, what).toBe(released);
  expect(typeof actual, what).toBe("number");
  expect(Math.abs(actual - released), `${what} is ${actual}, not ${released}`).toBeLessThanOrEqual(
    1e-6 * Math.abs(released),
  );
}

/** An input keeps its kind, unit and default, and still takes every value that it took. */
export function expectSameInputs(inputs, released) {
  for (const [name, {limits, options = [], named = [], ...fixed}] of Object.entries(released)) {
    const input = inputs[name];
    expect(input, name).toMatchObject({
      kind: fixed.kind,
      default: fixed.default,
      ...("unit" in fixed && {unit: fixed.unit}),
    });
    expect(Object.keys(input.options ?? {}), name).toEqual(expect.arrayContaining(options));
    expect(Object.keys(input.named ?? {}), name).toEqual(expect.arrayContaining(named));
    if (limits) expect([input.limits[0] <= limits[0], input.limits[1] >= limits[1]], name).toEqual([true, true]);
  }
}

/** Every path to a value in some JSON, as in "rows[].ch4". */
function fieldsOf(value, path = ""): string[] {
  if (value === null || typeof value !== "object") return [path];
  const parts = Array.isArray(value)
    ? value.map((item) => fieldsOf(item, `${path}[]`))
    : Object.entries(value).map(([name, item]) => fieldsOf(item, path ? `${path}.${name}` : name));
  return [...new Set([path, ...parts.flat()])].filter(Boolean);
}

export function expectFields(result, released: string[]) {
  const fields = fieldsOf(result);
  expect(released.filter((field) => !fields.includes(field))).toEqual([]);
}

/** `released` has values by their paths in the result, as in "dust.pile.pm10". */
export function expectValues(result, released = {}) {
  for (const [path, value] of Object.entries(released)) {
    if (path === "corrected") continue;
    const actual = path.split(".").reduce((part, name) => part[name], result);
    expectSameValue(actual, value, path);
  }
}
