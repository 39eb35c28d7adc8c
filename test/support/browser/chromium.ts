import {spawnSync} from "node:child_process";
import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium} from "playwright-core";
import {dependencyFolder} from "../../../src/cli/manifest.js";

/** The headless shell comes first, as it opens a page in about half the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];

function findChromium(): string | undefined {
  const {PATH = "", PROGRAMFILES, LOCALAPPDATA} = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const usual = [
    "/opt/google/chrome/chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, LOCALAPPDATA].flatMap((base) => (base ? join(base, "Google/Chrome/Application/chrome.exe") : [])),
  ];
  // Ubuntu's chromium-browser can be a stub that only says how to install the snap.
  const runs = (path: string) => process.platform === "win32" || spawnSync(path, ["--version"]).status === 0;
  return [...onPath, ...usual, chromium.executablePath()].find((path) => existsSync(path) && runs(path));
}

function installWithApt(): string | undefined {
  if (process.platform !== "linux") return undefined;
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  const install = (name: string) => ["install", "-y", "--no-install-recommends", name, "fonts-liberation"];
  for (const args of [["update"], install("chromium-headless-shell"), install("chromium")]) {
    spawnSync("env", [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args], {
      stdio: "inherit",
    });
    const found = findChromium();
    if (found) return found;
  }
  return undefined;
}

function installWithPlaywright(): string | undefined {
  const cli = join(dependencyFolder("playwright-core"), "cli.js");
  spawnSync(process.execPath, [cli, "install", "--no-shell", "chromium"], {stdio: "inherit"});
  return findChromium();
}

/** The path of a Chromium, which is installed if there is none. Throws rather than let browser tests be skipped. */
export function requireChromium(): string {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names ${named}, which does not exist.`);
  const path = named || (findChromium() ?? installWithApt() ?? installWithPlaywright());
  if (path) return path;
  throw new Error(
    "The browser tests need Chromium or Chrome, and installing it failed. Install one, or set CHROME_PATH.",
  );
}
