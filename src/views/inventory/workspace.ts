import {freshName} from "../../core/inventory/edits.js";
import {EXAMPLE} from "../../core/inventory/example.js";
import {countSources, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {FileError} from "../../io/table/file-error.js";
import {readProject, tooManySources, writeProject} from "../../io/inventory/project-file.js";
import {askToPersist, eraseStored, listStored, openChannel, Overtaken, writeStored, type Stored} from "./storage.js";

const MOST_UNDO = 50;

/** A project as this tab has it. */
export interface Entry {
  id: string;
  name: string;
  deleted: boolean;
  /** What the browser holds. A new project, and the untouched example, have nothing. */
  stored?: Stored;
  /** Read when the project is first opened. */
  project?: Project;
  /** Changed since it was last stored. */
  unsaved?: boolean;
  past: Project[];
  /** What was undone since the last edit. */
  future: Project[];
}

const newId = () => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;
const entryFor = (project: Project): Entry => ({
  id: newId(),
  name: project.name,
  deleted: false,
  project,
  past: [],
  future: [],
});

/**
 * This browser's projects. Every change is stored at once. A change that cannot be stored stays in memory and is tried
 * again with the next, and where two tabs change one project, both versions are kept.
 */
export class Workspace {
  entries: Entry[] = [];
  current!: Entry;
  /** Why changes are not being stored. */
  trouble = "";
  /** The last thing that the user should know of, and the stored project that it is about. */
  notice?: {text: string; entry?: Entry};
  /** Rises whenever the open project changes other than by `edit`, so that open editors can close. */
  epoch = 0;
  private readonly listeners: (() => void)[] = [];
  private readonly channel = openChannel();
  private queue = Promise.resolve();

  get project(): Project {
    return this.current.project!;
  }

  get live(): Entry[] {
    return this.entries.filter(({deleted}) => !deleted);
  }

  async start(wanted: string | null): Promise<this> {
    await this.refresh(wanted);
    if (this.channel) this.channel.onmessage = () => this.inTurn(() => this.refresh());
    addEventListener("beforeunload", (event) => this.entries.some(({unsaved}) => unsaved) && event.preventDefault());
    return this;
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  /** Opens a project. One that cannot be read is left as it is, and a notice says why. */
  open(entry: Entry): boolean {
    try {
      entry.project ??= readProject(entry.stored!.text);
      this.current = entry;
      this.epoch++;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.notice = {text: `${error.within(`“${entry.name}”`)} It is left as it was.`, entry};
    }
    this.announce();
    return this.current === entry;
  }

  add(project: Project): void {
    const entry = entryFor({...project, name: freshName(project.name, this.live)});
    this.entries.push(entry);
    this.store(entry);
    this.open(entry);
  }

  /** `merge` makes this one step with the edit before, as while a slider is dragged. */
  edit(project: Project, merge = false): void {
    if (countSources(project) > MOST_SOURCES) return this.tell(`Nothing was changed: ${tooManySources().message}`);
    if (!merge) this.current.past = [...this.current.past, this.project].slice(-MOST_UNDO);
    this.current.future = [];
    this.replace(project);
  }

  undo(): void {
    this.step(this.current.past, this.current.future);
  }

  redo(): void {
    this.step(this.current.future, this.current.past);
  }

  setDeleted(entry: Entry, deleted: boolean): void {
    entry.deleted = deleted;
    this.store(entry);
    this.notice = deleted
      ? {text: `“${entry.name}” is deleted. It stays under “Settings and factors” until you erase it.`, entry}
      : undefined;
    if (deleted) this.openAny();
    else this.open(entry);
  }

  erase(entry: Entry): void {
    this.entries = this.entries.filter((each) => each !== entry);
    this.inTurn(() => eraseStored(entry.id).then(() => this.channel?.postMessage(0)));
    this.inTurn(() => this.writeAll());
    this.tell(`“${entry.name}” is erased.`);
  }

  tell(text: string): void {
    this.notice = text ? {text} : undefined;
    this.announce();
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }

  private step(from: Project[], to: Project[]): void {
    if (!from.length) return;
    this.epoch++;
    to.push(this.project);
    this.replace(from.pop()!);
  }

  private replace(project: Project): void {
    Object.assign(this.current, {project, name: project.name});
    this.store(this.current);
    this.announce();
  }

  private openAny(wanted?: string | null): void {
    const recent = this.live.sort(
      (a, b) => Number(b.id === wanted) - Number(a.id === wanted) || (b.stored?.saved ?? 0) - (a.stored?.saved ?? 0),
    );
    if (!recent.some((entry) => this.open(entry))) this.open(this.entries[this.entries.push(entryFor(EXAMPLE)) - 1]!);
  }

  /** Storage is used by one task at a time. */
  private inTurn(task: () => Promise<void>): void {
    this.queue = this.queue.then(task).catch((error: unknown) => this.failed(error));
  }

  private failed(error: unknown): void {
    const names = this.entries.flatMap(({name, unsaved}) => (unsaved ? `“${name}”` : [])).join(", ");
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    this.trouble = `${full ? "This browser's storage is full" : "This browser does not allow storage here"}, so changes${names && ` to ${names}`} are not saved. They last until the tab closes: download the project file to keep them.`;
    this.announce();
  }

  private store(changed: Entry): void {
    changed.unsaved = true;
    this.inTurn(() => this.writeAll());
  }

  /** One project that does not fit must not keep the others from being saved. */
  private async writeAll(): Promise<void> {
    const errors: unknown[] = [];
    for (const entry of this.entries.filter(({unsaved}) => unsaved))
      await this.write(entry).catch((error: unknown) => errors.push(error));
    if (errors.length) throw errors[0];
    this.trouble = "";
    askToPersist();
    this.announce();
  }

  private async write(entry: Entry): Promise<void> {
    const {project, name, deleted} = entry;
    try {
      const text = project ? writeProject(project) : entry.stored!.text;
      entry.stored = await writeStored(entry.id, entry.stored?.revision ?? 0, {name, deleted, text});
      entry.unsaved = entry.project !== project || entry.deleted !== deleted;
      this.channel?.postMessage(0);
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
      entry.name = freshName(`${name.slice(0, 100)} (this tab)`, this.live);
      Object.assign(entry, {
        id: newId(),
        stored: undefined,
        project: {...(entry.project ?? readProject(entry.stored!.text)), name: entry.name},
      });
      for (const way of ["past", "future"] as const)
        entry[way] = entry[way].map((each) => ({...each, name: entry.name}));
      this.notice = {
        text: `Another tab changed “${name}” at the same time. Both versions are kept: this one is now “${entry.name}”.`,
      };
      await this.write(entry);
      await this.refresh();
    }
  }

  /** Takes in what other tabs have stored. A project with unsaved changes is left for `write` to settle. */
  private async refresh(wanted?: string | null): Promise<void> {
    const all = await listStored().catch((error: unknown) => (this.failed(error), undefined));
    this.entries = this.entries.filter(({id, stored, unsaved}) => !all || !stored || unsaved || all.has(id));
    for (const [id, stored] of all ?? []) {
      const known = this.entries.find((entry) => entry.id === id);
      if (known?.unsaved || known?.stored?.revision === stored.revision) continue;
      const fresh = {
        id,
        stored,
        name: stored.name,
        deleted: stored.deleted ?? false,
        project: undefined,
        past: [],
        future: [],
      };
      if (known) Object.assign(known, fresh);
      else this.entries.push(fresh);
    }
    const open = this.current as Entry | undefined;
    if (open?.project && !open.deleted && this.entries.includes(open)) return this.announce();
    if (open?.deleted) this.notice = {text: `“${open.name}” was deleted in another tab.`, entry: open};
    // Nothing may be drawn until some project is open again.
    const listeners = this.listeners.splice(0);
    this.openAny(wanted ?? open?.id);
    this.listeners.push(...listeners);
    this.announce();
  }
}
