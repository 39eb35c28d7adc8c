import {least, range} from "d3";
import {formatExact} from "../../core/model/format.js";
import type {NumberInput} from "../../core/model/input.js";
import {html} from "../dom.js";

const ROUND_DIGITS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9];

/** The stops of a logarithmic slider: round numbers, so that every key press moves it. An activity can be none. */
function logStops({slider: [low, high], activity}: NumberInput): number[] {
  const decades = range(Math.floor(Math.log10(low)), Math.log10(high) + 1);
  const stops = decades.flatMap((power) => ROUND_DIGITS.map((digit) => Number(`${digit}e${power}`)));
  return [...(activity ? [0] : []), ...stops.filter((stop) => stop >= low && stop <= high)];
}

export function slider(input: NumberInput, onMove: (value: number, dragging: boolean) => void) {
  const stops = input.step === "log" ? logStops(input) : undefined;
  const [min, max] = stops ? [0, stops.length - 1] : input.slider;
  const element = html<HTMLInputElement>`<input type="range" min=${min} max=${max} step=${stops ? 1 : input.step} aria-label=${input.label}>`;
  const read = () => stops?.[element.valueAsNumber] ?? element.valueAsNumber;
  let moved = false;
  element.oninput = () => {
    moved = true;
    onMove(read(), true);
  };
  const finish = () => {
    if (moved) onMove(read(), false);
    moved = false;
  };
  // A key fires "change" with every step, so a move ends only when the pointer comes up or the focus leaves.
  element.onpointerup = finish;
  element.onblur = finish;
  return {
    element,
    show(value: number | null) {
      const nearest = (list: number[]) => least(range(list.length), (i) => Math.abs(list[i]! - (value ?? 0)));
      if (value !== read()) moved = false;
      element.value = String(stops ? nearest(stops) : (value ?? min));
      element.style.setProperty("--filled", String((element.valueAsNumber - min) / (max - min)));
      element.setAttribute("aria-valuetext", value === null ? "not given" : formatExact(value, input.unit));
      element.classList.toggle("empty", value === null);
    },
  };
}
