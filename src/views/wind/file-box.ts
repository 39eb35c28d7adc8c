import {readingsIn, summaryOf} from "../../core/wind/record.js";
import {prepareReadings, type Prepared} from "../../core/wind/simulation.js";
import {describeFile} from "../../io/wind/description.js";
import type {Answers} from "../../io/wind/layout.js";
import {WIND_LIMITS} from "../../io/wind/limits.js";
import {html} from "../../components/dom.js";
import {fileButton, questionBox} from "../../components/inputs/file-input.js";
import type {Reply} from "./worker.js";

export interface Loaded {
  readonly name: string;
  readonly height: number | null;
  readonly prepared: Prepared;
}

/** Takes a weather file, asks what it leaves open, and says what was read. A bad file leaves the last good one in use. */
export function fileBox(onLoad: (loaded: Loaded) => void) {
  const status = html`<div role="status"></div>`;
  const about = html`<div><p class="aside">
    From rp5.ru, NOAA ISD-Lite, TMY3, EPW, Open-Meteo or Meteostat, or any table of time and speed (CSV, TSV or xlsx), up
    to ${WIND_LIMITS.bytes / 1e6} MB unzipped. It never leaves your browser, so a link to this page does not carry it.
  </p></div>`;
  let worker: Worker | undefined;

  function show(file: File, answers: Answers, reply: Reply): void {
    worker?.terminate();
    element.ariaBusy = "false";
    if ("error" in reply) return status.replaceChildren(html`<p class="problem" role="alert">${reply.error}</p>`);
    if ("question" in reply) {
      const {question} = reply;
      return status.replaceChildren(
        questionBox(question, (answer) => read(file, {...answers, [question.name]: answer})),
      );
    }
    const {record, remarks} = reply.read;
    const readings = readingsIn(record);
    const lines = [["File", file.name], ...describeFile(reply.read, summaryOf(readings, record.height))];
    status.replaceChildren();
    about.replaceChildren(
      html`<dl>${lines.map(([heading, words]) => html`<div><dt>${heading}</dt><dd>${words}</dd></div>`)}</dl>`,
      html`<p class="aside">${remarks.join(" ")}</p>`,
    );
    onLoad({name: file.name, height: record.height, prepared: prepareReadings(readings)});
  }

  function read(file: File, answers: Answers = {}): void {
    worker?.terminate();
    worker = new Worker(import.meta.resolve("./worker.js"), {type: "module"});
    worker.onmessage = ({data}: MessageEvent<Reply>) => show(file, answers, data);
    worker.onerror = () =>
      show(file, answers, {error: "The reader could not be started. Reload the page to try again."});
    worker.postMessage({file, answers});
    element.ariaBusy = "true";
    status.replaceChildren(`Reading ${file.name}…`);
  }

  const element: HTMLElement = html`<section class="file-box">
    <p>${fileButton("Choose a weather file", read)} or drop one on this page.</p>${status}${about}
  </section>`;
  return {element, read};
}
