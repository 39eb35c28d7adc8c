import {button, html, setText} from "../../components/dom.js";

const KEY = "coalscope.progress";
const VERSION = 1;

const NOT_KEPT = "This browser's storage is full or blocked, so your progress lasts only until you leave this page.";
const NEWER = "Your progress was saved by a later Coalscope. It is left as it is, and what you do here is not saved.";
const DAMAGED = "Your saved progress could not be read, so it starts afresh.";

type Entries = Record<string, string>;

/** What a reader has typed and chosen. It is held in memory too, so a page works whatever becomes of storage. */
export class Progress {
  problem = "";
  private entries: Entries = {};
  private unsaved: Entries = {};
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly storage: () => Storage = () => localStorage) {
    this.read();
  }

  get(id: string): string | undefined {
    return this.unsaved[id] ?? this.entries[id];
  }

  set(id: string, value: string): void {
    this.unsaved[id] = value;
    // Another tab may have saved since.
    this.read();
    if (this.problem !== NEWER)
      this.write((storage) => {
        const entries = {...this.entries, ...this.unsaved};
        storage.setItem(KEY, JSON.stringify({version: VERSION, entries}));
        [this.entries, this.unsaved] = [entries, {}];
      });
    this.announce();
  }

  clear(): void {
    [this.entries, this.unsaved] = [{}, {}];
    this.write((storage) => storage.removeItem(KEY));
    this.announce();
  }

  /** Calls the listener now and after every change. */
  subscribe(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }

  private write(change: (storage: Storage) => void): void {
    try {
      change(this.storage());
      this.problem = "";
    } catch {
      this.problem = NOT_KEPT;
    }
  }

  private read(): void {
    let text: string | null;
    try {
      text = this.storage().getItem(KEY);
    } catch {
      this.problem = NOT_KEPT;
      return;
    }
    try {
      const saved = (text === null ? {version: VERSION, entries: {}} : JSON.parse(text)) as {
        version: number;
        entries: Record<string, unknown>;
      };
      this.problem = saved.version === VERSION ? "" : saved.version > VERSION ? NEWER : DAMAGED;
      if (this.problem) return;
      const pairs = Object.entries(saved.entries).filter(([, value]) => typeof value === "string");
      this.entries = Object.fromEntries(pairs) as Entries;
    } catch {
      this.problem = DAMAGED;
    }
  }
}

/** Says why progress is not being kept, where it is not. */
export function progressProblem(progress: Progress): HTMLElement {
  const element = html`<p class="progress-problem screen-only" role="status"></p>`;
  progress.subscribe(() => setText(element, progress.problem));
  return element;
}

export function clearProgress(progress: Progress, then: () => void): HTMLElement {
  const clear = () => {
    if (!confirm("Clear your answers to the course, the exercises and any worksheets?")) return;
    progress.clear();
    then();
  };
  return html`<p class="aside screen-only">Your progress stays in this browser. ${button("Clear my progress", clear)}</p>`;
}
