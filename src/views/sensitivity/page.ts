import {findingRows} from "../../core/analysis/finding-tables.js";
import type {Findings} from "../../core/analysis/findings.js";
import {writeStudy, type Study} from "../../core/analysis/study.js";
import type {Citable} from "../../core/model/methods-text.js";
import {button, html, saveCsv} from "../../components/dom.js";
import {commandLine} from "../../components/state/link.js";
import type {Work} from "./answer.js";
import {Runner} from "./runner.js";
import {StudyStore} from "./store.js";
import {needsFile, StudyWeather} from "./weather.js";

export const sensitivity = new StudyStore();
export const weather = new StudyWeather(sensitivity);

const runner = new Runner();
let latest: Work | undefined;

/** Runs a study off the page's thread, for `Generators.observe`. It reports at once, and again when it has finished. */
export function analyse(study: Study, report: (work: Work) => void): void {
  const file = weather.fileOf(study);
  const tell = (work: Work) => {
    latest = work;
    document.body.classList.toggle("studying", work.progress !== undefined);
    document.body.classList.toggle("no-findings", work.findings === undefined);
    report(work);
  };
  if (needsFile(study) && !file) {
    runner.abandon();
    tell({});
  } else {
    tell({progress: runner.progress, findings: latest?.findings});
    runner.analyse(study, file, (outcome) =>
      tell("error" in outcome ? outcome : {findings: {...outcome.findings, isPrivate: file !== undefined}}),
    );
  }
}

export async function cite(): Promise<Citable | undefined> {
  if (latest?.progress || !latest?.findings) return undefined;
  const {findings} = latest;
  const file = weather.fileOf(sensitivity.study);
  const {citableStudy} = await import("./citing.js");
  return citableStudy(findings, file);
}

export function downloads(study: Study, findings?: Findings): HTMLElement | string {
  if (!findings) return "";
  const rows = () => [...findingRows(findings), ["link", "", sensitivity.link, "", "", ""]];
  const command = commandLine("sensitivity", study.model.id, Object.entries(writeStudy(study)));
  return html`<div class="found">
    <p class="buttons">
      ${button("Download results (CSV)", () => saveCsv("coalscope-sensitivity.csv", rows()))}
      ${button("Download samples (CSV)", () => runner.saveSamples(study, weather.fileOf(study)))}
    </p>
    <p class="aside">This page’s link always gives the same numbers, and so does this command: <code>${command}</code></p>
  </div>`;
}
