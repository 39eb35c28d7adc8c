import {readFileSync, statSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {sort} from "d3-array";
import {filesIn} from "./folders.js";

/** Faults of accessibility in Framework's template, for which it has no options. */
const FIXES: [RegExp, string][] = [
  [/<html>/, '<html lang="en">'],
  [/, maximum-scale=1/, ""],
  [/<input id="observablehq-sidebar-toggle"/, '$& aria-label="Show the menu"'],
  [
    /<ol>(\s*<label id="observablehq-sidebar-close"[^>]*><\/label>\s*)<li(.*?)<\/li>/s,
    '<ol role="none">$1<li role="none"$2</li>',
  ],
];

const PRELOAD = /<link rel="modulepreload" href="([^"]+)">/g;

/** A browser fetches six files from a host at once, and Framework lists the largest script last, where it would wait. */
function largestFirst(page: string, folder: string): string {
  const links = sort(page.matchAll(PRELOAD), ([, href]) => -statSync(join(folder, href!)).size);
  return page.replace(PRELOAD, () => links.shift()![0]);
}

export function fixTemplate(site: string): void {
  for (const path of filesIn(site).filter((path) => path.endsWith(".html"))) {
    const file = join(site, path);
    const fixed = FIXES.reduce((text, [fault, fix]) => text.replace(fault, fix), readFileSync(file, "utf8"));
    writeFileSync(file, largestFirst(fixed, dirname(file)));
  }
}
