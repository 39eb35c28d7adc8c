import {fileURLToPath} from "node:url";
import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";
import {fieldsOf, pinned} from "./pins.js";

const {flags, json, headings} = pinned("commands");
const cwd = fileURLToPath(new URL("0.1.0", import.meta.url));
const printed = async (line) => (await coalscope(line.split(" "), {cwd})).stdout;

test.each(Object.entries(flags))("%s keeps its flags", async (command, released) => {
  expect((await printed(`${command} --help`)).match(/(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm)).toEqual(
    expect.arrayContaining(released),
  );
});

test.each(Object.entries(json))("%s keeps its fields", async (line, released) => {
  const fields = fieldsOf(JSON.parse(await printed(line)));
  expect(released.filter((field) => !fields.includes(field))).toEqual([]);
});

test.each(Object.entries(headings))("%s keeps its columns, in order", async (line, released) => {
  expect((await printed(line)).slice(0, released.length)).toBe(released);
});
