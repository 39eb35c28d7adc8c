import {isCoverage} from "../../core/analysis/coverage.js";
import type {Range} from "../../core/model/factor.js";
import {formatExact, formatInterval, formatNumber, formatQuantity, withUnit} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {isKey, NOTATION_KEYS, type Value} from "../../core/model/value.js";
import {html, setText} from "../dom.js";
import type {Panel} from "../state/panel.js";

export interface Stat {
  /** Names the figure in the markup, as `data-output`. */
  readonly name: string;
  readonly label: string;
  readonly value: Value;
  readonly unit: string;
  readonly colour?: string;
  readonly detail?: string;
  /** Null keeps its line empty, so that the card does not change height. */
  readonly interval?: Range | null;
  /** What the interval covers, in a few words: "Range from the inputs". */
  readonly intervalName?: string;
  /** Significant figures, where the value has not earned three. */
  readonly digits?: number;
  /** The pinned scenario's value. The change from it takes the place of `detail`. */
  readonly baseline?: Value;
}

export function describeChange(value: Value, baseline: Value, unit: string): string {
  if (value === baseline) return "same as baseline";
  const was = formatQuantity(baseline, unit);
  if (isKey(value) || isKey(baseline) || baseline === 0) return `baseline ${was}`;
  const ratio = value / baseline;
  const percent = withUnit(formatNumber(Math.abs(ratio - 1) * 100), "%");
  return `${ratio >= 3 ? `×${formatNumber(ratio)}` : `${ratio > 1 ? "+" : "−"}${percent}`} from ${was}`;
}

function statCard(): Panel<Stat> {
  const [label, range, words] = ["label", "interval", "detail"].map((name) => html`<span class=${name}></span>`) as [
    HTMLElement,
    HTMLElement,
    HTMLElement,
  ];
  const number = document.createTextNode("");
  const small = html`<small></small>`;
  const figure = html`<span class="value">${number} ${small}</span>`;
  const element = html`<div class="stat">${label} ${figure} ${range} ${words}</div>`;
  return {
    element,
    update(stat) {
      const {value, unit, interval, baseline} = stat;
      const [digits = "", ...fitted] = formatQuantity(value, unit, stat.digits).split("\u00a0");
      if (figure.dataset.output !== stat.name) figure.dataset.output = stat.name;
      element.style.borderTopColor = stat.colour ?? "";
      figure.title = isKey(value) ? "" : formatExact(value, unit);
      range.toggleAttribute("hidden", interval === undefined);
      setText(label, stat.label);
      setText(number, digits);
      setText(small, fitted.join(" "));
      // Without an interval its name stays, unseen, and holds the card's height.
      range.style.visibility = interval ? "" : "hidden";
      const name = `${stat.intervalName ?? "Range"}:\n`;
      setText(range, name + (interval ? formatInterval(interval, unit, value) : "–"));
      setText(
        words,
        baseline !== undefined
          ? describeChange(value, baseline, unit)
          : isKey(value)
            ? NOTATION_KEYS[value]
            : (stat.detail ?? ""),
      );
    },
  };
}

/** The few numbers that answer the page's question. */
export function headline(): Panel<readonly Stat[]> {
  const element = html`<div class="headline"></div>`;
  let cards: Panel<Stat>[] = [];
  return {
    element,
    update(stats) {
      if (cards.length !== stats.length)
        element.replaceChildren(...(cards = stats.map(statCard)).map((card) => card.element));
      stats.forEach((stat, i) => cards[i]!.update(stat));
    },
  };
}

/** The result in words. Screen readers announce it. */
export function sentence(): Panel<string> {
  const element = html`<p class="sentence" role="status"></p>`;
  return {element, update: (text) => setText(element, text)};
}

/**
 * Cautions on a result. Closed, it has one height for any notes, so that nothing below it jumps. It is a box only where
 * there is a caution, and it prints open.
 */
export function notesBox(): Panel<readonly Note[]> {
  const first = html`<span class="first"></span>`;
  const more = html`<span class="count"></span>`;
  const rest = html`<ul></ul>`;
  const element = html<HTMLDetailsElement>`<details class="notes"><summary>${first}${more}</summary>${rest}</details>`;
  let wasOpen = false;
  addEventListener("beforeprint", () => ([wasOpen, element.open] = [element.open, true]));
  addEventListener("afterprint", () => (element.open = wasOpen));
  return {
    element,
    update([note, ...others]) {
      element.classList.toggle("clear", !note || (isCoverage(note) && !others.length));
      first.dataset.note = note?.code ?? "";
      setText(first, note?.message ?? "No cautions for these inputs.");
      setText(more, others.length ? `${others.length} more` : "");
      if (rest.textContent === others.map(({message}) => message).join("")) return;
      rest.replaceChildren(...others.map(({code, message}) => html`<li data-note=${code}>${message}</li>`));
    },
  };
}
