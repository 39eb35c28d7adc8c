import {formatNumber} from "../model/format.js";
import {readingsOf} from "../model/number-text.js";

/** Rounding to three figures along the way stays within this share of the answer. */
const TOLERANCE = 0.015;

/** Marks a reader's answer, and names the kind of slip where a wrong one shows it. */
export function markAnswer(text: string, answer: number): {right: boolean; message: string} {
  const readings = readingsOf(text);
  const near = (value: number, target: number) => Math.abs(value - target) <= TOLERANCE * Math.abs(target);
  const [given] = readings;
  if (given === undefined) return {right: false, message: "Type a number, without its unit."};
  if (readings.some((value) => near(value, answer)))
    return {right: true, message: `Right: ${formatNumber(answer, 4)}.`};
  const power = Math.round(Math.log10(given / answer));
  const direction = given > answer ? "large" : "small";
  if (Number.isFinite(power) && near(given, answer * 10 ** power)) {
    const times = formatNumber(10 ** Math.abs(power));
    return {right: false, message: `The digits are right, but it is ${times} times too ${direction}. Check the units.`};
  }
  return {right: false, message: `Not yet: that is too ${direction}.`};
}
