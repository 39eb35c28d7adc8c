import {findingRows} from "../../core/analysis/finding-tables.js";
import type {Findings} from "../../core/analysis/findings.js";
import {writeStudy} from "../../core/analysis/study.js";
import {citableOf, type Citable} from "../../core/model/methods-text.js";
import {evaluate} from "../../core/model/model.js";
import {formatExact, formatInterval, formatNumber, formatQuantity} from "../../core/model/format.js";
import {button, html, saveCsv, setText} from "../../components/dom.js";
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

function statsOf(findings: Findings): Stat[] {
  const {label, unit, colour} = subjectOf(findings);
  const {median, mean, interval, standardDeviation, threshold, exceedance} = findings.monteCarlo;
  return [
    {
      name: "median",
      label: `${label}, median`,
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
  const [stats, words, notes] = [headline(), sentence(), notesBox()];
  const [sobol, histogram, ...rest] = [
    figure(sobolChart),
    figure(histogramChart),
    figure(tornadoChart),
    figure(sweepChart, {half: true}),
    figure(gridChart, {half: true}),
    figure(elasticityChart),
  ];
  const [approach, command] = [html`<p class="approach"></p>`, html`<code></code>`];
  const progress = html<HTMLProgressElement>`<progress max="1" value="0" aria-label="Progress of the calculation"></progress>`;
  const failure = html`<p class="problem" role="alert" hidden></p>`;
  const weather = studyWeather(session, () => weather.wanted() && update());
  let latest: Findings | undefined;

  const saveResults = () =>
    latest && saveCsv("coalscope-sensitivity.csv", [...findingRows(latest), ["link", "", session.link, "", "", ""]]);
  const results = html`<div class="results">
    ${words.element}${notes.element}${sobol.element}${histogram.element}${approach}${rest.map(({element}) => element)}
    <section class="section">
      <h2>Reproduce it</h2>
      <p class="buttons">${button("Download results (CSV)", saveResults)}${button("Download samples (CSV)", () => runner.saveSamples(session.study, weather.follow()))}</p>
      <p class="aside">This page's link gives the same numbers, and so does ${command}</p>
    </section>
  </div>`;

  const runner = studyRunner((reply) => {
    if ("progress" in reply) return void (progress.value = reply.progress);
    page.ariaBusy = "false";
    latest = "findings" in reply ? reply.findings : undefined;
    setText(failure, "error" in reply ? reply.error : "");
    failure.hidden = latest !== undefined;
    results.hidden = stats.element.hidden = !latest;
    if (!latest) return;
    stats.update(statsOf(latest));
    words.update(latest.reading);
    notes.update(latest.notes);
    setText(approach, approachText(latest));
    for (const each of [sobol, histogram, ...rest]) each.update(latest);
  });

  const page = workbench({
    top: refusedLink(session.linkProblems),
    controls: studyForm(session, () => latest && citableStudy(latest, weather.method(latest))),
    headline: [stats.element, progress],
    results: [weather.element, failure, results],
  });
  page.classList.add("sensitivity");
  function update(): void {
    const [file, {study}] = [weather.follow(), session];
    const waiting = weather.wanted() && !file;
    results.toggleAttribute("data-private", weather.wanted());
    page.ariaBusy = String(!waiting);
    progress.value = 0;
    setText(command, commandLine("sensitivity", study.model.id, Object.entries(writeStudy(study))));
    if (!waiting) return runner.analyse(study, file);
    runner.abandon();
    latest = undefined;
    results.hidden = stats.element.hidden = failure.hidden = true;
  }
  session.subscribe(update);
  return page;
}
