import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import type {World} from "../../components/charts/outlines.js";
import {button, html} from "../../components/dom.js";
import {copyLinkButton} from "../../components/frame/toolbar.js";
import type {Panel} from "../../components/state/panel.js";
import {emissionSentence, packageSentence} from "../../core/abatement/answer.js";
import type {Assessment, Option} from "../../core/abatement/assessment.js";
import {briefTitle, reliabilityLines} from "../../core/abatement/brief-wording.js";
import {placeName} from "../../core/abatement/comparison.js";
import {headlineText} from "../../core/abatement/headline.js";
import {hasPathway} from "../../core/abatement/inputs.js";
import {creditOf} from "../../core/abatement/sources.js";
import type {Inputs} from "../../core/model/input.js";
import {bullets} from "./answer.js";
import {briefMap} from "./brief-map.js";
import {minesSection, namedMines, type MinesByCountry} from "./brief-mines.js";
import {basisSection, comparisonSection, measuresSection, optionSection} from "./brief-sections.js";
import {planRows} from "./charts.js";
import type {Planned, Planner} from "./page.js";
import {countryPicker} from "./side-by-side.js";

export type LoadPlaces = () => Promise<[MinesByCountry, World]>;

const countriesOf = (plans: readonly Assessment[]) => [...new Set(plans.flatMap(({country}) => country ?? []))];

/** In released links, options A and B come filled in, so they are the reader's only once changed. */
function otherOptions({plan, options, shown}: Assessment, inputs: Inputs): Option[] {
  const isChosen = ({id}: Option) => id === "budget" || (id !== "target" && plan[id] !== inputs[id]!.default);
  return options.filter((option) => option !== shown && isChosen(option) && option.measures.length);
}

function opening(all: Assessment, compared: readonly Assessment[], map: HTMLElement | null): HTMLElement {
  const summary = headlineText(all);
  const sentences = [emissionSentence(all), packageSentence(all)];
  return html`<div>
    <h2>${briefTitle(all, compared)}</h2>
    <div class="opening">
      <div><p class="summary">${summary}</p><p>${sentences.filter((each) => each !== summary).join(" ")}</p></div>
      ${map}
    </div>
  </div>`;
}

/** The width of a chart on A4, in px. */
const PRINTED_WIDTH = 650;

/** A phone's chart is drawn again for the paper, which is wider. */
function printableChart(): Panel<Assessment> {
  let printing = false;
  let latest: Assessment;
  function setPrinting(now: boolean): void {
    printing = now;
    chart.update(latest);
  }
  // The figure draws itself before printing, so this listener must come first.
  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  function chartOf(all: Assessment): Chart {
    const rows = planRows(all);
    return {...rows, plot: (width) => rows.plot(printing ? PRINTED_WIDTH : width)};
  }
  const chart = figure(chartOf, {name: "brief", formerly: 1});
  return {
    element: chart.element,
    update(all) {
      latest = all;
      chart.update(all);
    },
  };
}

/** About two printed pages. The mines and the borders are fetched only for a country's brief. */
export function brief(planner: Planner, loadPlaces: LoadPlaces): Panel<Planned> {
  const picker = countryPicker(planner);
  const top = html`<div></div>`;
  const rest = html`<div></div>`;
  const chart = printableChart();
  let places: Awaited<ReturnType<LoadPlaces>> | undefined;
  let status = "";
  let latest: Planned;

  async function fetchPlaces(): Promise<void> {
    status = "The mines and the map are loading…";
    rest.ariaBusy = "true";
    try {
      places = await loadPlaces();
    } catch {
      status = "The mines and the map could not be loaded. Reload the page to try again.";
    }
    rest.ariaBusy = "false";
    update(latest);
  }

  function update(all: Planned): void {
    latest = all;
    const {inputs} = planner.form;
    const compared = planner.compared(all);
    const others = [...compared.map((view) => ({name: placeName(view), view})), ...all.scenarios];
    const plans = [all, ...others.map(({view}) => view)];
    const countries = countriesOf(plans);
    if (countries.length && !status) void fetchPlaces();

    const [minesByCountry, world] = places ?? [];
    const gassy = countriesOf(plans.filter(({plan}) => hasPathway(plan)));
    const named = minesByCountry ? namedMines(gassy, minesByCountry) : [];
    const mines = named.flatMap((each) => each.mines);
    const options = otherOptions(all, inputs);
    const {sources} = creditOf(plans, {
      measures: [...plans.map(({shown}) => shown), ...options].flatMap(({measures}) => measures),
      sources: named.flatMap(({top}) => top?.sources ?? []),
    });

    picker.hidden = !hasPathway(all.plan);
    top.replaceChildren(opening(all, compared, world ? briefMap(world, countries, mines) : null));
    chart.update(all);
    rest.replaceChildren(html`<div>
      ${measuresSection(all)}
      ${options.map((option) => optionSection(all, option))}
      ${comparisonSection(all, compared, inputs)}
      ${named.length ? minesSection(named) : null}
      ${countries.length && !places ? html`<p>${status}</p>` : null}
      <section><h3>How reliable is this?</h3>${bullets(reliabilityLines(all, others))}</section>
      ${basisSection(all, sources, planner.link)}
    </div>`);
  }

  return {
    element: html`<div>
      <div class="brief-tools screen-only">
        ${picker}
        <p class="buttons">${button("Print, or save as PDF", () => print())}${copyLinkButton(() => planner.link)}</p>
      </div>
      <article class="brief">${top}${chart.element}${rest}</article>
    </div>`,
    update,
  };
}
