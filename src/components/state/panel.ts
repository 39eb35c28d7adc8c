import {lasting} from "./lasting.js";

/** How long a panel that is out of sight waits after the last change before it draws, in ms. */
const CATCH_UP = 150;

/** In less, in px, a chart's margins leave no room to draw. A narrower panel gets this width, and its chart shrinks. */
const LEAST_WIDTH = 240;

/** A panel that reaches no further into the screen than this, in px, shows only its frame. */
const EDGE = 20;

export interface Panel<S> {
  readonly element: HTMLElement;
  update(state: S): void;
}

/**
 * An element whose drawing depends on its width. In sight it draws at once. Out of sight it waits until the changes
 * stop, and in a closed fold it waits until the fold opens.
 */
export function panel<S>(element: HTMLElement, draw: (state: S, width: number) => void): Panel<S> {
  let latest: {state: S} | undefined;
  let width = 0;
  let stale = false;
  let inSight = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function redraw(): void {
    if (!stale || !latest || !width) return;
    stale = false;
    draw(latest.state, width);
    element.ariaBusy = null;
  }

  function schedule(): void {
    stale = true;
    clearTimeout(timer);
    if (inSight) return queueMicrotask(redraw);
    if (width) element.ariaBusy = "true";
    timer = setTimeout(redraw, CATCH_UP);
  }

  function noteSight(entries: IntersectionObserverEntry[]): void {
    inSight = entries.at(-1)!.isIntersecting;
    if (inSight) redraw();
  }

  new IntersectionObserver(noteSight, {rootMargin: `0px 0px -${EDGE}px`}).observe(element);
  new ResizeObserver((entries) => {
    const actual = Math.floor(entries.at(-1)!.contentRect.width);
    const next = actual && Math.max(actual, LEAST_WIDTH);
    if (next === width) return;
    width = next;
    stale = true;
    element.ariaBusy = width && latest ? "true" : null;
    // Drawing here would change the size that is being observed.
    requestAnimationFrame(redraw);
  }).observe(element);
  addEventListener("beforeprint", redraw);
  return {
    element,
    update(state) {
      latest = {state};
      schedule();
    },
  };
}

/** A panel whose content is made afresh for each state. */
export function redrawn<S>(content: (state: S, width: number) => Node, className = ""): Panel<S> {
  const element = Object.assign(document.createElement("div"), {className});
  return panel(element, (state: S, width) => element.replaceChildren(content(state, width)));
}

const panels = new Map<unknown, Panel<never>>();

/** Lets a cell show a panel. The panel is made once for its `key`, and gets the state each time that it `isNew`. */
export function inCell<S>(key: unknown, make: () => Panel<S>, state: S, isNew = true): HTMLElement {
  if (!panels.has(key)) panels.set(key, make());
  const shown = panels.get(key) as Panel<S>;
  if (isNew) shown.update(state);
  return lasting(shown.element);
}
