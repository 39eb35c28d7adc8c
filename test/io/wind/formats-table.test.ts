// After a change to the presets, `npx vitest run --project unit formats-table --update` rewrites the table in the docs.
import {readFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {groups} from "d3-array";
import {format} from "prettier";
import {expect, test} from "vitest";
import {PRESETS, type Preset} from "../../../src/io/wind/presets.js";

const DOCS = fileURLToPath(new URL("../../../docs/file-formats.md", import.meta.url));
const TABLE = /^\| Format .*\n(\|.*\n)*/m;

function named(pattern?: string): string[] {
  const names = pattern?.split("|") ?? [];
  return names.map((name) => (name.startsWith("field ") ? name : `\`${name}\``));
}

const COLUMNS: Record<string, (preset: Preset) => string[]> = {
  "Mean speed": ({columns: {speed, u, v} = {}}) => (speed || u ? [speed, u, v].flatMap(named) : ["by heading"]),
  Gusts: ({columns}) => (columns?.speed || columns?.u ? named(columns.gust) : ["by heading"]),
  Unit: ({unit}) => [typeof unit === "string" ? unit : "depends on the file"],
  Height: ({height, columns}) => (height ? [`${height} m`] : named(columns?.height)),
};

function formatsTable(): Promise<string> {
  const formats = groups(PRESETS, ({name}) => name).sort(([a], [b]) => a.localeCompare(b, "en"));
  const rows = formats.map(([name, presets]) => [
    name,
    ...Object.values(COLUMNS).map((cellsOf) => [...new Set(presets.flatMap(cellsOf))].join(", ")),
  ]);
  const headings = ["Format", ...Object.keys(COLUMNS)];
  const lines = [headings, headings.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return format(lines.join("\n"), {parser: "markdown"});
}

test("the docs' table of weather formats is that of the presets", async () => {
  const docs = readFileSync(DOCS, "utf8");
  expect(docs).toMatch(TABLE);
  await expect(docs.replace(TABLE, await formatsTable())).toMatchFileSnapshot(DOCS);
});
