import type {Inputs, Values, ValuesOf} from "../../core/model/input.js";
import {evaluate, type Results} from "../../core/model/model.js";
import {COLOURS, pollutantColour} from "../charts/colours.js";
import {storeForm, presetPicker} from "../inputs/store-form.js";
import {html} from "../dom.js";
import {headline, notesBox, sentence, type Stat} from "../results/headline.js";
import type {Citable} from "../../core/model/methods-text.js";
import {pinnedViews, scenarioTable, type Outcome} from "./scenario-table.js";
import {scaledView, viewOf, type Explored} from "./explorer-view.js";
import {workbench} from "./layout.js";
import {scenarioLinks, type ScenarioLinks} from "./scenario-links.js";
import {CATCH_UP, type Panel} from "../state/panel.js";
import {Store, type State} from "../state/store.js";
import {linkProblems, toolbar} from "./toolbar.js";
import {workings, type View} from "../results/workings.js";

/** Results that take the place of the model's own for some inputs. */
export interface Alternative {
  readonly lead: HTMLElement;
  readonly results: HTMLElement;
  active(values: Values): boolean;
  /** Its headline figures, for the table of scenarios, and its methods paragraph. */
  outcomeOf?(values: Values): Outcome | undefined;
  citable?(values: Values): Citable | undefined;
}

export interface Explorer<I extends Inputs, R extends Results> extends Explored<I, R> {
  /** The model's inputs and the page's own, where it has any. */
  readonly inputs?: Inputs;
  /** Labels that depend on the scenario, in place of the declared ones. */
  readonly labels?: (view: View<I, R>) => Partial<Record<keyof R, string>>;
  /** A few words under a headline number. */
  readonly details?: (view: View<I, R>) => Partial<Record<keyof R, string>>;
  readonly sentence: (view: View<I, R>) => string;
  readonly figures?: readonly Panel<View<I, R>>[];
  /** Panels that follow the scenario, but that the page places itself. */
  readonly followers?: readonly Panel<View<I, R>>[];
  /** A link of the page's own that carries the scenario on. */
  readonly link?: Panel<Values>;
  readonly alternative?: (store: Store, links: ScenarioLinks) => Alternative;
}

function statsOf<I extends Inputs, R extends Results>(page: Explorer<I, R>, view: View<I, R>): Stat[] {
  const [labels, details] = [page.labels?.(view), page.details?.(view)];
  return page.headline.map((name) => {
    const {label, unit, pollutant} = page.model.outputs[name];
    return {
      name,
      label: labels?.[name] ?? label,
      unit,
      colour: pollutant ? pollutantColour(pollutant) : COLOURS.neutral,
      value: view.results[name]!,
      baseline: view.baseline?.results[name],
      detail: details?.[name],
      interval: page.spreads && (view.intervals?.[name] ?? null),
      intervalName: view.intervalName,
    };
  });
}

/** A whole page for one model: its controls, link, scenarios, headline, notes, figures and workings. */
export function explorer<I extends Inputs, R extends Results>(page: Explorer<I, R>): HTMLElement {
  const {model} = page;
  const store = new Store({...model, inputs: (page.inputs ?? model.inputs) as I});
  const [stats, words, notes, links] = [headline(), sentence(), notesBox(), scenarioLinks(page.link)];
  const panels: Panel<View<I, R>>[] = [...(page.figures ?? []), ...workings(model)];
  const alternative = page.alternative?.(store, links);
  const own = (values: ValuesOf<I>) => (alternative?.active(values) ? undefined : evaluate(model, values));
  const pinned = pinnedViews<I, View<I, R> | undefined>(own);
  const scenarios = scenarioTable(store, (values) => {
    const view = own(values);
    if (!view) return alternative?.outcomeOf?.(values) ?? {figures: [], notes: []};
    return {
      figures: page.headline.map((name) => ({...model.outputs[name], value: view.results[name]!})),
      notes: view.notes,
    };
  });
  const [first, ...rest] = panels.map(({element}) => element);
  const results = html`<div class="results">${words.element}${notes.element}${first}</div>`;
  const below = html`<div class="results">${rest}</div>`;
  let last: View<I, R> | undefined;
  let resting: ReturnType<typeof setTimeout> | undefined;
  function show(state: State<I>): void {
    const {values} = state;
    clearTimeout(resting);
    results.hidden = below.hidden = stats.element.hidden = alternative?.active(values) ?? false;
    if (results.hidden) return;
    const views = pinned(state);
    const scaled = state.dragging && last ? scaledView(page, values, last) : undefined;
    if (scaled) resting = setTimeout(show, CATCH_UP, {...state, dragging: false});
    last = scaled ?? viewOf(page, values);
    const view = {...last, scenarios: views, baseline: views[0]?.view};
    stats.update(statsOf(page, view));
    words.update(page.sentence(view));
    notes.update(view.notes);
    links.element.hidden = false;
    links.update(model, values);
    page.link?.update(values);
    for (const each of [...panels, ...(page.followers ?? [])]) each.update(view);
  }
  store.subscribe(show);
  const cite = async () => {
    const {values} = store.state;
    if (alternative?.active(values)) return alternative.citable?.(values);
    return (await import("../../core/model/methods-text.js")).citableOf(model, viewOf(page, values));
  };
  return workbench({
    top: linkProblems(store),
    controls: [
      model.presets && presetPicker(store, model.presets),
      storeForm(store),
      toolbar(store, {cite}),
      links.element,
    ],
    headline: [stats.element, alternative?.lead],
    results: [results, scenarios, below, alternative?.results],
  });
}
