// What a user does on the inventory's page.
import {readFileSync} from "node:fs";
import {downloaded, textOf, type} from "../../support/browser/controls.js";

export const V1 = readFileSync(new URL("../../fixtures/project-v1.json", import.meta.url), "utf8");

/** The first button in sight with this whole name, or whose name matches a pattern. */
export const buttonNamed = (page, name) => page.getByRole("button", {name, exact: true}).first();

export const press = (page, name) => buttonNamed(page, name).click();

export const total = (page, name) => textOf(page, `[data-total="${name}"] button`);

export const saved = (page) => page.locator('[data-saved="true"]').waitFor();

export const projects = async (page) => (await page.locator("[name=project] option").allTextContents()).sort();

const openMenu = (page, label) => page.locator(".toolbar summary", {hasText: label}).click();

export async function fromProjectMenu(page, item) {
  await openMenu(page, "Project");
  await press(page, item);
}

export async function exported(page, item) {
  await openMenu(page, "Export");
  return downloaded(page, buttonNamed(page, item));
}

export async function rename(page, name) {
  await fromProjectMenu(page, "Rename this project");
  await type(page, "name", name);
}

export async function upload(page, name, text) {
  await press(page, "Import");
  await page.locator("input[type=file]").setInputFiles({name, mimeType: "text/plain", buffer: Buffer.from(text)});
}
