import {formatExact, formatQuantity, formatRatio} from "../../core/model/format.js";
import type {Values} from "../../core/model/input.js";
import {drop} from "../../core/methods/ap42/drop.js";
import {pileYear} from "../../core/methods/pile/year.js";
import {defaultsOf} from "../../core/model/scenario.js";
import {describeDust, WIND_METHODS, type Outcome, type WindMethod} from "../../core/wind/outcome.js";
import {simulate, type Simulation} from "../../core/wind/simulation.js";
import {SITE_INPUTS, type Site, type Subject} from "../../core/wind/site.js";
import {weibullYear} from "../../core/wind/weibull.js";
import {figure} from "../../components/charts/figure.js";
import {headline, notesBox, sentence, type Stat} from "../../components/results/headline.js";
import type {ScenarioLinks} from "../../components/frame/scenario-links.js";
import type {Store} from "../../components/state/store.js";
import {cumulativeChart, meanWindChart, methodColour, recordChart, speedChart, type WindView} from "./charts.js";
import {fileBox, type Loaded} from "./file-box.js";

interface Host {
  readonly store: Store;
  readonly links: ScenarioLinks;
  readonly subject: Subject;
  readonly lead: HTMLElement;
  readonly results: HTMLElement;
}

function outcomeOf(values: Values, file?: Loaded): Outcome | Simulation | undefined {
  const site = {...defaultsOf(SITE_INPUTS), ...values} as Site;
  if (values.climate === "weibull") return weibullYear(values.wind as number, values.weibull as number, site);
  return values.climate === "file" && file ? simulate(file.prepared, file.height, site) : undefined;
}

function statsOf({outcome, baseline, methods}: WindView, span: string): Stat[] {
  const dust = methods.map((name): Stat => ({
    name,
    label: `PM10, ${WIND_METHODS[name]}`,
    value: outcome.dust[name].pm10,
    baseline: baseline?.dust[name].pm10,
    unit: "t",
    colour: methodColour(name),
    detail: span,
  }));
  const rate = `a fresh pile erodes ${formatQuantity(outcome.maxErosionRate, "g/s")}`;
  return methods.includes("pile")
    ? [...dust, {name: "designWind", label: "5 % design wind", value: outcome.designWind, unit: "m/s", detail: rate}]
    : [
        ...dust,
        {
          name: "atMeanWind",
          label: "At the mean wind",
          value: outcome.dust.handling.atMeanWind,
          unit: "t",
          detail: span,
        },
      ];
}

/** Fills a page's results from a Weibull climate or a weather file, and keeps them up to date. */
export function showRealWind({store, links, subject, lead, results}: Host) {
  const methods: WindMethod[] = subject === "pile" ? ["pile", "erosion"] : ["handling"];
  const [stats, words, notes] = [headline(), sentence(), notesBox()];
  const record = figure(recordChart);
  const cumulative = methods.map((method) =>
    figure((view: WindView<Simulation>) => cumulativeChart(view, method), {half: methods.length > 1}),
  );
  const general = [figure(speedChart), figure(meanWindChart)];
  let file: Loaded | undefined;
  const box = fileBox((loaded) => {
    record.update((file = loaded));
    update();
  });
  const ofFile = [...cumulative, record].map(({element}) => element);
  const ofAny = [words.element, notes.element, ...general.map(({element}) => element)];
  lead.append(stats.element);
  results.append(...ofAny.slice(0, 2), box.element, ...ofFile, ...ofAny.slice(2));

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
    const view = {outcome, methods, wind, baseline: baseline && outcomeOf(baseline, file)};
    stats.update(
      statsOf(view, simulation ? "over the record" : subject === "pile" ? "in twelve months" : "over the climate"),
    );
    const {pile, erosion} = outcome.dust;
    const apart =
      subject === "pile" && pile.pm10 && erosion.pm10
        ? ` The Russian total is ${formatRatio(pile.pm10, erosion.pm10)} AP-42's, in which a surface runs out of fines.`
        : "";
    words.update(describeDust(subject, outcome) + apart);
    notes.update([...new Set(methods.flatMap((method) => outcome.notes[method]))]);
    for (const each of general) each.update(view);
    if (simulation) for (const each of cumulative) each.update({...view, outcome: simulation});
    const equivalent = Number(outcome.equivalentWind[subject].toPrecision(4));
    const year = simulation ? " for 360 days, which extrapolates the record" : " for a year";
    const caveat = `Both take a steady ${formatExact(equivalent, "m/s")}${subject === "pile" ? year : ""}. That wind gives the same dust by the ${WIND_METHODS[subject]}.`;
    // The file lives in this tab alone, so leaving the page would lose it.
    for (const link of links.element.querySelectorAll("a")) link.target = simulation ? "_blank" : "";
    links.update(subject === "pile" ? pileYear : drop, {...values, reading: "corrected", wind: equivalent}, caveat);
  }

  store.subscribe(update);
  return {read: box.read};
}
