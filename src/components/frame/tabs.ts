import {html} from "../dom.js";

/** A row of buttons that choose one of a page's views. */
export function tabs<K extends string>(labels: Readonly<Record<K, string>>, onPick: (view: K) => void) {
  const buttons = (Object.keys(labels) as K[]).map(
    (view) => [view, html`<button type="button" onclick=${() => onPick(view)}>${labels[view]}</button>`] as const,
  );
  return {
    element: html`<nav class="tabs" aria-label="Views">${buttons.map(([, element]) => element)}</nav>`,
    show(current: K, offered: (view: K) => boolean = () => true) {
      for (const [view, element] of buttons) {
        element.ariaCurrent = String(view === current);
        element.hidden = !offered(view);
      }
    },
  };
}
