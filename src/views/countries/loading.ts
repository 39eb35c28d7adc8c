import {html} from "../../components/dom.js";

/** Waits for a notebook's data. If that fails, one message takes the place of the cells, which then never run. */
export async function loaded<T>(loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch {
    const main = document.querySelector("main")!;
    const problem = html`<p class="problem" role="alert">The data could not be loaded. Reload the page to try again.</p>`;
    main.replaceChildren(main.querySelector("h1")!, problem);
    return new Promise(() => undefined);
  }
}
