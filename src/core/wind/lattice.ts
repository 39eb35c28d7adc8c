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
    if ((room.left -= logs.length + 20) > 0) known.set(key, logs);
    return logs;
  }
  return (x: number, y: number): Float64Array => {
    const [i, j] = [Math.floor(x), Math.floor(y)];
    const [s, t] = [x - i, y - j];
    const a = corner(i, j);
    const b = s ? corner(i + 1, j) : a;
    const c = t ? corner(i, j + 1) : a;
    const d = s && t ? corner(i + 1, j + 1) : s ? b : c;
    amounts ??= new Float64Array(a.length);
    for (let k = 0; k < a.length; k++) {
      const log = (1 - t) * ((1 - s) * a[k]! + s * b[k]!) + t * ((1 - s) * c[k]! + s * d[k]!);
      amounts[k] = log < -69 ? 0 : Math.exp(log);
    }
    return amounts;
  };
}
