// Framework takes a cell's node out of the page whenever the cell runs again. A chart, a map or a form in that node
// would lose the keyboard's focus and any press of the pointer. So the cell gets a marker, and the element stays.

const markers = new WeakMap<HTMLElement, Marker>();

class Marker extends HTMLElement {
  element!: HTMLElement;

  connectedCallback(): void {
    markers.set(this.element, this);
    if (this.previousSibling !== this.element) this.before(this.element);
  }

  disconnectedCallback(): void {
    queueMicrotask(() => {
      if (!markers.get(this.element)?.isConnected) this.element.remove();
    });
  }
}

customElements.define("cell-marker", Marker);

/** What a cell returns to show `element`, which stays in the page for as long as the cell goes on returning it. */
export function lasting(element: HTMLElement): HTMLElement {
  return Object.assign(new Marker(), {element, hidden: true});
}
