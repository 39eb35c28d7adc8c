/** How long slow work waits after the last change before it catches up, in ms. */
export const CATCH_UP = 150;

/** In less, in px, a chart's margins leave no room to draw. A narrower panel gets this width, and its chart shrinks. */
const LEAST_WIDTH = 240;

export interface Panel<S> {
  readonly element: HTMLElement;
  update(state: S): void;
}

/**
 * Makes drawing cheap enough for a moving slider. A panel in sight draws at most once a frame, one that is mostly out
 * of sight waits until the changes stop, and any panel draws again when its width changes.
 */
export function panel<S>(element: HTMLElement, draw: (state: S, width: number) => void): Panel<S> {
  let latest: {state: S} | undefined;
  let width = 0;
  let stale = false;
  let visible = false;
  let drawn = false;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const redraw = () => {
    frame = 0;
    if (!stale || !latest || !width) return;
    [stale, drawn] = [false, true];
    draw(latest.state, width);
    element.ariaBusy = "false";
  };
  const schedule = () => {
    stale = true;
    if (element.ariaBusy !== String(width > 0)) element.ariaBusy = String(width > 0);
    clearTimeout(timer);
    if (visible) frame ||= requestAnimationFrame(redraw);
    else timer = setTimeout(redraw, drawn ? CATCH_UP : 0);
  };
  const onSight = (entries: IntersectionObserverEntry[]) => {
    const {intersectionRatio, intersectionRect} = entries.at(-1)!;
    visible = intersectionRatio >= 0.6 || intersectionRect.height >= innerHeight / 2;
    if (visible && stale) schedule();
  };
  new IntersectionObserver(onSight, {threshold: [0, 0.2, 0.4, 0.6]}).observe(element);
  new ResizeObserver((entries) => {
    const actual = Math.floor(entries.at(-1)!.contentRect.width);
    const next = actual && Math.max(actual, LEAST_WIDTH);
    if (next === width) return;
    width = next;
    schedule();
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
export function redrawn<S>(content: (state: S) => Node): Panel<S> {
  const element = document.createElement("div");
  return panel(element, (state: S) => element.replaceChildren(content(state)));
}
