import {describe, expect, test} from "vitest";
import {coalscope} from "../support/command.js";
import {expectFields, expectValues, folderOf, pinned, RELEASES} from "./pins.js";

const outputs = new Map();

/** What a command prints. Releases that ask for the same help share one run. */
async function printed(line: string, cwd?: string) {
  const key = `${cwd}: ${line}`;
  if (!outputs.has(key)) outputs.set(key, await coalscope(line.split(" "), {cwd}));
  const {code, stdout, stderr} = outputs.get(key);
  expect(code, stderr).toBe(0);
  return stdout;
}

describe.each(RELEASES)("%s", (release) => {
  const {flags, json, values = {}, headings} = pinned(release, "commands");
  const cwd = folderOf(release);

  test.each(Object.entries(flags))("%s keeps its flags", async (command, released) => {
    const help = await printed(`${command} --help`);
    expect(help.match(/(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm)).toEqual(expect.arrayContaining(released));
  });

  test.each(Object.entries(json))("%s keeps its fields and values", async (line, released) => {
    const result = JSON.parse(await printed(line, cwd));
    expectFields(result, released);
    expectValues(result, values[line]);
  });

  test.each(Object.entries(headings))("%s keeps its columns, in order", async (line, released) => {
    const table = await printed(line, cwd);
    expect(table.slice(0, released.length)).toBe(released);
  });
});
