import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {MODELS} from "../../../src/core/methods/registry.js";

const namesIn = (list) => [...list.matchAll(/"(\w+)"/g)].map(([, name]) => name);

// A page's cells are not type-checked, so the names that they give are checked here.
test.each(MODELS)("the page of $id has its parts, and names only what the model has", ({id, inputs, outputs}) => {
  const page = readFileSync(new URL(`../../../src/methods/${id}.md`, import.meta.url), "utf8");
  for (const part of ["```math", "workings(result, {stepsOpen: true})", "display(exercises("]) {
    expect(page).toContain(part);
  }
  const headline = namesIn(/calculator\(.*/.exec(page)[0]);
  const drawn = namesIn(/outputs: \[.*?\]/.exec(page)?.[0] ?? "");
  expect(Object.keys(outputs)).toEqual(expect.arrayContaining([...headline, ...drawn]));
  for (const name of namesIn(/by: (\[.*?\]|"\w+")/.exec(page)[1])) expect(inputs[name].kind).toBe("number");
});
