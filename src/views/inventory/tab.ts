import type {Shown} from "./selection.js";

/** One tab of the page. Only the one in view is kept up to date. */
export interface Tab {
  readonly element: HTMLElement;
  update(shown: Shown): void;
}
