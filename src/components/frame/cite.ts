import type {Citable} from "../../core/model/methods-text.js";
import {copyBox, showDialog} from "../dialog.js";

const AUTHOR = "The Coalscope developers";

const SPECIALS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};
const forTex = (text: string) => text.replace(/[\\~^{}%&#$_]/g, (sign) => SPECIALS[sign] ?? `\\${sign}`);

/** A citation, its BibTeX, and the methods paragraph for the scenario in `link`. */
export function showCitation(link: string, subject?: Citable): void {
  const version = document.querySelector<HTMLMetaElement>("meta[name=coalscope-version]")!.content;
  const now = new Date();
  const page = document.querySelector("h1")!.textContent;
  const day = now.toLocaleDateString("sv");
  const data = subject?.data ? ` Data: ${subject.data}.` : "";
  const fields = {
    author: `{${AUTHOR}}`,
    title: `{Coalscope}: ${forTex(page)}`,
    year: now.getFullYear(),
    version,
    url: link.replace(/[{}\\]/g, encodeURIComponent),
    urldate: day,
    note: forTex(`Version ${version}.${data} Accessed ${day}`),
  };
  const bibtex = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}}`);
  const paragraph = [
    `We used Coalscope ${version}.${data}`,
    ...(subject?.method ?? []),
    `The calculation can be repeated at ${link}`,
  ];
  const list = (label: string, lines: readonly string[] = []) =>
    lines.length ? copyBox(label, lines.join("\n")) : null;
  showDialog("Cite this result", [
    copyBox("Citation", `${AUTHOR}. Coalscope, version ${version}: “${page}”.${data} ${link} (accessed ${day}).`),
    copyBox("BibTeX", `@misc{coalscope,\n${bibtex.join(",\n")}\n}`, 5),
    subject && copyBox("Methods paragraph", paragraph.join(" "), 8),
    list(
      "Cautions to mention",
      subject?.notes.map(({message}) => message),
    ),
    list(
      "References",
      subject?.sources.map(({citation}) => citation),
    ),
  ]);
}
