import {randomLcg} from "d3-random";
import {SOBOL_NUMBERS} from "./sobol-numbers.js";

const BITS = 30;
const CELL = 2 ** -BITS;

export const MOST_DIMENSIONS = SOBOL_NUMBERS.length + 1;

function directionsOf(dimension: number): number[] {
  const [polynomial, ...m] = SOBOL_NUMBERS[dimension - 1] ?? [0, ...Array<number>(BITS).fill(1)];
  const degree = m.length;
  for (let i = degree; i < BITS; i++) {
    let next = m[i - degree]!;
    for (let k = 1; k <= degree; k++) if ((polynomial >> (degree - k)) & 1) next ^= m[i - k]! << k;
    m.push(next);
  }
  return m.map((value, i) => value << (BITS - 1 - i));
}

/** Multiplies each direction number by one random lower-triangular bit matrix (Matoušek's linear scramble). */
function scramble(directions: readonly number[], randomBits: () => number): Int32Array {
  const scrambled = new Int32Array(BITS);
  for (let bit = 0; bit < BITS; bit++) {
    const column = (1 << bit) | (randomBits() & ((1 << bit) - 1));
    for (let i = 0; i < BITS; i++) scrambled[i]! ^= column & -((directions[i]! >> bit) & 1);
  }
  return scrambled;
}

const DIRECTIONS: number[][] = [];

/** A stream of random numbers. The seed is mixed first, since the generator's neighbouring seeds start alike. */
export function seeded(seed: number): () => number {
  let mixed = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return randomLcg(((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32);
}

/** One coordinate of a scrambled Sobol sequence. */
export class SobolColumn {
  private readonly directions: Int32Array;
  private state: number;
  private index = 0;

  constructor(dimension: number, random: () => number) {
    if (dimension >= MOST_DIMENSIONS)
      throw new RangeError(`A Sobol sequence has at most ${MOST_DIMENSIONS} dimensions.`);
    const randomBits = () => Math.floor(random() / CELL);
    DIRECTIONS[dimension] ??= directionsOf(dimension);
    this.directions = scramble(DIRECTIONS[dimension], randomBits);
    this.state = randomBits();
  }

  /** Never 0 or 1. */
  next(): number {
    const value = (this.state + 0.5) * CELL;
    const index = ++this.index;
    this.state ^= this.directions[31 - Math.clz32(index & -index)]!;
    return value;
  }

  fill(column: Float64Array): void {
    const directions = this.directions;
    const cell = CELL;
    let {state, index} = this;
    for (let i = 0; i < column.length; i++) {
      column[i] = (state + 0.5) * cell;
      index = (index + 1) | 0;
      state ^= directions[31 - Math.clz32(index & -index)]!;
    }
    this.state = state;
    this.index = index;
  }
}

/**
 * A scrambled Sobol sequence: points that fill the unit cube far more evenly than random ones, yet are each uniformly
 * random. Every call returns the next point, in the same array.
 */
export function sobolSequence(dimensions: number, random: () => number): () => Float64Array {
  const columns = Array.from({length: dimensions}, (_, j) => new SobolColumn(j, random));
  const point = new Float64Array(dimensions);
  return () => {
    for (let j = 0; j < dimensions; j++) point[j] = columns[j]!.next();
    return point;
  };
}
