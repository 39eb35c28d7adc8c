import {button, html, setText} from "../../components/dom.js";
import {Watched} from "../../components/state/watched.js";

const KEY = "coalscope.progress";
const VERSION = 1;

const NOT_KEPT = "This browser's storage is full or blocked, so your progress lasts only until you leave this page.";
const NEWER =
  "A newer version of Coalscope saved your progress. That is kept, but your answers here will not be saved.";
const DAMAGED = "Your saved progress could not be read, so you will start from the beginning.";

type Entries = Record<string, string>;

/** What a reader has typed and chosen. It is held in memory too, so a page works whatever becomes of storage. */
export class Progress extends Watched {
  problem = "";
  private entries: Entries = {};
  private unsaved: Entries = {};

  constructor(private readonly storage: () => Storage = () => localStorage) {
    super();
    this.read();
  }

  get(id: string): string | undefined {
    return this.unsaved[id] ?? this.entries[id];
  }

  set(id: string, value: string): void {
    this.unsaved[id] = value;
    // Another tab may have saved since.
    this.read();
    if (this.problem !== NEWER) this.write((storage) => this.save(storage));
    this.changed();
  }

  clear(): void {
    this.entries = {};
    this.unsaved = {};
    this.write((storage) => storage.removeItem(KEY));
    this.changed();
  }

  private save(storage: Storage): void {
    const entries = {...this.entries, ...this.unsaved};
    storage.setItem(KEY, JSON.stringify({version: VERSION, entries}));
    this.entries = entries;
    this.unsaved = {};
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
      if (saved.version !== VERSION) {
        this.problem = saved.version > VERSION ? NEWER : DAMAGED;
        return;
      }
      this.problem = "";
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
    if (!confirm("Do you want to delete all your answers to the course, the exercises and the worksheets?")) return;
    progress.clear();
    then();
  };
  return html`<p class="aside screen-only">Your answers are saved in this browser. ${button("Clear my progress", clear, "link")}</p>`;
}
