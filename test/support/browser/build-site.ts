// Builds the site into the folder that it is given, with the statistics that COALSCOPE_DATA names.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {PACKAGE_ROOT} from "../../../src/cli/manifest.js";
import {buildSite} from "../../../src/cli/site/builder.js";
import {filesIn} from "../../../src/cli/site/folders.js";

/** A page that reads no data is the same in every build, so the build with the real statistics leaves it empty. */
function emptyPages(): Record<string, string> {
  const source = join(PACKAGE_ROOT, "src");
  const readsData = (page: string) => readFileSync(join(source, page), "utf8").includes("FileAttachment");
  const pages = filesIn(source).filter((path) => path.endsWith(".md") && !readsData(path));
  return Object.fromEntries(pages.map((page) => [page, "---\nindex: false\n---\n"]));
}

await buildSite(process.argv[2]!, process.env.COALSCOPE_DATA ? emptyPages() : {});
