import {expect, test} from "vitest";
import {Progress} from "../../../src/views/methods/progress.js";

function storageWith(text = null) {
  const storage = {
    getItem: () => text,
    setItem(_, next) {
      text = next;
    },
    removeItem() {
      text = null;
    },
  };
  return () => storage;
}

const refuse = () => {
  throw new Error("refused");
};

test("version 1 is read, two tabs keep each other's answers, and clearing removes all", () => {
  const storage = storageWith('{"version":1,"entries":{"exercise/drop/0":"0.28"}}');
  const one = new Progress(storage);
  const other = new Progress(storage);
  one.set("a", "1");
  other.set("b", "2");
  expect(["exercise/drop/0", "a", "b"].map((id) => new Progress(storage).get(id))).toEqual(["0.28", "1", "2"]);
  one.clear();
  expect([one.get("a"), storage().getItem()]).toEqual([undefined, null]);
});

test.each([
  ["blocked", refuse],
  ["full", () => ({getItem: () => null, setItem: refuse})],
])("%s storage gets a message, and answers last for the visit", (_, storage) => {
  const progress = new Progress(storage);
  progress.set("a", "1");
  progress.set("b", "2");
  expect([progress.get("a"), progress.problem]).toEqual(["1", expect.stringMatching(/full or blocked/)]);
});

test("a later version is left alone", () => {
  const storage = storageWith('{"version":2}');
  const progress = new Progress(storage);
  progress.set("a", "1");
  expect([progress.get("a"), storage().getItem()]).toEqual(["1", '{"version":2}']);
  expect(progress.problem).toMatch(/newer version/);
});

test.each(["{", "null", "[]"])("damaged progress, %s, starts afresh", (text) => {
  const storage = storageWith(text);
  const progress = new Progress(storage);
  expect(progress.problem).toMatch(/could not be read/);
  progress.set("a", "1");
  expect(new Progress(storage).get("a")).toBe("1");
});
