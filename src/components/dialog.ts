import {button, copyButton, html} from "./dom.js";

/** A window over the page, which is gone once it closes. */
export function showDialog(title: string, content: unknown): void {
  const element: HTMLDialogElement = html`<dialog class="sheet" aria-label=${title} onclose=${() => element.remove()}>
    <div class="buttons top"><h2>${title}</h2>${button("Close", () => element.close())}</div>${content}
  </dialog>`;
  document.querySelector("main")!.appendChild(element).showModal();
}

/** Text to take elsewhere. */
export function copyBox(label: string, text: string, rows = 3): HTMLElement {
  return html`<section>
    <div class="buttons top"><h3>${label}</h3>${copyButton("Copy", () => text)}</div>
    <textarea readonly rows=${rows} aria-label=${label}>${text}</textarea>
  </section>`;
}
