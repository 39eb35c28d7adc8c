import {availableParallelism, tmpdir} from "node:os";
import {join} from "node:path";
import {defineConfig} from "vitest/config";

// A test sees real statistics only where it asks for them, whatever the developer has downloaded.
const env = {COALSCOPE_DATA: "", XDG_CACHE_HOME: join(tmpdir(), `coalscope-no-cache-${process.pid}`)};

// The download is tested on loopback.
const NO_PROXIES = {HTTPS_PROXY: "", https_proxy: "", HTTP_PROXY: "", http_proxy: ""};

export default defineConfig({
  test: {
    // Two cores take two files at once, because the main process has little to do.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // A worker loads each module once for all its files. So a test must undo what it changes, as `vi.stubEnv` does.
    isolate: false,
    projects: [
      {test: {name: "core", include: ["test/core/**/*.test.ts"], unstubGlobals: true, testTimeout: 60_000}},
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          globalSetup: "test/support/compile.ts",
          exclude: ["test/core/**", "**/*.browser.test.ts", "test/package/**"],
          env: {...env, ...NO_PROXIES},
          unstubEnvs: true,
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/**/*.browser.test.ts"],
          globalSetup: "test/support/browser/sites.ts",
          setupFiles: "test/support/browser/set-up.ts",
          env,
          testTimeout: 300_000,
          hookTimeout: 120_000,
          expect: {poll: {timeout: 20_000}},
        },
      },
      {
        test: {
          name: "package",
          include: ["test/package/**/*.test.ts"],
          env,
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
