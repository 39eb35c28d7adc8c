/**
 * Follows a slow function of two coordinates, which gives a list of amounts. It is worked out once at each whole pair
 * that is needed, and its logarithm is interpolated between them. Each call overwrites the list that the last returned.
 * `room` counts down the numbers that may still be remembered.
 */
export function lattice(at: (i: number, j: number) => Float64Array, room: {left: number}) {
  const known = new Map<number, Float64Array>();
  let amounts: Float64Array | undefined;
  function corner(i: number, j: number): Float64Array {
    const key = i * 4096 + j;
    let logs = known.get(key);
    if (logs) return logs;
    logs = at(i, j).map((amount) => Math.log(Math.max(amount, 1e-30)));
    room.left -= logs.length + 20;
    if (room.left > 0) known.set(key, logs);
    return logs;
  }
  return (x: number, y: number): Float64Array => {
    const i = Math.floor(x);
    const j = Math.floor(y);
    const s = x - i;
    const t = y - j;
    // On a line of the lattice the next corner has no weight, so it is not worked out.
    const nextI = Math.ceil(x);
    const nextJ = Math.ceil(y);
    const a = corner(i, j);
    const b = corner(nextI, j);
    const c = corner(i, nextJ);
    const d = corner(nextI, nextJ);
    amounts ??= new Float64Array(a.length);
    for (let k = 0; k < a.length; k++) {
      const log = (1 - t) * ((1 - s) * a[k]! + s * b[k]!) + t * ((1 - s) * c[k]! + s * d[k]!);
      amounts[k] = log < -69 ? 0 : Math.exp(log);
    }
    return amounts;
  };
}
