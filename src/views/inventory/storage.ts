// Projects in the browser's IndexedDB, each as the text of its project file.
import {createStore, del, entries, update} from "idb-keyval";

export interface Stored {
  /** Rises with every write, so that a tab can tell that another has written since it read. */
  readonly revision: number;
  readonly name: string;
  readonly text: string;
  /** A deleted project is kept until it is erased. */
  readonly deleted?: boolean;
  /** In ms since 1970. */
  readonly saved: number;
}

export class Overtaken extends Error {}

let opened: ReturnType<typeof createStore> | undefined;
const store = () => (opened ??= createStore("coalscope", "projects"));

/** Whatever lies in the store is listed, however damaged, so that nothing is written over or hidden. */
function asStored(value: unknown): Stored {
  const {revision, name, text, deleted, saved} = Object(value) as Partial<Record<keyof Stored, unknown>>;
  return {
    revision: Number(revision) || 0,
    name: typeof name === "string" ? name : "Unnamed",
    text: typeof text === "string" ? text : JSON.stringify(value ?? null),
    deleted: deleted === true,
    saved: Number(saved) || 0,
  };
}

export const listStored = async () =>
  new Map((await entries<string, unknown>(store())).map(([id, value]) => [id, asStored(value)]));

/** Writes the revision after `expected`, in one transaction. Throws `Overtaken` where another tab has written first. */
export async function writeStored(
  id: string,
  expected: number,
  entry: Omit<Stored, "revision" | "saved">,
): Promise<Stored> {
  const next = {...entry, revision: expected + 1, saved: Date.now()};
  await update<unknown>(
    id,
    (old) => {
      if (old !== undefined && asStored(old).revision !== expected) throw new Overtaken();
      return next;
    },
    store(),
  );
  return next;
}

export const eraseStored = (id: string) => del(id, store());

/** How tabs tell each other of a change. With cookies blocked, Firefox refuses one, and storage with it. */
export function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel("coalscope-projects");
  } catch {
    return undefined;
  }
}

let asked = false;

/** Asks once that the browser not evict the projects. It may refuse, or lack the means, so the page advises a file too. */
export function askToPersist(): void {
  if (asked) return;
  asked = true;
  Promise.resolve()
    .then(() => navigator.storage.persist())
    .catch(() => false);
}
