import {html} from "htl";
import {writeCsv, type CsvCell} from "../io/csv.js";

// Strings put into an htl template become text, never markup, so users' text is safe in one.
export {html};

let count = 0;

export const uniqueId = (prefix: string) => `${prefix}-${++count}`;

/** Leaves the node alone where nothing changes, so that screen readers hear only news. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export function button(label: string, onclick: () => unknown, className = ""): HTMLButtonElement {
  return html<HTMLButtonElement>`<button type="button" class=${className} onclick=${onclick}>${label}</button>`;
}

/** The address of a page of this site, wherever the site is mounted: `pageUrl("pile")`. */
export function pageUrl(page: string, query = ""): string {
  const home = document.querySelector<HTMLAnchorElement>("#observablehq-sidebar a")?.href ?? location.href;
  return new URL(`${page}.html${query && `?${query}`}`, home).href;
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  html`<a href=${href} download=${name}></a>`.click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** The byte-order mark makes Excel read the file as UTF-8. */
export function saveCsv(name: string, rows: readonly (readonly CsvCell[])[]): void {
  download(name, new Blob(["\ufeff", writeCsv(rows)], {type: "text/csv"}));
}

export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const copy = button(label, async () => {
    try {
      await navigator.clipboard.writeText(text());
      copy.textContent = "Copied";
      setTimeout(() => (copy.textContent = label), 1500);
    } catch {
      // Browsers withhold the clipboard from pages on plain http.
      prompt("Copy this", text());
    }
  });
  copy.ariaLive = "polite";
  return copy;
}
