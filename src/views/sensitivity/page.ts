import {findingRows} from "../../core/analysis/finding-tables.js";
import type {Findings} from "../../core/analysis/findings.js";
import {writeStudy} from "../../core/analysis/study.js";
import {citableOf, type Citable} from "../../core/model/methods-text.js";
import {evaluate} from "../../core/model/model.js";
import {formatExact, formatInterval, formatNumber, formatQuantity} from "../../core/model/format.js";
import {button, html, saveCsv, setText} from "../../components/dom.js";
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {headline, notesBox, sentence, type Stat} from "../../components/results/headline.js";
import {workbench} from "../../components/frame/layout.js";
import {commandLine} from "../../components/state/link.js";
import {refusedLink} from "../../components/frame/toolbar.js";
import {studyForm} from "./form.js";
import {histogramChart} from "./histogram.js";
import {elasticityChart, sobolChart, tornadoChart} from "./ranking-charts.js";
import {studyRunner} from "./runner.js";
import {Session} from "./session.js";
import {gridChart, sweepChart} from "./sweep-charts.js";
import {subjectOf} from "./view.js";
import {studyWeather} from "./weather.js";

type Shown = Findings & {readonly provisional: boolean};

/** A chart says itself that it is provisional, since it may be embedded or printed alone. */
function studyFigure(chartOf: (findings: Findings) => Chart, options?: {half: boolean}) {
  return figure((shown: Shown) => {
    const chart = chartOf(shown);
    return shown.provisional ? {...chart, title: `${chart.title} (provisional)`} : chart;
  }, options);
}

function statsOf(findings: Shown): Stat[] {
  const {label, unit, colour} = subjectOf(findings);
  const {median, mean, interval, standardDeviation, threshold, exceedance} = findings.monteCarlo;
  return [
    {
      name: "median",
      label: `${label}, ${findings.provisional ? "provisional " : ""}median`,
      value: median,
      unit,
      colour,
      interval,
      intervalName: findings.intervalName,
    },
    {name: "mean", label: "Mean", value: mean, unit, detail: `SD ${formatQuantity(standardDeviation, unit, 2)}`},
    threshold === null
      ? {name: "central", label: "At the medians", value: findings.central, unit, detail: "with nothing varying"}
      : {
          name: "exceedance",
          label: "Chance of more",
          value: exceedance! * 100,
          unit: "%",
          detail: `than ${formatQuantity(threshold, unit)}`,
        },
  ];
}

function approachText({approach1: {interval, percent, applies, reasons}, monteCarlo, unit}: Findings): string {
  const width = percent === null ? "" : ` (±${formatNumber(percent, 2)} %)`;
  const verdict = applies ? "It applies here." : `It does not apply here. ${reasons.join(" ")}`;
  return `IPCC Approach 1 error propagation gives ${formatInterval(interval, unit, monteCarlo.median)}${width}, against ${formatInterval(monteCarlo.interval, unit, monteCarlo.median)} from Monte Carlo. ${verdict}`;
}

function citableStudy(findings: Findings, ofRecord?: Omit<Citable, "notes">): Citable {
  const {model, label, unit} = subjectOf(findings);
  const {monteCarlo, variables, seed, intervalName, reading, notes} = findings;
  const {method, sources} = ofRecord ?? citableOf(model, evaluate(model, findings.inputs));
  const varied = Object.entries(variables).map(([name, {distribution}]) => `${name}, ${distribution}`);
  const study = [
    `We then varied ${varied.join("; ")}, over ${formatExact(monteCarlo.draws)} draws of a scrambled Sobol sequence with seed ${seed}.`,
    `${label} had a median of ${formatQuantity(monteCarlo.median, unit)} (${intervalName}: ${formatInterval(monteCarlo.interval, unit, monteCarlo.median)}).`,
    reading,
  ];
  return {method: [...method, ...study], notes, sources};
}

export function sensitivityPage(): HTMLElement {
  const session = new Session();
  const stats = headline();
  const words = sentence();
  const notes = notesBox();
  const [sobol, histogram, ...rest] = [
    studyFigure(sobolChart),
    studyFigure(histogramChart),
    studyFigure(tornadoChart),
    studyFigure(sweepChart, {half: true}),
    studyFigure(gridChart, {half: true}),
    studyFigure(elasticityChart),
  ];
  const approach = html`<p class="approach"></p>`;
  const command = html`<code></code>`;
  const progress = html<HTMLProgressElement>`<progress max="1" value="0" aria-label="Progress of the calculation"></progress>`;
  const failure = html`<p class="problem" role="alert" hidden></p>`;
  const weather = studyWeather(session, () => weather.wanted() && update());
  /** The final findings of the study on the form. Nothing else is cited or exported. */
  let latest: Findings | undefined;

  const saveResults = () =>
    latest && saveCsv("coalscope-sensitivity.csv", [...findingRows(latest), ["link", "", session.link, "", "", ""]]);
  const saves = [
    button("Download results (CSV)", saveResults),
    button("Download samples (CSV)", () => runner.saveSamples(session.study, weather.follow())),
  ];
  const settle = (findings?: Findings) => {
    latest = findings;
    for (const save of saves) save.toggleAttribute("disabled", !findings);
  };
  const results = html`<div class="results">
    ${words.element}${notes.element}${sobol.element}${histogram.element}${approach}${rest.map(({element}) => element)}
    <section class="section">
      <h2>Reproduce it</h2>
      <p class="buttons">${saves}</p>
      <p class="aside">This page's link gives the same numbers, and so does ${command}</p>
    </section>
  </div>`;

  const runner = studyRunner((reply) => {
    if ("progress" in reply) return void (progress.value = reply.progress);
    const findings = "findings" in reply ? reply.findings : undefined;
    const provisional = "provisional" in reply;
    page.ariaBusy = String(provisional);
    page.classList.toggle("provisional", provisional);
    settle(provisional ? undefined : findings);
    setText(failure, "error" in reply ? reply.error : "");
    failure.hidden = findings !== undefined;
    results.hidden = stats.element.hidden = !findings;
    if (!findings) return;
    const shown = {...findings, provisional};
    stats.update(statsOf(shown));
    words.update(
      `${provisional ? "Provisional: sampling goes on, and these figures may change. " : ""}${shown.reading}`,
    );
    notes.update(shown.notes);
    setText(approach, approachText(shown));
    for (const each of [sobol, histogram, ...rest]) each.update(shown);
  });

  const page = workbench({
    top: refusedLink(session.linkProblems),
    controls: studyForm(session, () => latest && citableStudy(latest, weather.method(latest))),
    headline: [stats.element, progress],
    results: [weather.element, failure, results],
  });
  page.classList.add("sensitivity");
  function update(): void {
    const file = weather.follow();
    const {study} = session;
    const waiting = weather.wanted() && !file;
    results.toggleAttribute("data-private", weather.wanted());
    page.ariaBusy = String(!waiting);
    page.classList.remove("provisional");
    settle();
    progress.value = 0;
    setText(command, commandLine("sensitivity", study.model.id, Object.entries(writeStudy(study))));
    if (!waiting) return runner.analyse(study, file);
    runner.abandon();
    results.hidden = stats.element.hidden = failure.hidden = true;
  }
  session.subscribe(update);
  return page;
}
