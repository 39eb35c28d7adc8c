/** A long calculation that pauses often, yielding the share done, so that its runner can report or abandon it. */
export type Task<T> = Generator<number, T, void>;

export function finish<T>(task: Task<T>, onProgress?: (share: number) => void): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** A task as one stretch of a longer one. */
export function* stretch<T>(from: number, to: number, task: Task<T>): Task<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
