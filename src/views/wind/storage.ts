// Weather files in the browser's storage. Any of these rejects where storage is blocked or full.
import {createStore, del, set, values, type UseStore} from "idb-keyval";
import type {FileName} from "../../core/wind/file-name.js";

/** Entries of another version are neither read nor overwritten. */
const VERSION = 1;

export interface Kept extends FileName {
  readonly content: Blob;
  /** When it was last chosen, in ms since 1970. */
  readonly chosen: number;
}

let opened: UseStore | undefined;

function database(): UseStore {
  opened ??= createStore("coalscope-weather", "files");
  return opened;
}

const keyOf = (checksum: string) => `${VERSION}/${checksum}`;

const isWhole = (entry: Partial<Kept & {version: number}> | null): entry is Kept =>
  entry?.version === VERSION &&
  entry.content instanceof Blob &&
  [entry.file, entry.checksum, entry.answers].every((each) => typeof each === "string");

export const keptFiles = async () => (await values<Partial<Kept>>(database())).filter(isWhole);

export async function keep(entry: Kept): Promise<void> {
  // A File may only point at the disk, where it can move or change.
  const content = new Blob([await entry.content.arrayBuffer()]);
  await set(keyOf(entry.checksum), {...entry, content, version: VERSION}, database());
}

export const forget = async (checksum: string) => del(keyOf(checksum), database());
