import type {World} from "../../components/charts/outlines.js";
import {html} from "../../components/dom.js";
import {workbench} from "../../components/frame/layout.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";
import {headline, notesBox, sentence} from "../../components/results/headline.js";
import {SOURCES} from "../../core/model/sources.js";
import {dataDates} from "../../core/national/data-dates.js";
import {Store} from "../../components/state/store.js";
import type {MinesFile} from "../../core/mines/file.js";
import type {MineRow} from "../../core/mines/rows.js";
import {describeMatched, mineNotes} from "../../core/mines/wording.js";
import {dataNotice} from "../countries/data-notice.js";
import {mineCard} from "./card.js";
import {filters} from "./filters.js";
import {minesMap} from "./map.js";
import {ranking} from "./ranking.js";
import {sentenceOf, statsOf} from "./summary.js";
import {atlasOf, inputsOf, viewOf} from "./view.js";

interface Files {
  readonly mines: {json(): Promise<MinesFile>};
  readonly world: {json(): Promise<World>};
}

export async function minesPage(files: Files): Promise<HTMLElement> {
  const loaded = await Promise.all([files.mines.json(), files.world.json()]).catch(() => undefined);
  if (!loaded)
    return html`<p class="problem" role="alert">The mines could not be loaded. Reload the page to try again.</p>`;
  const atlas = atlasOf(loaded[0]);
  const store = new Store({inputs: inputsOf(atlas)});
  const choose = ({id}: MineRow) => store.set({mine: id});
  const card = html`<div></div>`;
  const map = minesMap(loaded[1], choose);
  const list = ranking(atlas, (mine) => {
    choose(mine);
    card.querySelector("button")?.focus({preventScroll: true});
    page.scrollIntoView();
  });
  const stats = headline();
  const words = sentence();
  const cautions = notesBox();
  store.subscribe(({values}) => {
    const view = viewOf(atlas, values);
    const {chosen} = view;
    stats.update(statsOf(view));
    words.update(sentenceOf(view));
    cautions.update(chosen ? mineNotes([chosen], atlas) : view.notes);
    card.replaceChildren(chosen ? mineCard(chosen, atlas, () => store.set({mine: ""})) : "");
    for (const each of [map, list]) each.update(view);
  });

  const cite = () => {
    const view = viewOf(atlas, store.state.values);
    const method =
      "A mine's methane is its own report where it has one, and otherwise its output times its country's factor for that kind of mine.";
    const notes = view.chosen ? mineNotes([view.chosen], atlas) : view.notes;
    return {
      method: [method, sentenceOf(view)],
      notes,
      sources: [SOURCES.gem, SOURCES.unfccc, SOURCES.eia],
      data: dataDates(atlas.dataset),
    };
  };
  const full = atlas.dataset.kind === "full";
  const page: HTMLElement = workbench({
    top: linkProblems(store),
    controls: [
      card,
      filters(store, atlas),
      toolbar(store, {pinnable: false, cite}),
      full ? "" : dataNotice(atlas.dataset),
    ],
    headline: stats.element,
    results: [
      ...[words, cautions, map, list].map(({element}) => element),
      html`<p class="aside matched">${full ? atlas.matched.map(describeMatched).join(" ") : "The built-in data quotes only a few well-known mines of each country."}</p>`,
      full ? dataNotice(atlas.dataset) : "",
    ],
  });
  page.classList.add("mines");
  return page;
}
