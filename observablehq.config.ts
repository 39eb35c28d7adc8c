import {readFileSync} from "node:fs";
import {HEAD_SCRIPT} from "./src/components/frame/head-script.js";
import {searchEntries} from "./data-loaders/search-entries.js";
import {siteDataset} from "./data-loaders/snapshot.js";
import {equations} from "./src/views/methods/equations.js";

const PAGES = [
  {
    name: "Dust",
    pages: [
      {name: "Coal pile", path: "/pile"},
      {name: "Coal handling", path: "/dust"},
      {name: "Surface mine", path: "/surface-mine"},
      {name: "Air nearby", path: "/downwind"},
    ],
  },
  {
    name: "Methane",
    pages: [
      {name: "Methane calculator", path: "/methane"},
      {name: "Countries", path: "/countries"},
      {name: "Mine map", path: "/mines"},
    ],
  },
  {
    name: "Tools",
    pages: [
      {name: "Cutting emissions", path: "/abatement"},
      {name: "Sensitivity", path: "/sensitivity"},
      {name: "Company inventory", path: "/inventory"},
    ],
  },
  {
    name: "Learn",
    pages: [
      {name: "Short course", path: "/course"},
      {name: "For teachers", path: "/teach"},
      {name: "Methods", path: "/methods/"},
      {name: "Accuracy", path: "/accuracy"},
    ],
  },
];

// Framework runs in the folder of this file.
const {version} = JSON.parse(readFileSync("package.json", "utf8")) as {version: string};

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true"><rect width="32" height="32" rx="7" fill="#f2b84b"/><path d="M3 26 13 9l5 8 3-4 8 13z" fill="#22262b"/></svg>`;

const BRAND = `<span class="brand">${LOGO}Coalscope</span>`;

/** A stylesheet cannot name a font file, so the head does, with a path from the page to the site's root. */
function headingFont(path: string): string {
  const root = "../".repeat(path.split("/").length - 2);
  return `<style>@font-face {font-family: "Coalscope Heading"; font-weight: 700; font-display: swap; src: url("${root}data/heading.woff2");}</style>`;
}

export default {
  title: "Coalscope",
  home: BRAND,
  // Only a screen that is too narrow for the menu shows the header.
  header: `<a href="/">${BRAND}</a>`,
  root: "src",
  pages: PAGES,
  // Files at lasting addresses. Whatever a page attaches has a hash in its name.
  dynamicPaths: [
    "/data/national.csv",
    "/data/national.arrow",
    "/data/national-columns.csv",
    "/data/math.woff2",
    "/data/heading.woff2",
  ],
  markdownIt: equations,
  style: "style.css",
  head: ({path}: {path: string}) => `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}">
<meta name="coalscope-version" content="${version}">${headingFont(path)}${HEAD_SCRIPT}`,
  footer: "",
  search: {
    async *index() {
      yield* searchEntries(await siteDataset());
    },
  },
  pager: false,
  toc: false,
  // Framework's default is a web font from another host.
  globalStylesheets: [],
  // Links end in .html, so that a plain file server can follow them.
  preserveExtension: true,
  // Framework's default needs tsx on the PATH, where an installed package does not put it.
  interpreters: {".ts": [process.execPath, "--import", "tsx"]},
};
