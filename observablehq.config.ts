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
      {name: "Whole surface mine", path: "/surface-mine"},
      {name: "Downwind", path: "/downwind"},
    ],
  },
  {
    name: "Methane",
    pages: [
      {name: "One mine", path: "/methane"},
      {name: "Countries", path: "/countries"},
      {name: "Mines", path: "/mines"},
    ],
  },
  {
    name: "Tools",
    pages: [
      {name: "Abatement", path: "/abatement"},
      {name: "Sensitivity", path: "/sensitivity"},
      {name: "Inventory", path: "/inventory"},
    ],
  },
  {
    name: "Learn",
    pages: [
      {name: "A short course", path: "/course"},
      {name: "Which method?", path: "/which-method"},
      {name: "All methods", path: "/methods/"},
      {name: "Compare methods", path: "/compare"},
      {name: "How good are the estimates?", path: "/accuracy"},
      {name: "Glossary", path: "/glossary"},
    ],
  },
];

// Framework runs in the folder of this file.
const {version} = JSON.parse(readFileSync("package.json", "utf8")) as {version: string};

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#f2b84b"/><path d="M3 26 13 9l5 8 3-4 8 13z" fill="#22262b"/></svg>`;

export default {
  title: "Coalscope",
  root: "src",
  pages: PAGES,
  // Files at lasting addresses. Whatever a page attaches has a hash in its name.
  dynamicPaths: ["/data/national.csv", "/data/national.arrow", "/data/national-columns.csv", "/data/math.woff2"],
  markdownIt: equations,
  style: "style.css",
  head: `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<meta name="coalscope-version" content="${version}">${HEAD_SCRIPT}`,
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
