// The light half of real wind: a page's extra inputs, and the switch that loads the rest when it is wanted.
import {choice, onlyWhere, type Input, type Inputs, type Values} from "../../core/model/input.js";
import {FILE_INPUTS} from "../../core/wind/file-name.js";
import {SITE_INPUTS, WEIBULL_SHAPE, type Subject} from "../../core/wind/site.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import {html} from "../../components/dom.js";
import type {Alternative} from "../../components/frame/explorer.js";
import {onFileDrop} from "../../components/inputs/file-input.js";
import type {ScenarioLinks} from "../../components/frame/scenario-links.js";
import type {Store} from "../../components/state/store.js";
import type {RealWind} from "./results.js";

const when = <T extends Input>(input: T, ...climates: string[]): T => ({
  ...input,
  applies: ({climate}: Values) => climates.includes(climate as string),
});

const climate = choice({
  label: "Kind of wind",
  options: {steady: "Steady wind", weibull: "Weibull climate, with this mean", file: "My weather file"},
  default: "steady",
});

/** A model's inputs with those of real wind, each shown only where it counts. */
export function withClimate(inputs: Inputs, subject: Subject): Inputs {
  const {wind, ...rest} = inputs;
  const {interval, erodible, shape, gustFactor, height} = SITE_INPUTS;
  const steadyOnly = ["age", "reading", "designWind"];
  const own = Object.entries(rest).flatMap(([name, input]): [string, Input][] => [
    [name, steadyOnly.includes(name) ? when(input, "steady") : input],
    ...(name === "age" ? [["interval", when(interval, "weibull", "file")] as [string, Input]] : []),
  ]);
  return {
    climate,
    wind: when(wind!, "steady", "weibull"),
    weibull: when(WEIBULL_SHAPE, "weibull"),
    ...Object.fromEntries(own),
    ...(subject === "pile" && {
      erodible: when(erodible, "weibull", "file"),
      shape: when(shape, "weibull", "file"),
      gustFactor: when(gustFactor, "weibull", "file"),
    }),
    height: when(height, "file"),
    ...onlyWhere(({climate}) => climate === "file", FILE_INPUTS),
    spread: when(WIND_AND_MOISTURE.input, "steady"),
  };
}

export const realWind =
  (subject: Subject) =>
  (store: Store, links: ScenarioLinks): Alternative => {
    const [lead, results] = [html`<div></div>`, html`<div class="results"></div>`];
    const active = (values: Values) => values.climate !== "steady";
    async function fetchResults() {
      const waiting = results.appendChild(html`<p class="aside" aria-busy="true">Loading…</p>`);
      const module = await import("./results.js").catch(() => undefined);
      const failed = html`<p class="problem" role="alert">This part could not be loaded. Reload the page to try again.</p>`;
      waiting.replaceWith(module ? "" : failed);
      shown = module?.showRealWind({store, links, subject, lead, results});
      shown?.start();
    }
    let shown: RealWind | undefined;
    let loaded: Promise<void> | undefined;
    const load = () => (loaded ??= fetchResults());
    store.subscribe(({values, pinned}) => {
      lead.hidden = results.hidden = !active(values);
      if (active(values) || pinned.some((each) => active(each.values))) void load();
    });
    onFileDrop((file) => {
      store.set({climate: "file"});
      void load().then(() => shown?.open(file));
    });
    return {
      lead,
      results,
      active,
      outcomeOf: (values) => shown?.outcomeOf(values),
      citable: (values) => shown?.citable(values),
    };
  };
