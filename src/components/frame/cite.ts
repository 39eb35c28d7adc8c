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
  const [now, page] = [new Date(), document.querySelector("h1")!.textContent];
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
  const methods = subject && [
    [
      `We used Coalscope ${version}.${data}`,
      ...subject.method,
      ...(subject.notes.length ? ["These cautions apply.", ...subject.notes.map(({message}) => message)] : []),
      `The scenario can be reproduced at ${link}`,
    ].join(" "),
    "",
    ...subject.sources.map(({citation}) => citation),
  ];
  showDialog("Cite this result", [
    copyBox("Citation", `${AUTHOR}. Coalscope, version ${version}: “${page}”.${data} ${link} (accessed ${day}).`),
    copyBox("BibTeX", `@misc{coalscope,\n${bibtex.join(",\n")}\n}`, 5),
    methods && copyBox("Methods paragraph and references", methods.join("\n"), 9),
  ]);
}
