/**
 * Something that changes. It says so with an `input` event, as a form does, so that Framework's `Generators.input` can
 * follow one that has a `value`. Notebooks follow it that way, and applications with `subscribe`.
 */
export class Watched extends EventTarget {
  /** Calls the listener now and after every change, until `signal` is aborted. */
  subscribe(listener: () => void, signal?: AbortSignal): void {
    this.addEventListener("input", listener, {signal});
    listener();
  }

  protected changed(): void {
    this.dispatchEvent(new Event("input"));
  }
}
