// The files in 0.1.0/ were recorded from commit 59e81d0, and are never recorded again. A release may add to what they
// hold. To correct a wrong result, edit its one entry and give it a "corrected" field that says why.
import {readFileSync} from "node:fs";
import {expect} from "vitest";

export const pinned = (name: string) =>
  JSON.parse(readFileSync(new URL(`0.1.0/${name}.json`, import.meta.url), "utf8"));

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
export function fieldsOf(value, path = ""): string[] {
  if (value === null || typeof value !== "object") return [path];
  const parts = Array.isArray(value)
    ? value.map((item) => fieldsOf(item, `${path}[]`))
    : Object.entries(value).map(([name, item]) => fieldsOf(item, path ? `${path}.${name}` : name));
  return [...new Set([path, ...parts.flat()])].filter(Boolean);
}

/** The headline figures of a page, unrounded, by name. */
export async function figuresOn(page) {
  const cards = await page
    .locator("[data-output]")
    .filter({visible: true})
    .evaluateAll((all) => all.map((card) => [card.dataset.output, card.title || card.textContent.trim()]));
  const read = (text) => parseFloat(text.replaceAll(",", "").replace("−", "-"));
  return Object.fromEntries(cards.map(([name, text]) => [name, Number.isNaN(read(text)) ? text : read(text)]));
}
