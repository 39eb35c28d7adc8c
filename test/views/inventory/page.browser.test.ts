import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {downloaded, textOf, type} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

const V1 = readFileSync(new URL("../../fixtures/project-v1.json", import.meta.url), "utf8");
const press = (page, name) => page.getByRole("button", {name, exact: true}).first().click();
const saved = (page) => expect.poll(() => textOf(page, "[data-saved]")).toBe("Saved in this browser");
const projects = async (page) => (await page.locator("[name=project] option").allTextContents()).sort();
const total = (page, name) => textOf(page, `[data-total="${name}"] button`);

async function upload(page, name, text) {
  await press(page, "Import");
  await page.locator("input[type=file]").setInputFiles({name, mimeType: "text/plain", buffer: Buffer.from(text)});
}

async function rename(page, name) {
  await press(page, "Rename");
  await type(page, "name", name);
}

async function reload(page) {
  await page.reload();
  await settled(page);
}

test("a scenario comes from an explorer, takes a measure, opens to its steps, and outlasts a reload", async () => {
  const page = await openPage("methane.html?underground=1000000");
  await page.getByRole("link", {name: "Add to inventory"}).click();
  await settled(page);
  await press(page, "Add");
  await type(page, "depth", "500");
  await page.selectOption("[name=catalogue]", "drain-flare");
  await saved(page);
  await reload(page);
  await press(page, "Results");
  // 19,430 t, less 75 % × 95 % of the drainage gas, which is 25/97 of the 16,750 t from mining.
  expect(await total(page, "My site ch4")).toBe("16.4 kt");
  await page.locator('[data-total="My site ch4"] button').click();
  expect(await textOf(page, ".breakdown")).toContain("19,430 t − 4,317");
  expect(await projects(page)).toEqual(["My inventory"]);
});

test("an import changes nothing until it is accepted, and can be undone", async () => {
  const page = await openPage("inventory.html");
  const before = await total(page, "Total, 2024 nmvoc");
  await upload(
    page,
    "a.csv",
    "facility;year;model;coal\n<b>New</b>;2024;emep-coal-tier1;1 000 000\nX;2024;emep-coal-tier1;much",
  );
  await expect.poll(() => textOf(page, ".preview")).toMatch(/1 bad cell.*row 3, column D \(coal\)/);
  await press(page, "Results");
  expect(await total(page, "Total, 2024 nmvoc")).toBe(before);
  await press(page, "Import");
  await page.getByRole("button", {name: /^Add the good rows/}).click();
  expect(await total(page, "<b>New</b> nmvoc")).toBe("800 t");
  await press(page, "Undo");
  expect(await total(page, "Total, 2024 nmvoc")).toBe(before);
  await page.keyboard.press("Control+Shift+Z");
  expect(await total(page, "<b>New</b> nmvoc")).toBe("800 t");
  await page.keyboard.press("Control+z");
  expect(await total(page, "Total, 2024 nmvoc")).toBe(before);
  expect(JSON.parse(await downloaded(page, page.getByRole("button", {name: "Keep a file"}))).facilities).toHaveLength(
    3,
  );
});

test("a version 1 file opens, reports its override, and downloads as it came", async () => {
  const page = await openPage("inventory.html");
  for (const [text, message] of [
    [V1.slice(0, 300), "damaged"],
    [V1.replace('"version": 1', '"version": 9'), "newer"],
  ]) {
    await upload(page, "p.json", text);
    await expect.poll(() => textOf(page, ".preview .problem")).toContain(message);
  }
  await upload(page, "p.json", V1);
  await page.getByRole("button", {name: /as a new project/}).click();
  await press(page, "Report and export");
  expect(await textOf(page, ".report")).toMatch(/^Версия 1 <b>=1\+1<\/b>.*in place of 18.*Survey of 2020/);
  const file = (name) => downloaded(page, page.getByRole("button", {name}));
  expect(JSON.parse(await file("Project file"))).toEqual(JSON.parse(V1));
  expect(String(await file("Results (CSV)"))).toContain("\n'=1+1,2021");
  expect((await file("Workbook (xlsx)")).subarray(0, 2).toString()).toBe("PK");
});

test("a caution reaches the results, the report and an exported chart, and only fitting measures are offered", async () => {
  const page = await openPage("inventory.html");
  expect(await total(page, "Rail yard pm10")).toBe("32.4 t");
  const table = "facility,year,model,tonnage,moisture\nYard,2024,drop,1000000,20";
  await upload(page, "a.csv", table);
  await page.getByRole("button", {name: /^Make a new project/}).click();
  const caution = /Yard, Dust from dropping coal \(AP-42\): Moisture.* 20\s% is outside/;
  expect(await textOf(page, "[data-note=outside-validity]")).toMatch(caution);
  await press(page, "Report and export");
  expect(await textOf(page, ".report")).toMatch(caution);
  const chart = page.locator(".report").getByRole("button", {name: /CSV/});
  expect(String(await downloaded(page, chart))).toMatch(caution);
  await press(page, "Sources");
  await page.getByRole("button", {name: /^Edit: /}).click();
  const offered = await page.locator("[name=catalogue] option").allTextContents();
  expect([offered.includes("Full conveyor covers"), offered.includes("Water the roads")]).toEqual([true, false]);
});

test("an override needs its source, and changes the result", async () => {
  const page = await openPage("inventory.html?view=settings");
  await press(page, "Override underground mining, high");
  await page.getByLabel("Your value").fill("6,0");
  await press(page, "Use this value");
  expect(await textOf(page, ".override .error")).toContain("source must not be empty");
  await page.getByLabel("Where the value comes from").fill("Survey");
  await press(page, "Use this value");
  await press(page, "Results");
  // 2.1 Mt × (6 + 4) m³/t × 0.67, less 71.25 % of 25/97 of the 8,442 t from mining.
  expect(await total(page, "North mine ch4")).toBe("12.5 kt");
});

const storedAsDeleted = (page) =>
  page.evaluate(async () => {
    const answer = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const database = await answer(indexedDB.open("coalscope"));
    const all = await answer(database.transaction("projects").objectStore("projects").getAll());
    return all.filter(({deleted}) => deleted).map(({name}) => name);
  });

test("a deleted project comes back, even after a reload", async () => {
  const page = await openPage("inventory.html");
  await rename(page, "Mine");
  await press(page, "Duplicate");
  expect(await projects(page)).toEqual(["Mine", "Mine 2"]);
  await press(page, "Delete project");
  await press(page, "Undo the deletion");
  await press(page, "Delete project");
  await expect.poll(() => storedAsDeleted(page)).toEqual(["Mine 2"]);
  await reload(page);
  expect(await projects(page)).toEqual(["Mine"]);
  await press(page, "Restore");
  expect(await projects(page)).toEqual(["Mine", "Mine 2"]);
});

async function secondTab(page, script?) {
  const other = await page.context().newPage();
  if (script) await other.addInitScript(script);
  await other.goto(page.url());
  await settled(other);
  return other;
}

test("two tabs follow each other, and where both change a project, both versions are kept", async () => {
  const page = await openPage("inventory.html");
  await rename(page, "Shared");
  await saved(page);
  const following = await secondTab(page);
  const deaf = await secondTab(page, () => Object.defineProperty(BroadcastChannel.prototype, "onmessage", {set() {}}));
  await type(page, "note", "First tab");
  await expect.poll(() => following.inputValue("[name=note]")).toBe("First tab");
  await type(deaf, "note", "Second tab");
  await expect.poll(() => textOf(deaf, ".notice")).toContain("Both versions are kept");
  await expect.poll(() => projects(page)).toEqual(["Shared", "Shared (this tab)"]);
  expect([await page.inputValue("[name=note]"), await deaf.inputValue("[name=note]")]).toEqual([
    "First tab",
    "Second tab",
  ]);
});

test("with full storage the work is kept, and saved once there is room", async () => {
  const page = await openPage("inventory.html");
  await page.evaluate(() => {
    const {put} = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (!window.room) throw new DOMException("full", "QuotaExceededError");
      return put.apply(this, args);
    };
  });
  await rename(page, "Precious");
  await expect.poll(() => textOf(page, ".problem")).toContain("storage is full");
  expect(JSON.parse(await downloaded(page, page.getByRole("button", {name: "Download the project file"}))).name).toBe(
    "Precious",
  );
  await page.evaluate(() => (window.room = true));
  await type(page, "note", "More");
  await saved(page);
  await reload(page);
  expect(await projects(page)).toEqual(["Precious"]);
});

test("with blocked storage the page works, and says so", async () => {
  const blocked = await secondTab(await openPage("inventory.html"), () => {
    function deny() {
      throw new DOMException("denied", "SecurityError");
    }
    window.BroadcastChannel = deny;
    Object.defineProperty(window, "indexedDB", {get: deny});
  });
  expect(await textOf(blocked, ".problem")).toContain("does not allow storage");
  await rename(blocked, "In memory");
  expect(await projects(blocked)).toEqual(["In memory"]);
});

test("a stored project from a newer version is left as it is, and can be downloaded", async () => {
  const page = await openPage("inventory.html");
  const text = V1.replace('"version": 1', '"version": 3');
  await page.evaluate(async (text) => {
    const opening = indexedDB.open("coalscope");
    await new Promise((done) => (opening.onsuccess = done));
    const writing = opening.result.transaction("projects", "readwrite");
    writing.objectStore("projects").put({revision: 1, name: "Future", text, saved: 1}, "future");
    await new Promise((done) => (writing.oncomplete = done));
  }, text);
  await reload(page);
  expect(await textOf(page, ".notice")).toMatch(/“Future”: .*newer Coalscope.*left as it was/);
  expect(String(await downloaded(page, page.getByRole("button", {name: "Download it"})))).toBe(text);
});

test("ten thousand rows are imported, totalled and shown a page at a time", async () => {
  const page = await openPage("inventory.html");
  const rows = Array.from({length: 10_000}, (_, i) => `Mine ${i % 400},${2000 + Math.floor(i / 400)},methane,1000000`);
  await upload(page, "big.csv", ["facility,year,model,underground", ...rows].join("\n"));
  await page.getByRole("button", {name: /^Make a new project/}).click();
  expect(await total(page, "Total, 2024 ch4")).toBe("5.49 Mt");
  expect(await page.locator("tr").count()).toBeLessThan(100);
  await saved(page);
});

test("pasted rows are mapped in sight, and a question or a column can be answered", async () => {
  const page = await openPage("inventory.html?view=import");
  await page.getByLabel("Rows from a spreadsheet").fill("Mine\tKind\tH\t2024\nSouth\tunderground\t450\t1000");
  await press(page, "Thousand tonnes");
  await page.selectOption("[name=role-3]", "depth");
  await expect.poll(() => page.inputValue("[name=unit-3]")).toBe("m");
  await page.getByRole("button", {name: /^Make a new project/}).click();
  // 1 Mt × (25 + 4) m³/t × 0.67
  expect(await total(page, "South ch4")).toBe("19.4 kt");
});

test("production gives a first result, and a refused value stays in sight", async () => {
  const page = await openPage("inventory.html");
  await press(page, "New");
  await press(page, "Add a facility");
  await page.getByPlaceholder("Year").fill("2024");
  await page.getByPlaceholder("Production, t").fill("1 Mt");
  await press(page, "Done");
  await page.getByRole("button", {name: /^Edit: /}).click();
  await type(page, "capture", "150");
  await type(page, "depth", "450");
  await press(page, "Done");
  expect(await page.inputValue("[name=capture]")).toBe("150");
  await press(page, "Results");
  expect(await textOf(page, ".notice")).toMatch(/Not used: “Gas captured”.*150/);
  expect(await total(page, "New facility ch4")).toBe("19.4 kt");
});
