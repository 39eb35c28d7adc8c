import type {Inputs, ValuesOf} from "../../core/model/input.js";
import {readScenario, type Problem} from "../../core/model/scenario.js";
import {
  addressWriter,
  linkPairs,
  linkWith,
  readLink,
  writeLink,
  type PageForm,
  type Pinned,
  MOST_SCENARIOS,
  scenarioName,
  type Scenarios,
} from "./link.js";
import {Watched} from "./watched.js";

/** A page's inputs. They are always valid, and the address bar always holds them. */
export class Store<I extends Inputs = Inputs> extends Watched {
  state: Scenarios<I>;
  /** What was refused in the link that opened the page. */
  readonly linkProblems: readonly string[];
  private keptResults = new WeakMap<object, unknown>();
  private readonly writeAddress = addressWriter(() => this.link);

  /** Given `own` values, it starts from them and leaves the address bar alone. */
  constructor(
    readonly form: PageForm<I>,
    private readonly own?: ValuesOf<I>,
  ) {
    super();
    const {problems, ...scenarios} = own ? {values: own, pinned: [], problems: []} : readLink(form, location.search);
    this.state = scenarios;
    this.linkProblems = problems;
    if (own) return;
    if (form.opening && !linkPairs(location.search).length) this.writeAddress(false);
    addEventListener("popstate", () => {
      const {values, pinned} = readLink(form, location.search);
      this.commit(values, pinned);
    });
  }

  /** The current scenario: the inputs by name. */
  get value(): ValuesOf<I> {
    return this.state.values;
  }

  override subscribe(listener: (state: Scenarios<I>) => void, signal?: AbortSignal): void {
    super.subscribe(() => listener(this.state), signal);
  }

  /** Each kept scenario with its result, which is worked out once however often the sliders move. */
  kept<V>(resultOf: (values: ValuesOf<I>) => V): {name: string; view: V}[] {
    return this.state.pinned.map(({name, values}) => {
      if (!this.keptResults.has(values)) this.keptResults.set(values, resultOf(values));
      return {name, view: this.keptResults.get(values) as V};
    });
  }

  /** Changes some inputs and returns what was refused. `dragging` says that more changes follow at once. */
  set(raw: Readonly<Record<string, unknown>>, dragging = false): Problem[] {
    const {values, problems} = readScenario(this.form, raw, this.state.values);
    if (!problems.length) this.commit(values, this.state.pinned, dragging);
    return problems;
  }

  /** Starts again from the defaults and these values, keeping the pinned scenarios. */
  load(raw: Readonly<Record<string, unknown>>): void {
    this.commit(readScenario(this.form, raw).values, this.state.pinned);
  }

  /** The browser's Back button undoes it. */
  reset(): void {
    this.remember();
    this.commit(readLink(this.form, "").values, []);
  }

  /** Keeps the current inputs as a scenario, under the first name that is free. */
  pin(): void {
    const {values, pinned} = this.state;
    const names = Array.from({length: MOST_SCENARIOS}, (_, i) => scenarioName("", i));
    const name = names.find((free) => !pinned.some((each) => each.name === free))!;
    if (pinned.length < MOST_SCENARIOS) this.commit(values, [...pinned, {name, values}]);
  }

  rename(index: number, name: string): void {
    const {values, pinned} = this.state;
    this.commit(values, pinned.with(index, {...pinned[index]!, name: scenarioName(name, index)}));
  }

  /** The browser's Back button undoes it. */
  unpin(index: number): void {
    this.remember();
    this.commit(this.state.values, this.state.pinned.toSpliced(index, 1));
  }

  /** Puts a pinned scenario into the controls. The browser's Back button undoes it. */
  restore(index: number): void {
    this.remember();
    this.commit(this.state.pinned[index]!.values, this.state.pinned);
  }

  /** Has every result worked out again, for when something besides the inputs has changed. */
  refresh(): void {
    this.keptResults = new WeakMap();
    this.changed();
  }

  /** The link that restores this state. */
  get link(): string {
    return linkWith(writeLink(this.form, this.state));
  }

  private remember(): void {
    if (this.own) return;
    history.replaceState(history.state, "", this.link);
    history.pushState(history.state, "", this.link);
  }

  private commit(values: ValuesOf<I>, pinned: readonly Pinned<I>[], dragging = false): void {
    this.state = {values, pinned};
    if (!this.own) this.writeAddress(dragging);
    this.changed();
  }
}
