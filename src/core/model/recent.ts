/** Remembers the latest results of a slow calculation, by what they were worked out from. */
export class Recent<V> {
  private readonly results = new Map<string, V>();

  constructor(private readonly most: number) {}

  /** Calls `make` only if no result is kept for `from`, which must survive being written as JSON. */
  get(from: unknown, make: () => V): V {
    const key = JSON.stringify(from);
    const result = this.results.has(key) ? this.results.get(key)! : make();
    // A map keeps its order of insertion, so its first key is the one that has gone unused for longest.
    this.results.delete(key);
    this.results.set(key, result);
    if (this.results.size > this.most) this.results.delete(this.results.keys().next().value!);
    return result;
  }
}
