/** The standard normal score that leaves 2.5 % above it. */
export const Z95 = 1.959963984540054;

const TAIL = 0.02425;

// prettier-ignore
function centralQuantile(p: number): number {
  const q = p - 0.5;
  const r = q * q;
  const above = ((((-39.69683028665376 * r + 220.9460984245205) * r - 275.9285104469687) * r + 138.357751867269) * r - 30.66479806614716) * r + 2.506628277459239;
  const below = ((((-54.47609879822406 * r + 161.5858368580409) * r - 155.6989798598866) * r + 66.80131188771972) * r - 13.28068155288572) * r + 1;
  return (above * q) / below;
}

// prettier-ignore
function tailQuantile(p: number): number {
  const q = Math.sqrt(-2 * Math.log(p < 0.5 ? p : 1 - p));
  const above = ((((-0.007784894002430293 * q - 0.3223964580411365) * q - 2.400758277161838) * q - 2.549732539343734) * q + 4.374664141464968) * q + 2.938163982698783;
  const below = (((0.007784695709041462 * q + 0.3224671290700398) * q + 2.445134137142996) * q + 3.754408661907416) * q + 1;
  return p < 0.5 ? above / below : -above / below;
}

/** The inverse of the standard normal distribution, by Acklam's rational approximation (relative error 1.2×10⁻⁹). */
export const normalQuantile = (p: number) => (p > TAIL && p < 1 - TAIL ? centralQuantile(p) : tailQuantile(p));

/** `normalQuantile` on a whole column in place. */
export function toScores(column: Float64Array): void {
  for (let i = 0; i < column.length; i++) column[i] = normalQuantile(column[i]!);
}
