/** Hoare's selection: puts the value of a rank in its place, with none larger before it and none smaller after. */
function select(values: Float64Array, rank: number, first: number): void {
  // d3's quickselect calls a comparator for every step, which is slow on a million draws.
  let left = first;
  let right = values.length - 1;
  while (left < right) {
    const pivot = values[rank]!;
    let i = left;
    let j = right;
    while (i <= j) {
      while (values[i]! < pivot) i++;
      while (values[j]! > pivot) j--;
      if (i > j) break;
      const swapped = values[i]!;
      values[i++] = values[j]!;
      values[j--] = swapped;
    }
    if (j < rank) left = i;
    if (i > rank) right = j;
  }
}

/** The values at rising ranks. Reorders `values`. */
function selectAll(values: Float64Array, ranks: readonly number[]): number[] {
  let from = 0;
  return ranks.map((rank) => {
    // Everything left of an earlier rank is already in place, so each search covers less.
    if (rank >= from) select(values, rank, from);
    from = Math.max(from, rank + 1);
    return values[rank]!;
  });
}

const BINS = 1024;
/** How many values are looked at to lay out the bins. */
const PROBES = 61;

/** Notes each value's bin and counts the bins. The first and the last bin are open-ended. */
function tally(values: Float64Array, low: number, scale: number, bins: Uint16Array, counts: Int32Array): void {
  const last = counts.length - 1;
  for (let i = 0; i < values.length; i++) {
    const place = (values[i]! - low) * scale;
    let bin = 0;
    if (place >= last) bin = last;
    else if (place > 0) bin = place | 0;
    bins[i] = bin;
    counts[bin]!++;
  }
}

function gather(values: Float64Array, bins: Uint16Array, wanted: Uint8Array, kept: Float64Array): void {
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (wanted[bins[i]!]) kept[count++] = values[i]!;
  }
}

/**
 * The same as `selectAll`, for many values. Selection mispredicts every other branch, so values are first counted into
 * bins, and only the bins that hold a rank are searched. Bins that fit badly cost time, never accuracy.
 */
function selectByBins(values: Float64Array, ranks: readonly number[]): number[] {
  const probes = Array.from({length: PROBES}, (_, i) => values[Math.floor((i * values.length) / PROBES)]!);
  const low = Math.min(...probes);
  const high = Math.max(...probes);
  const bins = new Uint16Array(values.length);
  const counts = new Int32Array(BINS);
  const wanted = new Uint8Array(BINS);
  tally(values, low - (high - low) / 2, BINS / (2 * (high - low)), bins, counts);
  let bin = -1;
  let through = 0;
  let skipped = 0;
  let size = 0;
  const keptRanks = ranks.map((rank) => {
    while (through <= rank) {
      bin++;
      const count = counts[bin]!;
      through += count;
      if (through <= rank) {
        skipped += count;
      } else {
        wanted[bin] = 1;
        size += count;
      }
    }
    return rank - skipped;
  });
  const kept = new Float64Array(size);
  gather(values, bins, wanted, kept);
  return selectAll(kept, keptRanks);
}

/** Percentiles, with linear interpolation as in R and NumPy. May reorder `values`. */
export function percentiles(values: Float64Array, probabilities: readonly number[]): number[] {
  const last = values.length - 1;
  const places = probabilities.map((probability) => last * probability);
  const ranks = places.flatMap((place) => [Math.floor(place), Math.ceil(place)]).sort((a, b) => a - b);
  const found = (values.length > 2 * BINS ? selectByBins : selectAll)(values, ranks);
  return places.map((place) => {
    const below = found[ranks.indexOf(Math.floor(place))]!;
    const above = found[ranks.indexOf(Math.ceil(place))]!;
    return below + (above - below) * (place - Math.floor(place));
  });
}
