import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {filesIn} from "./folders.js";

/** Faults of accessibility in Framework's template, for which it has no options. */
const MENDS: [RegExp, string][] = [
  [/<html>/, '<html lang="en">'],
  [/, maximum-scale=1/, ""],
  [/<input id="observablehq-sidebar-toggle"/, '$& aria-label="Show the menu"'],
  [
    /<ol>(\s*<label id="observablehq-sidebar-close"[^>]*><\/label>\s*)<li(.*?)<\/li>/s,
    '<ol role="none">$1<li role="none"$2</li>',
  ],
];

export function mendPages(site: string): void {
  for (const path of filesIn(site).filter((path) => path.endsWith(".html"))) {
    const page = readFileSync(join(site, path), "utf8");
    writeFileSync(
      join(site, path),
      MENDS.reduce((text, [fault, mend]) => text.replace(fault, mend), page),
    );
  }
}
