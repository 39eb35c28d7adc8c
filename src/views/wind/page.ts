import {formatExact} from "../../core/model/format.js";
import type {Values} from "../../core/model/input.js";
import {defaultsOf} from "../../core/model/scenario.js";
import {
  describeHandling,
  describePile,
  describeSite,
  exceededLayer,
  WHICH_FIGURE,
} from "../../core/wind/description.js";
import {onwardScenario} from "../../core/wind/onward.js";
import type {Outcome, WindMethod} from "../../core/wind/outcome.js";
import {simulate, type Simulation} from "../../core/wind/simulation.js";
import {SITE_INPUTS, type Site, type Subject} from "../../core/wind/site.js";
import {weibullYear} from "../../core/wind/weibull.js";
import {figure} from "../../components/charts/figure.js";
import {html} from "../../components/dom.js";
import {headline, notesBox, sentence, type Stat} from "../../components/results/headline.js";
import type {ScenarioLinks} from "../../components/frame/scenario-links.js";
import type {Store} from "../../components/state/store.js";
import {cumulativeChart, figuresChart, figuresOf, recordChart, speedChart, type WindView} from "./charts.js";
import {fileBox, type Loaded} from "./file-box.js";

interface Host {
  readonly store: Store;
  readonly links: ScenarioLinks;
  readonly subject: Subject;
  readonly lead: HTMLElement;
  readonly results: HTMLElement;
}

const siteOf = (values: Values) => ({...defaultsOf(SITE_INPUTS), ...values}) as Site;

function outcomeOf(values: Values, file?: Loaded): Outcome | Simulation | undefined {
  const site = siteOf(values);
  if (values.climate === "weibull") return weibullYear(values.wind as number, values.weibull as number, site);
  return values.climate === "file" && file ? simulate(file.prepared, file.height, site) : undefined;
}

function statsOf({outcome, baseline, methods}: WindView, span: string): Stat[] {
  const pinned = baseline && figuresOf(baseline, methods);
  return figuresOf(outcome, methods).map(({name, short, value, colour, detail}, i) => ({
    name,
    label: short,
    value,
    baseline: pinned?.[i]!.value,
    unit: "t",
    colour,
    detail: i ? detail : (methods.includes("pile") && exceededLayer(outcome)) || `${detail}, ${span}`,
  }));
}

/** Equation 3.1, which a permit's short-term limit asks for. */
const peakStats = ({outcome, baseline}: WindView): Stat[] => [
  {
    name: "designWind",
    label: "Design wind",
    value: outcome.designWind,
    baseline: baseline?.designWind,
    unit: "m/s",
    detail: "exceeded 5 % of the time",
  },
  {
    name: "maxErosionRate",
    label: "Maximum erosion rate",
    value: outcome.maxErosionRate,
    baseline: baseline?.maxErosionRate,
    unit: "g/s",
    detail: "coal from a fresh pile in that wind (equation 3.1)",
  },
];

/** Fills a page's results from a Weibull climate or a weather file, and keeps them up to date. */
export function showRealWind({store, links, subject, lead, results}: Host) {
  const methods: WindMethod[] = subject === "pile" ? ["pile", "erosion"] : ["handling"];
  const [stats, peak, words, notes] = [headline(), headline(), sentence(), notesBox()];
  const record = figure(recordChart);
  const cumulative = methods.map((method) =>
    figure((view: WindView<Simulation>) => cumulativeChart(view, method), {half: methods.length > 1}),
  );
  const general = [figure(figuresChart), figure(speedChart)] as const;
  let file: Loaded | undefined;
  const box = fileBox((loaded) => {
    record.update((file = loaded));
    update();
  });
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

  function update(): void {
    const {values, baseline} = store.state;
    if (values.climate === "steady") return;
    const outcome = outcomeOf(values, file);
    const simulation = outcome && "cumulative" in outcome ? outcome : undefined;
    box.element.hidden = values.climate !== "file";
    for (const element of [stats.element, ...ofAny]) element.hidden = !outcome;
    for (const element of ofFile) element.hidden = !simulation;
    links.element.hidden = !outcome;
    if (!outcome) return;
    const wind = simulation
      ? file!.name
      : `Weibull, mean ${formatExact(values.wind as number, "m/s")}, shape ${values.weibull as number}`;
    const site = siteOf(values);
    const view = {
      outcome,
      methods,
      wind,
      site: describeSite(site)[subject],
      notes: [...new Set(methods.flatMap((method) => outcome.notes[method]))],
      baseline: baseline && outcomeOf(baseline, file),
    };
    stats.update(statsOf(view, simulation ? "over the record" : subject === "pile" ? "in a year" : "at the mean wind"));
    peak.update(peakStats(view));
    words.update((subject === "pile" ? describePile : describeHandling)(outcome));
    notes.update(view.notes);
    for (const each of general) each.update(view);
    if (simulation) for (const each of cumulative) each.update({...view, outcome: simulation});
    // The file lives in this tab alone, so leaving the page would lose it.
    for (const link of links.element.querySelectorAll("a")) link.target = simulation ? "_blank" : "";
    const onward = onwardScenario(subject, site, outcome);
    links.update(onward.model, onward.values, onward.caveat);
  }

  store.subscribe(update);
  return {read: box.read};
}
