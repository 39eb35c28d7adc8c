import type {Profile} from "../../core/national/country.js";
import type {DatasetSummary} from "../../core/national/headline.js";
import type {Mine} from "../../core/national/mix.js";
import type {NationalRow} from "../../core/national/series.js";
import {rowsFromArrow} from "../../io/arrow.js";
import {boundControl} from "../../components/inputs/store-form.js";
import {html} from "../../components/dom.js";
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {headline, sentence} from "../../components/results/headline.js";
import {workbench} from "../../components/frame/layout.js";
import type {Panel} from "../../components/state/panel.js";
import {Store} from "../../components/state/store.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";
import {comparison} from "./comparison.js";
import {dataNotice} from "./data-notice.js";
import {mapChart, type World} from "./map.js";
import {minesChart} from "./mines.js";
import {countryPicker} from "./picker.js";
import {rankingChart} from "./ranking.js";
import {seriesChart} from "./series.js";
import {sentenceOf, statsOf} from "./summary.js";
import {inputsOf, MOST_COUNTRIES, nationalOf, select, type Producer, type View} from "./view.js";
import {workings} from "./workings.js";

interface Files {
  readonly countries: {json(): Promise<{dataset: DatasetSummary; profiles: Profile[]}>};
  readonly world: {json(): Promise<World>};
  /** Functions, since Framework fetches Arrow from another host for any .arrow file whose reader it cannot see. */
  readonly national: () => Promise<ArrayBuffer>;
  readonly mines: () => Promise<ArrayBuffer>;
}

/** A figure for each chosen country. */
function perCountry(chartOf: (producer: Producer, view: View) => Chart): Panel<View> {
  const slots = Array.from({length: MOST_COUNTRIES}, (_, i) => figure((view: View) => chartOf(view.chosen[i]!, view)));
  const element = html`<div class="per-country">${slots.map((slot) => slot.element)}</div>`;
  return {
    element,
    update: (view) =>
      slots.forEach((slot, i) => {
        slot.element.hidden = i >= view.chosen.length;
        if (!slot.element.hidden) slot.update(view);
      }),
  };
}

/** Fetches the tracker only when the reader comes near it, and draws again only when the countries change. */
function minesPanel(load: Files["mines"]): Panel<View> {
  let mines: Mine[] | string = "Loading the mines…";
  let latest: View | undefined;
  const charts = perCountry((producer) => minesChart(producer, mines));
  const fetchMines = async () => {
    mines = await load()
      .then(rowsFromArrow<Mine>)
      .catch(() => "The mines could not be loaded. Reload the page to try again.");
    if (latest) charts.update(latest);
  };
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({isIntersecting}) => isIntersecting)) return;
      observer.disconnect();
      void fetchMines();
    },
    {rootMargin: "400px"},
  );
  observer.observe(charts.element);
  charts.element.classList.add("mines");
  return {
    element: charts.element,
    update(view) {
      if (view.country !== latest?.country) charts.update(view);
      latest = view;
    },
  };
}

export async function countriesPage(files: Files): Promise<HTMLElement> {
  const loading = Promise.all([files.countries.json(), files.national(), files.world.json()]);
  const loaded = await loading.catch(() => undefined);
  if (!loaded)
    return html`<p class="problem" role="alert">The national data could not be loaded. Reload the page to try again.</p>`;
  const [{dataset, profiles}, arrow, world] = loaded;
  const national = nationalOf(dataset, profiles, rowsFromArrow<NationalRow>(arrow));

  const store = new Store({inputs: inputsOf(national)});
  const picker = countryPicker(store, national);
  const estimate = boundControl(store, "estimate");
  const map = figure(mapChart(world));
  // A redraw between press and release would swallow a click, so the release itself is taken.
  map.element.addEventListener("pointerup", ({target, button}) => {
    const code = (target as Element).getAttribute("data-country");
    if (code && button === 0) picker.toggle(code);
  });
  const [stats, words] = [headline(), sentence()];
  const mines = dataset.kind === "full" ? [minesPanel(files.mines)] : [];
  const panels = [map, comparison(), figure(rankingChart), perCountry(seriesChart), ...mines, workings(national.rows)];
  store.subscribe(({values, baseline}) => {
    const pinned = baseline?.pollutant === values.pollutant ? select(national, baseline) : undefined;
    const view = {...select(national, values), national, baseline: pinned};
    estimate.hidden = values.pollutant !== "ch4";
    stats.update(statsOf(view));
    words.update(sentenceOf(view, baseline !== undefined));
    for (const each of panels) each.update(view);
  });

  const page = workbench({
    top: linkProblems(store),
    controls: [
      html`<div class="controls">${boundControl(store, "year")}${boundControl(store, "pollutant")}${estimate}${picker.element}</div>`,
      toolbar(store),
      dataNotice(dataset),
    ],
    headline: stats.element,
    results: [words, ...panels].map(({element}) => element),
  });
  page.classList.add("countries");
  return page;
}
