import type {Inputs, InputValue, ValuesOf} from "../../core/model/input.js";
import type {Preset} from "../../core/model/model.js";
import {readScenario, writeScenario, type Form} from "../../core/model/scenario.js";

// A link holds the inputs that differ from their defaults, by name. A pinned scenario adds `pin=ITS NAME` and its own
// inputs as `pin.NAME`, the next one `pin2`, and so on. Links are a lasting interface: names and defaults may be added,
// never changed.
const PINS = ["pin", "pin2", "pin3", "pin4"];

export const MOST_SCENARIOS = PINS.length;

/** Cuts between whole characters. Half an emoji cannot be written into a link or a picture. */
const shorten = (text: string, most: number) => Array.from(text).slice(0, most).join("");

/** A name is one line of at most 40 characters. `pin=1` stands for a scenario that has none. */
export function scenarioName(given: string, index: number): string {
  const line = given.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim();
  const name = shorten(line, 40);
  if (!/^(|0|1|true|yes|on)$/i.test(name)) return name;
  return index ? `Scenario ${index + 1}` : "Baseline";
}

/** The name of a chart to show alone. It is no part of a scenario. */
export const EMBED = "embed";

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
  /** The few inputs in plain sight, in order. */
  readonly first?: readonly string[];
  readonly presets?: readonly Preset<I>[];
}

export interface Pinned<I extends Inputs = Inputs> {
  readonly name: string;
  readonly values: ValuesOf<I>;
}

export interface Scenarios<I extends Inputs> {
  readonly values: ValuesOf<I>;
  readonly pinned: readonly Pinned<I>[];
}

export const linkPairs = (search: string): Pair[] =>
  [...new URLSearchParams(search)].filter(([name]) => name !== EMBED && !TRACKING.test(name));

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
  if (!pairs.length) return {values: readScenario(form, form.opening ?? {}).values, pinned: [], problems: []};
  const pinOf = ([name]: Pair) => PINS.find((pin) => name === pin || name.startsWith(`${pin}.`));
  const current = readScenario(form, Object.fromEntries(pairs.filter((pair) => !pinOf(pair))));
  const problems = current.problems.map(({message}) => message);
  const pinned = PINS.filter((pin) => pairs.some((pair) => pinOf(pair) === pin)).map((pin, i) => {
    const own = pairs
      .filter((pair) => pinOf(pair) === pin)
      .map(([name, value]): Pair => [name.slice(pin.length + 1), value]);
    const {"": given = "", ...raw} = Object.fromEntries(own);
    const name = scenarioName(given, i);
    const read = readScenario(form, raw);
    problems.push(
      ...read.problems.map(({message}) => `In ${name === "Baseline" ? "the baseline" : `“${name}”`}, ${message}`),
    );
    return {name, values: read.values};
  });
  return {values: current.values, pinned, problems};
}

export function writeLink<I extends Inputs>(
  {inputs, opening = {}}: PageForm<I>,
  {values, pinned}: Scenarios<I>,
): string {
  const pairsOf = (scenario: ValuesOf<I>) => {
    const pairs = writeScenario(inputs, scenario);
    const unwritten = Object.keys(opening).filter((name) => !pairs.some(([written]) => written === name));
    return [...pairs, ...unwritten.map((name): Pair => [name, String(scenario[name] ?? "")])];
  };
  const pins = pinned.flatMap((each, i): Pair[] => [
    [PINS[i]!, each.name === scenarioName("", i) ? "1" : each.name],
    ...pairsOf(each.values).map(([name, value]): Pair => [`${PINS[i]!}.${name}`, value]),
  ]);
  return queryOf([...pairsOf(values), ...pins]);
}

/** Keeps the address bar at `link()`. `dragging` says that more changes follow at once. */
export function addressWriter(link: () => string): (dragging: boolean) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const embedded = new URLSearchParams(location.search).has(EMBED);
  const write = () => embedded || history.replaceState(history.state, "", link());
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
