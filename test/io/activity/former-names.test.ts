// released-names.json holds the titles and the labels of choices that release 0.2.0 read in a table.
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {FIELDS, SOURCE_MODELS} from "../../../src/core/inventory/project.js";
import {valueOf} from "../../../src/io/activity/rows/cell.js";
import {MODELS} from "../../../src/io/activity/words/roles.js";
import {readActivity} from "../../../src/io/activity/read.js";
import {plain} from "../../../src/io/activity/words/phrases.js";

const released = JSON.parse(readFileSync(new URL("released-names.json", import.meta.url), "utf8"));

test.each(Object.entries(released))("a table may still use the released labels of %s", (id, {title, options}) => {
  if (title) expect(MODELS.get(plain(title)).id).toBe(id);
  const inputs = SOURCE_MODELS.get(id)?.inputs ?? FIELDS;
  for (const [name, labels] of Object.entries(options)) {
    for (const [key, label] of Object.entries(labels)) expect(valueOf(inputs[name], label), label).toBe(key);
  }
});

test("a table with a former title and a former choice is read", async () => {
  const table = "facility,year,model,operation,hours\nPit,2024,Surface-mine operations (AP-42),Dozer on coal,100";
  const {facilities, bad} = await readActivity(Buffer.from(table));
  expect(bad).toEqual([]);
  expect(facilities[0].sources).toMatchObject([{model: "mine-operations", inputs: {operation: "coalDozer"}}]);
});
