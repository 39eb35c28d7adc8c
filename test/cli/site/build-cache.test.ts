import {appendFileSync, rmSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, onTestFinished, test, vi} from "vitest";
import {buildKey, keepBuild, keptBuild} from "../../../src/cli/site/build-cache.js";
import {statisticsWith} from "../../fixtures/statistics.js";
import {scratch} from "../../support/command.js";

test("the key follows the content of the code, the statistics and the later production", async () => {
  const root = scratch();
  const data = await statisticsWith();
  const env = {COALSCOPE_DATA: data, COALSCOPE_PRODUCTION: join(root, "later.csv")};
  const key = () => buildKey(root, ["a.ts"], {}, env);
  writeFileSync(join(root, "a.ts"), "1");
  const keys = [key()];
  writeFileSync(join(root, "a.ts"), "1");
  expect(key()).toBe(keys[0]);
  for (const path of [
    join(root, "a.ts"),
    env.COALSCOPE_PRODUCTION,
    join(data, "eia-production.csv"),
    join(data, "unfccc-reports-to-2023.csv"),
  ]) {
    appendFileSync(path, "2");
    keys.push(key());
  }
  expect(new Set(keys).size).toBe(5);
});

test("a kept build that has lost a file is not used, and a cache that cannot be written is no error", () => {
  const site = scratch();
  writeFileSync(join(site, "index.html"), "");
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("XDG_CACHE_HOME", scratch());
  keepBuild("key", {site, description: "Some data"});
  expect(keptBuild("key").description).toBe("Some data");
  rmSync(join(keptBuild("key").site, "index.html"));
  expect(keptBuild("key")).toBeUndefined();

  vi.stubEnv("XDG_CACHE_HOME", join(site, "index.html"));
  keepBuild("key", {site, description: ""});
  expect(keptBuild("key")).toBeUndefined();
});
