import {once} from "node:events";
import {mkdirSync, readdirSync, writeFileSync} from "node:fs";
import {createServer} from "node:net";
import {join} from "node:path";
import {expect, onTestFinished, test} from "vitest";
import {ORIGINS} from "../../../data-loaders/origins.js";
import {coalscope, scratch} from "../../support/command.js";

test("build refuses a folder of the user's before it does any work", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "thesis.txt"), "");
  const {stderr, code} = await coalscope(["build", "--out", "."], {cwd});
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Cannot build into \.: it holds thesis.txt.*\n$/);
  expect(readdirSync(cwd)).toEqual(["thesis.txt"]);
});

test.each(["build", "serve --port 0"])("%s stops at damaged data, with that message alone", async (line) => {
  const cwd = scratch();
  mkdirSync(join(cwd, "mine"));
  for (const {file} of Object.values(ORIGINS)) writeFileSync(join(cwd, "mine", file), "not,a\nstatistic,1\n");
  const {stdout, stderr, code} = await coalscope(line.split(" "), {cwd, env: {COALSCOPE_DATA: "mine"}});
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr.trim().split("\n")).toHaveLength(1);
  expect(Object.values(ORIGINS).some(({file}) => stderr.includes(file))).toBe(true);
  expect(readdirSync(cwd)).toEqual(["mine"]);
});

test("serve says what to do when its port is taken", async () => {
  const other = createServer();
  onTestFinished(() => void other.close());
  await once(other.listen(0, "127.0.0.1"), "listening");
  const {port} = other.address();
  const {stderr, code} = await coalscope(["serve", "--port", String(port)]);
  expect(code).toBe(1);
  expect(stderr).toMatch(new RegExp(`^Port ${port} is already in use.*--port.*\n$`));
});
