import {expect, test} from "vitest";
import {box, chartFile, chartNamed, shown, textOf, type} from "../../support/browser/controls.js";
import {follow, openPage, reload} from "../../support/browser/page.js";
import {buttonNamed, exported, press, projects, saved, total, upload, V1} from "./actions.js";

const EXAMPLE = "inventory.html?view=results";

test("a scenario comes from an explorer, takes a measure, opens to its steps, and outlasts a reload", async () => {
  const page = await openPage("methane.html?underground=1000000");
  await follow(page, "Add to inventory");
  await press(page, "Add");
  await press(page, /^Edit: /);
  await type(page, "depth", "500");
  await page.selectOption("[name=catalogue]", "drain-flare");
  await press(page, "Save");
  await press(page, "Results");
  await saved(page);
  await reload(page);
  // 19,430 t, less 75 % × 95 % of the drainage gas, which is 25/97 of the 16,750 t from mining.
  expect(await total(page, "My site ch4")).toBe("16.4 kt");
  await page.locator('[data-total="My site ch4"] button').click();
  expect(await textOf(page, ".breakdown")).toContain("19,430 t − 4,317");
  expect(await projects(page)).toEqual(["My inventory"]);
});

test("a new visitor pastes rows, answers a question and names a column", async () => {
  const page = await openPage("inventory.html");
  expect(await page.getByRole("img", {name: /North mine emits 34\skt of methane/}).isVisible()).toBe(true);
  await press(page, /^Paste a table/);
  await page.getByLabel("Rows from a spreadsheet").fill("Mine\tKind\tH\t2024\nSouth\tunderground\t450\t1000");
  await press(page, "Thousand tonnes");
  await page.selectOption("[name=role-3]", {label: "Mine depth"});
  await expect.poll(() => page.inputValue("[name=unit-3]")).toBe("m");
  await press(page, "Make a new project");
  // 1 Mt × (25 + 4) m³/t × 0.67, and 28 times that as CO2e
  expect(await total(page, "South ch4")).toBe("19.4 kt");
  expect(await shown(page, "co2e")).toBe("540 kt");
});

test("a mine table is asked which column to read, takes a year, and says which rows it leaves out", async () => {
  const page = await openPage("inventory.html");
  await press(page, /^Paste a table/);
  const rows = ["Mine;Type;Output (kt);Raw coal (kt)", "A;underground;900;1000", "B;underground;5;lots"];
  await page.getByLabel("Rows from a spreadsheet").fill(rows.join("\n"));
  await page.selectOption("[name=assume-year]", "2021");
  await press(page, "Raw coal (kt)");
  await press(page, "Make a new project without the bad cells");
  // 1 Mt × (18 + 2.5) m³/t × 0.67
  expect(await total(page, "A ch4")).toBe("13.7 kt");
});

test("production gives a first result, and an editor changes nothing until it is saved", async () => {
  const page = await openPage("inventory.html");
  await press(page, /^Start an empty project/);
  for (const year of ["2021", "2019"]) {
    await page.getByRole("dialog").getByLabel("Year").fill(year);
    await page.getByLabel("Production in tonnes").fill("1 Mt");
    await press(page, year === "2021" ? "Add this year" : "Save");
  }
  await press(page, "Sources");

  // A refused value stays in sight, and keeps the editor open.
  await press(page, /^Edit: .*2021/);
  await type(page, "capture", "150");
  await type(page, "depth", "450");
  await press(page, "Save");
  expect(await page.inputValue("[name=capture]")).toBe("150");
  expect(await textOf(page, "[data-input=capture] .error")).toMatch(/“Gas captured”.*150/);
  await type(page, "capture", "0");
  await press(page, "Save");
  // 19,430 t × 28
  expect(await shown(page, "co2e")).toBe("540 kt");

  // A new source starts in the latest year with that year's production, which the first source already has.
  await press(page, "Add a source");
  expect(await box(page, "year").inputValue()).toBe("2021");
  expect(await page.locator("dialog [data-note=double-counting]").count()).toBe(1);
  expect(await shown(page, "co2e")).toBe("540 kt");
  await press(page, "Cancel");
  expect(await shown(page, "co2e")).toBe("540 kt");
  await press(page, "Add a source");
  await type(page, "depth", "300.0");
  await press(page, "Save");
  const {sources} = JSON.parse(await exported(page, "Project file")).facilities[0];
  expect(sources.at(-1).inputs.depth).toBe(300);
  // (19,430 t + 13,735 t) × 28
  expect(await shown(page, "co2e")).toBe("930 kt");
  expect(await page.locator(".reliability [data-note=double-counting]").count()).toBe(1);
  await press(page, "Undo");
  await press(page, "Results");
  expect(await total(page, "New facility ch4")).toBe("19.4 kt");
});

test("an import changes nothing until it is accepted, and can be undone", async () => {
  const page = await openPage("inventory.html");
  await press(page, /^Open the example/);
  expect(await total(page, "Rail yard pm10")).toBe("32.4 t");
  const before = await total(page, "Total, 2024 nmvoc");
  const table = "facility;year;model;coal\n<b>New</b>;2024;emep-coal-tier1;1 000 000\nX;2024;emep-coal-tier1;much";
  await upload(page, "a.csv", table);
  await expect.poll(() => textOf(page, ".preview")).toMatch(/1 cell.*row 3, column D \(coal\)/);
  await press(page, "Results");
  expect(await total(page, "Total, 2024 nmvoc")).toBe(before);
  await press(page, "Import");
  await press(page, /^Add to “/);
  expect(await total(page, "<b>New</b> nmvoc")).toBe("800 t");
  await press(page, "Undo");
  expect(await total(page, "Total, 2024 nmvoc")).toBe(before);
  await page.keyboard.press("Control+Shift+Z");
  expect(await total(page, "<b>New</b> nmvoc")).toBe("800 t");
  await page.keyboard.press("Control+z");
  expect(await total(page, "Total, 2024 nmvoc")).toBe(before);
  expect(JSON.parse(await exported(page, "Project file")).facilities).toHaveLength(3);
});

test("a version 1 file opens, prints its own factor, and downloads as it came", async () => {
  const page = await openPage(EXAMPLE);
  for (const [text, message] of [
    [V1.slice(0, 300), "damaged"],
    [V1.replace('"version": 1', '"version": 9'), "newer"],
  ]) {
    await upload(page, "p.json", text);
    await expect.poll(() => textOf(page, ".preview .problem")).toContain(message);
  }
  await upload(page, "p.json", V1);
  await press(page, /as a new project/);
  expect(JSON.parse(await exported(page, "Project file"))).toEqual(JSON.parse(V1));
  expect(String(await exported(page, "Results for all years (CSV)"))).toContain("\n'=1+1,2021");
  expect(String(await exported(page, /CRT/))).toContain("1.B.1.a.i. Underground mines");
  expect((await exported(page, "Everything (Excel)")).subarray(0, 2).toString()).toBe("PK");
  await press(page, "Report");
  await page.emulateMedia({media: "print"});
  expect(await page.locator("main").innerText()).toMatch(/^Версия 1 <b>=1\+1<\/b>.*in place of 18.*Survey of 2020/s);
  expect(await page.getByRole("button").count()).toBe(0);
});

test("a factor needs its source, a caution reaches every output, and only fitting measures are offered", async () => {
  const page = await openPage("inventory.html?view=settings");
  await page.getByText("Use your own emission factors").click();
  await press(page, /^Change underground mining, high$/i);
  await page.getByRole("dialog").getByLabel("Your value").fill("6,0");
  await press(page, "Save");
  expect(await textOf(page, "dialog .error")).toContain("must not be empty");
  await page.getByLabel("Where the value comes from").fill("Survey");
  await press(page, "Save");
  await press(page, "Results");
  // 2.1 Mt × (6 + 4) m³/t × 0.67, less 71.25 % of 25/97 of the 8,442 t from mining.
  expect(await total(page, "North mine ch4")).toBe("12.5 kt");

  await upload(page, "a.csv", "facility,year,model,tonnage,moisture\nYard,2024,drop,1000000,20");
  await press(page, "Make a new project");
  const caution = await page.locator(".reliability [data-note=outside-validity]").textContent();
  expect(caution).toMatch(/^Yard, .*20\s%/);
  expect(String(await chartFile(chartNamed(page, "years"), "CSV"))).toContain(caution);
  await press(page, "Report");
  expect(await page.locator(".report").textContent()).toContain(caution);
  expect(String(await chartFile(chartNamed(page, "report"), "CSV"))).toContain(caution);
  await press(page, "Sources");
  await buttonNamed(page, /^Edit: /).click();
  const offered = await page.locator("[name=catalogue] option").allTextContents();
  expect(offered).toContain("Full conveyor covers");
  expect(offered).not.toContain("Water the roads");
});

test("ten thousand rows are imported, totalled and shown a page at a time", async () => {
  const page = await openPage(EXAMPLE);
  const rows = Array.from({length: 10_000}, (_, i) => `Mine ${i % 400},${2000 + Math.floor(i / 400)},methane,1000000`);
  await upload(page, "big.csv", ["facility,year,model,underground", ...rows].join("\n"));
  await press(page, "Make a new project");
  expect(await total(page, "Total, 2024 ch4")).toBe("5.49 Mt");
  expect(await page.locator("tr").count()).toBeLessThan(100);
  await saved(page);
});
