import {expect, test} from "vitest";
import {downloaded, textOf, type} from "../../support/browser/controls.js";
import {openPage, reload, settled} from "../../support/browser/page.js";
import {buttonNamed, fromProjectMenu, press, projects, rename, saved, V1} from "./actions.js";

const SETTINGS = "inventory.html?view=settings";

/** Stores `record` under its name, if one is given, and lists every stored project. */
const inStorage = (page, record?) =>
  page.evaluate(async (record) => {
    const answer = (request) => new Promise((done) => request.addEventListener("success", () => done(request.result)));
    const database = await answer(indexedDB.open("coalscope"));
    const store = () => database.transaction("projects", "readwrite").objectStore("projects");
    if (record) await answer(store().put(record, record.name));
    return answer(store().getAll());
  }, record);

async function secondTab(page, script?) {
  const other = await page.context().newPage();
  if (script) await other.addInitScript(script);
  await other.goto(page.url());
  await settled(other);
  return other;
}

test("with full storage the work is kept until there is room, and a deleted project comes back after a reload", async () => {
  const page = await openPage(SETTINGS);
  await page.evaluate(() => {
    const {put} = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (!window.room) throw new DOMException("full", "QuotaExceededError");
      return put.apply(this, args);
    };
  });
  await rename(page, "Mine");
  await expect.poll(() => textOf(page, ".problem")).toContain("storage is full");
  expect(JSON.parse(await downloaded(page, buttonNamed(page, "Download the project file"))).name).toBe("Mine");
  await page.evaluate(() => Object.assign(window, {room: true}).room);
  await type(page, "note", "More");
  await saved(page);

  await fromProjectMenu(page, "Copy this project");
  expect(await projects(page)).toEqual(["Mine", "Mine 2"]);
  await fromProjectMenu(page, "Delete this project");
  await press(page, "Undo the deletion");
  await fromProjectMenu(page, "Delete this project");
  const deletedNames = async () => (await inStorage(page)).filter(({deleted}) => deleted).map(({name}) => name);
  await expect.poll(deletedNames).toEqual(["Mine 2"]);
  await reload(page);
  expect(await projects(page)).toEqual(["Mine"]);
  await press(page, "Restore");
  expect(await projects(page)).toEqual(["Mine", "Mine 2"]);
});

test("two tabs follow each other, and where both change a project, both versions are kept", async () => {
  const page = await openPage(SETTINGS);
  await type(page, "name", "Shared");
  await saved(page);
  const [following, deaf] = await Promise.all([
    secondTab(page),
    secondTab(page, () => Object.defineProperty(BroadcastChannel.prototype, "onmessage", {set() {}})),
  ]);
  await following.getByText("Use your own emission factors").click();
  await press(following, /^Change /);
  await type(page, "note", "First tab");
  await expect.poll(() => following.inputValue("[name=note]")).toBe("First tab");
  expect(await following.getByRole("dialog").count(), "an editor of the older version closes").toBe(0);
  await type(deaf, "note", "Second tab");
  await expect.poll(() => textOf(deaf, ".notice")).toContain("Both versions are kept");
  await expect.poll(() => projects(page)).toEqual(["Shared", "Shared (this tab)"]);
  expect(await page.inputValue("[name=note]")).toBe("First tab");
  expect(await deaf.inputValue("[name=note]")).toBe("Second tab");
});

test("a project from a newer version is left as it is, and with blocked storage the page still works", async () => {
  const page = await openPage(SETTINGS);
  const text = V1.replace('"version": 1', '"version": 4');
  await inStorage(page, {revision: 1, name: "Future", text, saved: 1});
  await reload(page);
  expect(await textOf(page, ".notice")).toMatch(/“Future”: .*newer.*left as it was/);
  expect(String(await downloaded(page, buttonNamed(page, "Download it")))).toBe(text);

  await page.addInitScript(() => {
    function deny() {
      throw new DOMException("denied", "SecurityError");
    }
    window.BroadcastChannel = deny;
    Object.defineProperty(window, "indexedDB", {get: deny});
  });
  await reload(page);
  expect(await textOf(page, ".problem")).toContain("does not allow storage");
  await type(page, "name", "In memory");
  expect(await projects(page)).toEqual(["In memory"]);
});
