import {html} from "./dom.js";

function closeMenus({target}: Event): void {
  for (const open of document.querySelectorAll<HTMLDetailsElement>("details.menu[open]")) {
    if (!open.contains(target as Node)) open.open = false;
  }
}

/** A button that opens a short list of actions. An action closes it, unless it reports back in its own label. */
export function menu(label: string, items: readonly (HTMLElement | undefined)[]): HTMLDetailsElement {
  const summary = html`<summary>${label}</summary>`;
  const element = html<HTMLDetailsElement>`<details class="menu">${summary}<div>${items}</div></details>`;
  const close = () => {
    element.open = false;
    summary.focus();
  };
  element.onkeydown = ({key}) => {
    if (key === "Escape") close();
  };
  for (const item of items) if (item && !item.ariaLive) item.addEventListener("click", close);
  addEventListener("pointerdown", closeMenus);
  addEventListener("focusin", closeMenus);
  return element;
}
