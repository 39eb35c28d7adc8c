import {startWorker} from "../../components/worker.js";
import type {FileName} from "../../core/wind/file-name.js";
import {readingsIn, summaryOf, type WindSummary} from "../../core/wind/record.js";
import {prepareReadings, type Weather} from "../../core/wind/simulation.js";
import type {Mapping} from "../../io/table/mapping.js";
import type {WindFile} from "../../io/wind/read.js";
import {forget, keep, keptFiles, type Kept} from "./storage.js";
import type {Reply, Request} from "./worker.js";

export interface Loaded extends Weather {
  readonly name: FileName;
  readonly read: WindFile;
  readonly mapping: Mapping;
  readonly summary: WindSummary;
}

/** What has become of a file that a link names. */
export type Found = Loaded | "reading" | "absent" | {readonly error: string};

export const isLoaded = (found: Found): found is Loaded => typeof found === "object" && "read" in found;

export function readInWorker(request: Request): Promise<Reply> {
  return new Promise((resolve) => {
    const worker = startWorker(import.meta.resolve("./worker.js"));
    const end = (reply: Reply) => {
      worker.terminate();
      resolve(reply);
    };
    worker.onmessage = ({data}: MessageEvent<Reply>) => end(data);
    worker.onerror = () => end({error: "The reader could not be started. Reload the page to try again."});
    worker.postMessage(request);
  });
}

function loadedOf(name: FileName, reply: Reply): Found {
  if (!("read" in reply)) return {error: "error" in reply ? reply.error : reply.question.text};
  const {record} = reply.read;
  const {height} = record;
  const readings = readingsIn(record);
  const summary = summaryOf(readings, height);
  return {name, read: reply.read, mapping: reply.mapping!, height, summary, prepared: prepareReadings(readings)};
}

const keyOf = ({checksum, answers}: FileName) => `${checksum} ${answers}`;

/** The weather files at hand, by checksum: those that the browser keeps, and those chosen on this page. */
export class Shelf {
  readonly files = new Map<string, Kept>();
  /** The checksums of files that the browser would not keep, and of those that it would not remove. */
  readonly unkept = new Set<string>();
  readonly unremoved = new Set<string>();
  ready = false;
  private readonly found = new Map<string, Found>();
  /** Writes go in order, so that a removal is not overtaken. */
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly onChange: () => void) {
    void keptFiles()
      .catch(() => [])
      .then((kept) => {
        for (const each of kept) if (!this.files.has(each.checksum)) this.files.set(each.checksum, each);
        this.ready = true;
        onChange();
      });
  }

  /** The last chosen first. */
  get list(): Kept[] {
    return [...this.files.values()].sort((a, b) => b.chosen - a.chosen);
  }

  /** Starts to read the file where need be, and calls `onChange` when that is done. */
  find(name: FileName): Found {
    const key = keyOf(name);
    const kept = this.files.get(name.checksum);
    if (!kept) return this.ready ? "absent" : "reading";
    if (!this.found.has(key)) {
      this.found.set(key, "reading");
      void readInWorker({content: kept.content, file: kept.file, answers: name.answers}).then((reply) => {
        this.found.set(key, loadedOf({...name, file: kept.file}, reply));
        this.onChange();
      });
    }
    return this.found.get(key)!;
  }

  /** Keeps a file as the last chosen. `reply` saves reading it again. */
  async add({file, checksum, answers}: FileName, content: Blob, reply?: Reply): Promise<void> {
    const name = {file, checksum, answers};
    const entry = {...name, content, chosen: Date.now()};
    this.files.set(checksum, entry);
    if (reply) this.found.set(keyOf(name), loadedOf(name, reply));
    await this.write(() => keep(entry), this.unkept, checksum);
  }

  async remove(checksum: string): Promise<void> {
    if (!this.unkept.has(checksum)) await this.write(() => forget(checksum), this.unremoved, checksum);
    if (!this.unremoved.has(checksum)) this.files.delete(checksum);
  }

  private write(change: () => Promise<void>, failed: Set<string>, checksum: string): Promise<unknown> {
    this.writing = this.writing.then(change).then(
      () => failed.delete(checksum),
      () => failed.add(checksum),
    );
    return this.writing;
  }
}
