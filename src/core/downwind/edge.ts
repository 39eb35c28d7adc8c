/** Where a function that is true at `inside` and false at `outside` changes. */
export function edgeOf(holds: (x: number) => boolean, inside: number, outside: number, turns = 12): number {
  for (let turn = 0; turn < turns; turn++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return (inside + outside) / 2;
}
