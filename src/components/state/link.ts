import type {Inputs, InputValue, ValuesOf} from "../../core/model/input.js";
import {readScenario, writeScenario, type Form} from "../../core/model/scenario.js";

// A link holds the inputs that differ from their defaults, by name. A pinned baseline adds `pin=1` and its own
// inputs as `pin.NAME`. Links are a lasting interface: names and defaults may be added, never changed.
const PIN = "pin";

/** Parameters that mail programs and social sites append to any link. */
const TRACKING = /^(utm_.*|fbclid|gclid|yclid|msclkid|mc_[ce]id)$/;

/** Rewriting the address is slow, and browsers ration it. A slider does so once it has rested this long, in ms. */
const ADDRESS_PAUSE = 200;

type Pair = [name: string, value: string];

/**
 * A page's inputs. A default can never change, so a better one is an `opening` value: the bare address takes it, and
 * every link that the page writes names that input.
 */
export interface PageForm<I extends Inputs = Inputs> extends Form<I> {
  readonly opening?: Readonly<Record<string, InputValue>>;
}

export interface Scenarios<I extends Inputs> {
  readonly values: ValuesOf<I>;
  readonly baseline?: ValuesOf<I>;
}

export const linkPairs = (search: string): Pair[] =>
  [...new URLSearchParams(search)].filter(([name]) => !TRACKING.test(name));

export const queryOf = (pairs: Pair[]) =>
  String(new URLSearchParams(pairs)).replaceAll("%2C", ",").replaceAll("%3A", ":");

/** This page's address, with another query. */
export function linkWith(query: Pair[] | string): string {
  const url = new URL(location.href);
  url.search = typeof query === "string" ? query : queryOf(query);
  return url.href;
}

export function readLink<I extends Inputs>(form: PageForm<I>, search: string): Scenarios<I> & {problems: string[]} {
  const pairs = linkPairs(search);
  if (!pairs.length) return {values: readScenario(form, form.opening ?? {}).values, problems: []};
  const ofPin = pairs.filter(([name]) => name === PIN || name.startsWith(`${PIN}.`));
  const current = readScenario(form, Object.fromEntries(pairs.filter((pair) => !ofPin.includes(pair))));
  const problems = current.problems.map(({message}) => message);
  if (!ofPin.length) return {values: current.values, problems};
  const named = ofPin.map(([name, value]) => [name.slice(PIN.length + 1), value]).filter(([name]) => name);
  const baseline = readScenario(form, Object.fromEntries(named) as Record<string, string>);
  problems.push(...baseline.problems.map(({message}) => `In the baseline, ${message}`));
  return {values: current.values, baseline: baseline.values, problems};
}

export function writeLink<I extends Inputs>(inputs: I, {values, baseline}: Scenarios<I>, opening = {}): string {
  const pairs = writeScenario(inputs, values);
  for (const name of Object.keys(opening))
    if (!pairs.some(([written]) => written === name)) pairs.push([name, String(values[name] ?? "")]);
  if (baseline) {
    pairs.push([PIN, "1"]);
    for (const [name, value] of writeScenario(inputs, baseline)) pairs.push([`${PIN}.${name}`, value]);
  }
  return queryOf(pairs);
}

/** Keeps the address bar at `link()`. `dragging` says that more changes follow at once. */
export function addressWriter(link: () => string): (dragging: boolean) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = () => history.replaceState(history.state, "", link());
  return (dragging) => {
    clearTimeout(timer);
    if (dragging) timer = setTimeout(write, ADDRESS_PAUSE);
    else write();
  };
}

/** The command that gives what a link does. */
export function commandLine(command: string, model: string, pairs: readonly Pair[]): string {
  const words = pairs.map((pair) => pair.join("=")).map((word) => (word.includes(" ") ? `"${word}"` : word));
  return ["coalscope", command, model, ...words].join(" ");
}
