/** The items that apply, from a list that is written as `[always, condition && sometimes]`. */
export const kept = <T>(items: readonly (T | false)[]): T[] => items.filter((item): item is T => item !== false);

/** The first of some items with the highest score. The library's entry loads no package, so models cannot use d3's. */
export function greatest<T>(items: readonly T[], scoreOf: (item: T) => number): T {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(Math.max(...scores))]!;
}
