import {formatNumber} from "../../core/model/format.js";
import {button, html} from "../dom.js";

/** Shows a long list a page at a time. It keeps its place when it is given a new list. */
export function pager<T>(draw: (items: readonly T[], from: number) => Node, size = 25) {
  const body = html`<div></div>`;
  const range = html`<span></span>`;
  let list: readonly T[] = [];
  let from = 0;
  const back = button("Previous", () => show(list, from - size));
  const on = button("Next", () => show(list, from + size));
  const turner = html`<p class="buttons pager">${back}${on}${range}</p>`;
  function show(items: readonly T[], start = from): void {
    list = items;
    from = Math.max(0, Math.min(start, Math.floor((items.length - 1) / size) * size));
    body.replaceChildren(draw(items.slice(from, from + size), from));
    range.textContent = `${from + 1}–${Math.min(from + size, items.length)} of ${formatNumber(items.length, 9)}`;
    back.disabled = from === 0;
    on.disabled = from + size >= items.length;
    turner.hidden = items.length <= size;
  }
  return {element: html`<div>${body}${turner}</div>`, show};
}
