/** Finds where a test that passes at `inside` and fails at `outside` changes, by halving the gap between them. */
export function edgeOf(holds: (x: number) => boolean, inside: number, outside: number, turns = 12): number {
  for (let turn = 0; turn < turns; turn++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return (inside + outside) / 2;
}
