import {readFileSync} from "node:fs";
import {emptyProject} from "../../src/core/inventory/project.js";
import {readActivity} from "../../src/io/activity/read.js";

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

export const source = (model, inputs, year = 2022, name = "") => ({year, name, model, inputs});

/** A project of one facility. */
export const site = (sources, type = "underground") => ({
  ...emptyProject("P"),
  facilities: [{name: "A", type, production: {}, sources}],
});

export const imported = async (name) => ({
  ...emptyProject(name),
  facilities: (await readActivity(fixture(`activity/${name}.csv`))).facilities,
});
