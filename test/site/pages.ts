import {filesIn} from "../../src/cli/site/folders.js";
import {PACKAGE_ROOT} from "../../src/cli/manifest.js";

const SLIDER = "main input[type=range]";

/** The pages that answer one question with a number and a picture, and the control that a reader tries first. */
export const MAIN_PAGES = {
  "index.html": SLIDER,
  "pile.html": SLIDER,
  "dust.html": SLIDER,
  "surface-mine.html": SLIDER,
  "downwind.html": SLIDER,
  "methane.html": SLIDER,
  "countries.html": SLIDER,
  "mines.html": "main input",
  "abatement.html": SLIDER,
  "sensitivity.html": SLIDER,
  "compare.html": SLIDER,
};

export const OTHER_PAGES = filesIn(`${PACKAGE_ROOT}/src`, (name) => !name.startsWith("."))
  .filter((path) => path.endsWith(".md"))
  .map((path) => path.replace(/md$/, "html"))
  .filter((path) => !(path in MAIN_PAGES));

/** Views that a page does not open on. */
export const VIEWS = [
  "pile.html?climate=weibull&wind=-1&pin=Calm",
  "dust.html?climate=file",
  "downwind.html?source=pile&stability=worst",
  "mines.html?mine=M1436&country=KAZ&mothballed=true",
  ...["curve", "measures", "eu", "brief&country=KAZ", "pathway&country=KAZ", "compare&country=KAZ&compare=POL"].map(
    (view) => `abatement.html?view=${view}`,
  ),
  ...["results", "sources&add=drop", "import", "settings", "report"].map((view) => `inventory.html?view=${view}`),
];

/** Axe is slow, so it reads one page of each layout. These have the layout of the pile's page, or of its method's. */
export function repeatsLayout(path: string): boolean {
  if (path.startsWith("methods/")) return !["methods/index.html", "methods/pile.html"].includes(path);
  return ["dust.html", "compare.html"].includes(path);
}
