import type {Inputs, ValuesOf} from "../../core/model/input.js";
import {readScenario, type Problem} from "../../core/model/scenario.js";
import {addressWriter, linkPairs, linkWith, readLink, writeLink, type PageForm, type Scenarios} from "./link.js";

export interface State<I extends Inputs> extends Scenarios<I> {
  /** What was refused in the link that opened the page, until the user changes something. */
  readonly linkProblems: readonly string[];
  /** More changes follow at once. */
  readonly dragging?: boolean;
}

/** A page's inputs. They are always valid, and the address bar always holds them. */
export class Store<I extends Inputs = Inputs> {
  state: State<I>;
  private readonly listeners: ((state: State<Inputs>) => void)[] = [];
  private readonly writeAddress = addressWriter(() => this.link);

  /** Given `own` values, it starts from them and leaves the address bar alone. */
  constructor(
    readonly form: PageForm<I>,
    private readonly own?: ValuesOf<I>,
  ) {
    const {problems, ...scenarios} = own ? {values: own, problems: []} : readLink(form, location.search);
    this.state = {...scenarios, linkProblems: problems};
    if (own) return;
    if (form.opening && !linkPairs(location.search).length) this.writeAddress(false);
    addEventListener("popstate", () => {
      const {values, baseline} = readLink(form, location.search);
      this.commit(values, baseline);
    });
  }

  /** Calls the listener now and after every change. */
  subscribe(listener: (state: State<I>) => void): void {
    this.listeners.push(listener as (state: State<Inputs>) => void);
    listener(this.state);
  }

  /** Changes some inputs and returns what was refused. `dragging` says that more changes follow at once. */
  set(raw: Readonly<Record<string, unknown>>, dragging = false): Problem[] {
    const {values, problems} = readScenario(this.form, raw, this.state.values);
    if (!problems.length) this.commit(values, this.state.baseline, dragging);
    return problems;
  }

  /** Starts again from the defaults and these values, keeping the baseline. */
  load(raw: Readonly<Record<string, unknown>>): void {
    this.commit(readScenario(this.form, raw).values, this.state.baseline);
  }

  /** The browser's Back button undoes it. */
  reset(): void {
    history.replaceState(history.state, "", this.link);
    history.pushState(history.state, "", this.link);
    this.commit(readLink(this.form, "").values, undefined);
  }

  pin(pinned: boolean): void {
    this.commit(this.state.values, pinned ? this.state.values : undefined);
  }

  /** The link that restores this state. */
  get link(): string {
    return linkWith(writeLink(this.form.inputs, this.state, this.form.opening));
  }

  private commit(values: ValuesOf<I>, baseline: ValuesOf<I> | undefined, dragging = false): void {
    this.state = {values, baseline, linkProblems: [], dragging};
    if (!this.own) this.writeAddress(dragging);
    for (const listener of this.listeners) listener(this.state);
  }
}
