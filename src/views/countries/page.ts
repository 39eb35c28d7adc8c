import {multiPicker} from "../../components/inputs/multi-picker.js";
import {rivals} from "../../components/results/rivals.js";
import {EMEP_NOTE, estimateNote} from "../../core/national/estimate-notes.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {html} from "../../components/dom.js";
import type {World} from "../../components/charts/outlines.js";
import {figure} from "../../components/charts/figure.js";
import {headline, notesBox, sentence} from "../../components/results/headline.js";
import {workbench} from "../../components/frame/layout.js";
import {pinnedViews, scenarioTable} from "../../components/frame/scenario-table.js";
import {Store} from "../../components/state/store.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";
import {comparison} from "./comparison.js";
import {dataNotice} from "./data-notice.js";
import {mapChart} from "./map.js";
import {rankingChart} from "./ranking.js";
import {seriesChart} from "./series.js";
import {citableOf, rivalsOf, sentenceOf, statsOf} from "./summary.js";
import {inputsOf, nationalOf, select, type Choices, type CountriesFile, type PageInputs, type View} from "./view.js";
import {workings} from "./workings.js";

interface Files {
  readonly countries: {json(): Promise<CountriesFile>};
  readonly world: {json(): Promise<World>};
}

export async function countriesPage(files: Files): Promise<HTMLElement> {
  const loading = Promise.all([files.countries.json(), files.world.json()]);
  const loaded = await loading.catch(() => undefined);
  if (!loaded)
    return html`<p class="problem" role="alert">The national data could not be loaded. Reload the page to try again.</p>`;
  const [countries, world] = loaded;
  const national = nationalOf(countries);
  const {dataset, producers} = national;

  const store = new Store({inputs: inputsOf(national), opening: {year: dataset.latestYear, estimate: "best"}});
  const names = new Map([...producers].map(([code, {name}]) => [code, name]));
  const picker = multiPicker(store, "country", names, "Search, or click the map");
  const map = figure(mapChart(world));
  // A redraw between press and release would swallow a click, so the release itself is taken.
  map.element.addEventListener("pointerup", ({target, button}) => {
    const code = (target as Element).getAttribute("data-country");
    if (code && button === 0) picker.toggle(code);
  });
  const stats = headline();
  const others = rivals();
  const words = sentence();
  const cautions = notesBox();
  const panels = [map, figure(rankingChart), comparison(), figure(seriesChart), workings(national.rows)];
  const viewOf = (values: Choices): View => ({
    ...select(national, values),
    national,
    notes: [values.pollutant === "ch4" ? estimateNote(values.estimate, dataset.spreads) : EMEP_NOTE],
  });
  const pinned = pinnedViews<PageInputs, View>(viewOf);
  store.subscribe((state) => {
    const {values, baseline} = state;
    const scenarios = pinned(state);
    const view = {
      ...viewOf(values),
      scenarios,
      baseline: baseline?.pollutant === values.pollutant ? scenarios[0]!.view : undefined,
    };
    stats.update(statsOf(view));
    others.update(rivalsOf(view));
    words.update(sentenceOf(view, baseline !== undefined));
    cautions.update(view.notes);
    for (const each of panels) each.update(view);
  });

  const scenarios = scenarioTable(store, (values) => {
    const view = viewOf(values);
    // The year has a row of its own.
    return {
      figures: statsOf(view).map((stat) => ({...stat, label: stat.label.replace(/, \d{4}$/, "")})),
      notes: view.notes,
    };
  });
  const page = workbench({
    top: linkProblems(store),
    controls: [
      storeForm(store, ["year", "pollutant", "estimate"]),
      picker.element,
      toolbar(store, {cite: () => citableOf(viewOf(store.state.values))}),
      dataNotice(dataset),
    ],
    headline: stats.element,
    results: [others, words, cautions, ...panels].map(({element}) => element).toSpliced(4, 0, scenarios),
  });
  page.classList.add("countries");
  return page;
}
