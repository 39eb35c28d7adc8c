import {existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {expect, test} from "vitest";
import {filesIn} from "../../../src/cli/site/folders.js";
import {checkOutput, replaceOutput} from "../../../src/cli/site/output.js";
import {scratch} from "../../support/command.js";

function folderOf(paths: string[], folder = scratch()) {
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), {recursive: true});
    writeFileSync(join(folder, path), path);
  }
  return folder;
}

function earlierBuild() {
  const out = join(scratch(), "new", "site");
  replaceOutput(folderOf(["index.html", "_file/old.json"]), out);
  return out;
}

test("a build replaces an earlier one whole", () => {
  const out = folderOf([".DS_Store"], earlierBuild());
  replaceOutput(folderOf(["index.html", "_file/new.json"]), out);
  expect(filesIn(out).sort()).toEqual([".coalscope-build", "_file/new.json", "index.html"]);
});

test("another site is not taken for an earlier build", () => {
  const out = folderOf(["index.html"]);
  expect(() => replaceOutput(folderOf(["pile.html"]), out)).toThrow(/holds index.html/);
  expect(filesIn(out)).toEqual(["index.html"]);
});

test.each(["CNAME", "_file/notes.txt", ".git/HEAD"])("%s, added to an earlier build, is never lost", (path) => {
  const out = folderOf([path], earlierBuild());
  const before = filesIn(out);
  expect(() => replaceOutput(folderOf(["index.html"]), out)).toThrow(`holds ${path.replace("/HEAD", "")},`);
  expect(filesIn(out)).toEqual(before);
});

test("a copy that fails half way leaves the earlier build", () => {
  const out = earlierBuild();
  const before = filesIn(out);
  const site = folderOf(["index.html"]);
  symlinkSync(join(site, "nowhere"), join(site, "unreadable"));
  expect(() => replaceOutput(site, out)).toThrow(/unreadable/);
  expect(filesIn(out)).toEqual(before);
});

test("a link to a folder stays a link", () => {
  const target = scratch();
  const link = join(scratch(), "www");
  symlinkSync(target, link, "junction");
  replaceOutput(folderOf(["index.html"]), link);
  expect(existsSync(join(target, "index.html"))).toBe(true);
});

test("a file or an empty name is no place for a build", () => {
  const file = join(folderOf(["notes"]), "notes");
  expect(() => checkOutput(file)).toThrow(/notes is a file/);
  expect(() => checkOutput(join(file, "site"))).toThrow(/notes is a file/);
  expect(() => checkOutput("")).toThrow(/--out/);
  expect(readFileSync(file, "utf8")).toBe("notes");
});
