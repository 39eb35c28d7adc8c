// The built site in a browser, served as `coalscope serve` does it.
import {join} from "node:path";
import {chromium} from "playwright-core";
import {PACKAGE_ROOT} from "../src/cli/manifest.js";
import {filesIn} from "../src/cli/site/folders.js";
import {serveSite} from "../src/cli/site/server.js";
import {requireChromium} from "../test/support/browser/chromium.js";
import {BARE_FILES} from "./bare-page.js";
import {loading} from "./loading.js";
import {sliders} from "./sliders.js";

export async function pages() {
  const site = await serveSite("127.0.0.1", 0, BARE_FILES);
  const sources = filesIn(join(PACKAGE_ROOT, "src"), (name) => !name.startsWith(".")).filter((path) =>
    path.endsWith(".md"),
  );
  const paths = ["bare.md", ...sources].map((path) => path.replace(/md$/, "html"));
  const browser = await chromium.launch({executablePath: requireChromium()});
  try {
    return {
      ...(await loading(browser, site, paths)),
      ...(await sliders(browser, site, paths)),
      browser: browser.version(),
    };
  } finally {
    await browser.close();
  }
}
