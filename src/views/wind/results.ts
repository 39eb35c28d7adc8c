import {formatExact} from "../../core/model/format.js";
import type {Values} from "../../core/model/input.js";
import {writeScenario} from "../../core/model/scenario.js";
import {
  describeHandling,
  describePile,
  describeSite,
  describeWeather,
  WHICH_FIGURE,
} from "../../core/wind/description.js";
import {describeName, fileNameIn, NO_FILE} from "../../core/wind/file-name.js";
import {citableWind} from "../../core/wind/methods-text.js";
import {onwardScenario} from "../../core/wind/onward.js";
import {METHODS_OF, notesOf} from "../../core/wind/outcome.js";
import {RECORD_MODELS} from "../../core/wind/record-inputs.js";
import {simulate, type Simulation} from "../../core/wind/simulation.js";
import {siteOf, type Subject} from "../../core/wind/site.js";
import {weibullYear} from "../../core/wind/weibull.js";
import {figure} from "../../components/charts/figure.js";
import {html, pageUrl} from "../../components/dom.js";
import {headline, notesBox, sentence} from "../../components/results/headline.js";
import type {ScenarioLinks} from "../../components/frame/scenario-links.js";
import {refusedLink} from "../../components/frame/toolbar.js";
import {queryOf} from "../../components/state/link.js";
import type {Store} from "../../components/state/store.js";
import {cumulativeChart, figuresChart, figuresOf, recordChart, speedChart, type WindView} from "./charts.js";
import {fileBox} from "./file-box.js";
import {isLoaded, type Loaded} from "./shelf.js";
import {peakStats, statsOf} from "./stats.js";

interface Host {
  readonly store: Store;
  readonly links: ScenarioLinks;
  readonly subject: Subject;
  readonly lead: HTMLElement;
  readonly results: HTMLElement;
}

type View = WindView & {readonly file?: Loaded};

function viewOf(subject: Subject, values: Values, file?: Loaded): View {
  const [site, methods] = [siteOf(values), METHODS_OF[subject]];
  const [mean, shape] = [values.wind as number, values.weibull as number];
  const outcome = file ? simulate(file.prepared, file.height, site) : weibullYear(mean, shape, site);
  const wind = file?.name.file ?? `Weibull, mean ${formatExact(mean, "m/s")}, shape ${shape}`;
  return {outcome, methods, wind, file, site: describeSite(site)[subject], notes: notesOf(outcome, methods)};
}

const ofRecord = (view?: View) => (view?.file ? (view as WindView<Simulation>) : undefined);

/** Fills a page's results from a Weibull climate or a weather file, and keeps them up to date. */
export function showRealWind({store, links, subject, lead, results}: Host) {
  const methods = METHODS_OF[subject];
  const [stats, peak, words, notes] = [headline(), headline(), sentence(), notesBox()];
  const record = figure(recordChart);
  const cumulative = methods.map((method) =>
    figure((view: WindView<Simulation>) => cumulativeChart(view, method), {half: methods.length > 1}),
  );
  const general = [figure(figuresChart), figure(speedChart)] as const;
  const box = fileBox(set, () => store.refresh());
  const ofFile = [...cumulative, record].map(({element}) => element);
  const guide = html`<p><b>Which figure to report.</b> ${WHICH_FIGURE}</p>`;
  const above = [
    words.element,
    notes.element,
    general[0].element,
    ...(subject === "pile" ? [guide, peak.element] : []),
  ];
  const ofAny = [...above, general[1].element];
  lead.append(stats.element);
  results.append(...above.slice(0, 2), box.element, ...above.slice(2), ...ofFile, general[1].element);

  /** Any change hides what the page said of a refused link. These changes are not the reader's, so it is said again. */
  function set(raw: Values): void {
    if (store.state.linkProblems.length) results.prepend(refusedLink(store.state.linkProblems));
    store.set(raw);
  }

  /** A pinned scenario that names no file takes the current one. */
  const nameOf = (values: Values) => fileNameIn(values.checksum ? values : store.state.values);
  const known = new WeakMap<Values, View>();
  function viewAt(values: Values): View | undefined {
    const found = values.climate === "file" ? box.find(nameOf(values)) : undefined;
    if (values.climate === "steady" || (found && !isLoaded(found))) return undefined;
    const view = known.get(values);
    return view && view.file === found ? view : known.set(values, viewOf(subject, values, found)).get(values);
  }

  function link(values: Values, {outcome, file}: View): void {
    const onward = onwardScenario(
      subject,
      siteOf(values),
      outcome,
      file && "Sensitivity runs on the record. Other pages take",
    );
    links.update(onward.model, onward.values, `${onward.caveat} Downwind alone takes the design wind.`);
    links.own?.update({...values, wind: Number(outcome.designWind.toPrecision(3)), designWind: null});
    if (!file) return;
    const {id, inputs} = RECORD_MODELS[subject];
    const query = queryOf([["model", id], ...writeScenario(inputs, {...values, windScale: 100})]);
    links.element.querySelector<HTMLAnchorElement>("a[href*='sensitivity.html']")!.href = pageUrl("sensitivity", query);
  }

  let charted: Loaded | undefined;
  function update(): void {
    if (store.state.values.climate === "file") box.follow(fileNameIn(store.state.values));
    else if (store.state.values.checksum) set(NO_FILE);
    const {values, pinned} = store.state;
    if (values.climate === "steady") return;
    const own = viewAt(values);
    const scenarios = pinned.map(({name, values}) => ({name, view: viewAt(values)}));
    box.element.hidden = values.climate !== "file";
    results.toggleAttribute("data-private", [own, ...scenarios.map(({view}) => view)].some(ofRecord));
    for (const element of [stats.element, links.element, ...ofAny]) element.hidden = !own;
    for (const element of ofFile) element.hidden = !own?.file;
    if (!own) return;
    const view = {...own, scenarios, baseline: scenarios[0]?.view?.outcome};
    stats.update(statsOf(view, own.file ? "over the record" : subject === "pile" ? "in a year" : "at the mean wind"));
    peak.update(peakStats(view));
    words.update((subject === "pile" ? describePile : describeHandling)(own.outcome));
    notes.update(view.notes);
    for (const each of general) each.update(view);
    link(values, own);
    if (!own.file) return;
    if (charted !== own.file) record.update((charted = own.file));
    // Another record has other dates, so it cannot share these axes.
    const alike = scenarios.map(({name, view}) => ({name, view: view?.file === own.file ? ofRecord(view) : undefined}));
    for (const each of cumulative) each.update({...ofRecord(own)!, scenarios: alike});
  }

  return {
    open: box.open,
    start() {
      store.subscribe(update);
      if (store.state.pinned.length) store.refresh();
    },
    outcomeOf(values: Values) {
      const [view, name] = [viewAt(values), nameOf(values)];
      if (view)
        return {figures: figuresOf(view.outcome, methods).map((each) => ({...each, unit: "t"})), notes: view.notes};
      const message = `It needs ${name.checksum ? describeName(name) : "a weather file"}.`;
      return {figures: [], notes: box.find(name) === "reading" ? [] : [{code: "absent-file", message}]};
    },
    citable(values: Values) {
      const view = viewAt(values);
      if (!view) return undefined;
      const wind = view.file ? describeWeather(view.file.name, view.file.summary) : `a year's climate (${view.wind})`;
      return citableWind(subject, values, wind, view.outcome);
    },
  };
}

export type RealWind = ReturnType<typeof showRealWind>;
