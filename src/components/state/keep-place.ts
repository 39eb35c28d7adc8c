// When Framework replaces a cell's node, the new one takes over the reader's place in the old one: the keyboard's focus,
// the open folds and how far its tables were scrolled.

const FOCUSABLE = "a[href], button, input, select, textarea, summary, [tabindex]";

const scrolled = new WeakMap<EventTarget, ScrollToOptions>();
let focused: EventTarget | null = null;

const within = (root: Element, selector: string) =>
  [root, ...root.querySelectorAll(selector)].filter((each) => each.matches(selector)) as HTMLElement[];

function carryFolds(old: Element, fresh: Element): void {
  const folds = within(fresh, "details") as HTMLDetailsElement[];
  for (const [i, fold] of (within(old, "details") as HTMLDetailsElement[]).entries()) {
    if (folds[i]) folds[i].open = fold.open;
  }
}

function carryScroll(old: Element, fresh: Element): void {
  const tables = within(fresh, ".table");
  for (const [i, table] of within(old, ".table").entries()) {
    const position = scrolled.get(table);
    if (!position || !tables[i]) continue;
    tables[i].scrollTo(position);
    scrolled.set(tables[i], position);
  }
}

function carryFocus(old: Element, fresh: Element): void {
  if (!(focused instanceof HTMLElement) || !old.contains(focused) || document.activeElement !== document.body) return;
  const {textContent} = focused;
  const candidates = within(fresh, FOCUSABLE);
  const alike = candidates.filter((each) => textContent && each.textContent === textContent);
  const twin = alike.length === 1 ? alike[0] : candidates[within(old, FOCUSABLE).indexOf(focused)];
  twin?.focus({preventScroll: true});
}

/** A cell's node stands just before a comment, which is the same before and after a redraw. */
function onMutations(records: MutationRecord[]): void {
  const removed = new Map<Node, Element>();
  for (const {nextSibling: cell, removedNodes, addedNodes} of records) {
    if (!(cell instanceof Comment)) continue;
    if (removedNodes[0] instanceof Element) removed.set(cell, removedNodes[0]);
    const old = removed.get(cell);
    const fresh = addedNodes[0];
    if (!old || !(fresh instanceof Element)) continue;
    carryFolds(old, fresh);
    carryScroll(old, fresh);
    carryFocus(old, fresh);
  }
}

function noteScroll({target}: Event): void {
  if (target instanceof Element) scrolled.set(target, {left: target.scrollLeft, top: target.scrollTop});
}

const noteFocus = ({type, target}: Event) => (focused = type === "focusin" ? target : null);

let observer: MutationObserver | undefined;

export function keepPlace(): void {
  if (observer) return;
  observer = new MutationObserver(onMutations);
  observer.observe(document.querySelector("main")!, {childList: true, subtree: true});
  addEventListener("scroll", noteScroll, true);
  addEventListener("focusin", noteFocus);
  addEventListener("pointerdown", noteFocus);
}
