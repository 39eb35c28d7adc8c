import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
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

export function fixTemplate(site: string): void {
  for (const path of filesIn(site).filter((path) => path.endsWith(".html"))) {
    const page = readFileSync(join(site, path), "utf8");
    writeFileSync(
      join(site, path),
      FIXES.reduce((text, [fault, fix]) => text.replace(fault, fix), page),
    );
  }
}
