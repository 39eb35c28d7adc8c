import {freshName} from "../../core/inventory/edits.js";
import {EXAMPLE} from "../../core/inventory/example.js";
import {countSources, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {cutTo} from "../../core/model/text.js";
import {FileError} from "../../io/table/file-error.js";
import {readProject, writeProject} from "../../io/inventory/project-file.js";
import {Watched} from "../../components/state/watched.js";
import {askToPersist, eraseStored, listStored, openChannel, Overtaken, writeStored, type Stored} from "./storage.js";
import {counted} from "./words.js";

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

/** Something that the user should know of, and the stored project that it is about. */
export interface Notice {
  readonly text: string;
  readonly entry?: Entry;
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
export class Workspace extends Watched {
  entries: Entry[] = [];
  current!: Entry;
  /** Why changes are not being stored. */
  trouble = "";
  notice?: Notice;
  /** Rises whenever the open project changes other than by `edit`, so that open editors can close. */
  epoch = 0;
  private readonly channel = openChannel();
  private queue = Promise.resolve();

  get project(): Project {
    return this.current.project!;
  }

  get live(): Entry[] {
    return this.entries.filter(({deleted}) => !deleted);
  }

  /** Opens the project with the id `wanted`, or else the one that was saved last, or else the example. */
  async start(wanted?: string): Promise<this> {
    await this.refresh(wanted);
    if (wanted !== undefined && !this.trouble && !this.entries.some(({id}) => id === wanted)) {
      this.tell("That link names a project that is not in this browser. Ask its owner to send you the project file.");
    }
    if (this.channel) this.channel.onmessage = () => this.inTurn(() => this.refresh());
    addEventListener("beforeunload", (event) => {
      if (this.entries.some(({unsaved}) => unsaved)) event.preventDefault();
    });
    return this;
  }

  /** Opens a project. One that cannot be read is left as it is, and a notice says why. */
  open(entry: Entry): boolean {
    const opened = this.select(entry);
    this.changed();
    return opened;
  }

  add(project: Project): void {
    const entry = entryFor({...project, name: freshName(project.name, this.live)});
    this.entries.push(entry);
    this.store(entry);
    this.open(entry);
  }

  edit(project: Project): void {
    if (countSources(project) > MOST_SOURCES) {
      return this.tell(`Nothing was changed, because a project holds at most ${counted(MOST_SOURCES, "source")}.`);
    }
    this.current.past = [...this.current.past, this.project].slice(-MOST_UNDO);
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
    this.notice = deleted ? {text: `“${entry.name}” is deleted. You can restore it under Settings.`, entry} : undefined;
    if (deleted) this.selectAny();
    else this.select(entry);
    this.changed();
  }

  erase(entry: Entry): void {
    this.entries = this.entries.filter((each) => each !== entry);
    this.inTurn(() => eraseStored(entry.id).then(() => this.channel?.postMessage(0)));
    this.inTurn(() => this.writeAll());
    this.tell(`“${entry.name}” is erased.`);
  }

  tell(text: string): void {
    this.notice = text ? {text} : undefined;
    this.changed();
  }

  /** Makes a project the open one, without telling the listeners. */
  private select(entry: Entry): boolean {
    try {
      entry.project ??= readProject(entry.stored!.text);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.notice = {text: `${error.within(`“${entry.name}”`)} The project is left as it was.`, entry};
      return false;
    }
    this.current = entry;
    this.epoch++;
    return true;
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
    this.changed();
  }

  private selectAny(wanted?: string): void {
    const recent = this.live.sort((a, b) => (b.stored?.saved ?? 0) - (a.stored?.saved ?? 0));
    for (const entry of [...recent.filter(({id}) => id === wanted), ...recent]) {
      if (this.select(entry)) return;
    }
    const example = entryFor(EXAMPLE);
    this.entries.push(example);
    this.select(example);
  }

  /** Storage is used by one task at a time. */
  private inTurn(task: () => Promise<void>): void {
    this.queue = this.queue.then(task).catch((error: unknown) => this.failed(error));
  }

  private failed(error: unknown): void {
    const names = this.entries.flatMap(({name, unsaved}) => (unsaved ? `“${name}”` : [])).join(", ");
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    const cause = full ? "This browser's storage is full" : "This browser does not allow storage here";
    const changes = names ? `your changes to ${names}` : "your changes";
    this.trouble = `${cause}, so ${changes} are not saved. They will be lost when you close this tab, unless you download the project file.`;
    this.changed();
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
    this.changed();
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
      this.keepAsCopy(entry);
      await this.write(entry);
      await this.refresh();
    }
  }

  /** Gives this tab's version of a project a new id and name, since another tab has stored its own version. */
  private keepAsCopy(entry: Entry): void {
    const name = freshName(`${cutTo(entry.name, 100)} (this tab)`, this.live);
    const renamed = (project: Project) => ({...project, name});
    this.notice = {
      text: `Another tab changed “${entry.name}” at the same time. Both versions are kept, and this one is now called “${name}”.`,
    };
    entry.project = renamed(entry.project ?? readProject(entry.stored!.text));
    entry.past = entry.past.map(renamed);
    entry.future = entry.future.map(renamed);
    entry.id = newId();
    entry.name = name;
    entry.stored = undefined;
  }

  /** Takes in what other tabs have stored. A project with unsaved changes is left for `write` to settle. */
  private takeIn(all: ReadonlyMap<string, Stored>): void {
    this.entries = this.entries.filter(({id, stored, unsaved}) => !stored || unsaved || all.has(id));
    for (const [id, stored] of all) {
      const known = this.entries.find((entry) => entry.id === id);
      if (known?.unsaved || known?.stored?.revision === stored.revision) continue;
      const {name, deleted = false} = stored;
      const fresh = {id, stored, name, deleted, project: undefined, past: [], future: []};
      if (known) Object.assign(known, fresh);
      else this.entries.push(fresh);
    }
  }

  private async refresh(wanted?: string): Promise<void> {
    try {
      this.takeIn(await listStored());
    } catch (error) {
      this.failed(error);
    }
    const open = this.current as Entry | undefined;
    if (open?.deleted) this.notice = {text: `“${open.name}” was deleted in another tab.`, entry: open};
    const isStillOpen = open?.project && !open.deleted && this.entries.includes(open);
    if (!isStillOpen) this.selectAny(wanted ?? open?.id);
    this.changed();
  }
}
