/** The items that apply, from a list that is written as `[always, condition && sometimes]`. */
export const kept = <T>(items: readonly (T | false)[]): T[] => items.filter((item): item is T => item !== false);
