import {readingsIn, summaryOf} from "../../core/wind/record.js";
import {prepareReadings, type Prepared} from "../../core/wind/simulation.js";
import {parseOverride, type Mapping, type Override} from "../../io/table/mapping.js";
import {describeFile} from "../../io/wind/description.js";
import {WIND_LIMITS} from "../../io/wind/limits.js";
import {givesMean, WIND_ROLES, type Answers} from "../../io/wind/roles.js";
import {html} from "../../components/dom.js";
import {fileButton, questionBox} from "../../components/inputs/file-input.js";
import {mappingTable} from "../../components/inputs/mapping-table.js";
import type {Reply} from "./worker.js";

export interface Loaded {
  readonly name: string;
  readonly height: number | null;
  readonly prepared: Prepared;
}

const withChanges = (answers: Answers, ...changes: Override[]) => ({
  ...answers,
  map: [...(answers.map ?? []), ...changes],
});

/** An answer about columns becomes a change to the mapping, so that a later change can undo it. */
function withAnswer(answers: Answers, name: string, answer: string, mapping?: Mapping): Answers {
  if (name === "skip-bad") return {...answers, skipBad: true};
  if (name === "map") return withChanges(answers, parseOverride(answer, WIND_ROLES));
  if (name === "column") return withChanges(answers, {column: answer, role: "speed"});
  if (name !== "unit") return {...answers, [name]: answer};
  const open = mapping!.columns.flatMap(({role, unit}, i) =>
    givesMean(role) && !unit ? {column: String(i + 1), role, unit: answer} : [],
  );
  return withChanges(answers, ...open);
}

/** Takes a weather file, asks what it leaves open, and says what was read. A bad file leaves the last good one in use. */
export function fileBox(onLoad: (loaded: Loaded) => void) {
  const status = html`<div role="status"></div>`;
  const about = html`<div><p class="aside">
    From rp5.ru, NOAA, Open-Meteo, a national weather service or your own mast: any table of time and speed, as text or a
    workbook, up to ${WIND_LIMITS.bytes / 1e6} MB unzipped. It never leaves your browser, so a link to this page does not carry it.
  </p></div>`;
  let worker: Worker | undefined;
  let shown: {file: File; answers: Answers} | undefined;
  let inUse = "";
  const table = mappingTable((change) => {
    shown = {file: shown!.file, answers: withChanges(shown!.answers, change)};
    read(shown.file, shown.answers);
  });
  const title = html`<summary></summary>`;
  const columns = html<HTMLDetailsElement>`<details open hidden>${title}${table.element}</details>`;

  function show(file: File, answers: Answers, reply: Reply): void {
    worker?.terminate();
    element.ariaBusy = "false";
    columns.hidden = !reply.mapping;
    if (reply.mapping) {
      shown = {file, answers};
      title.textContent = `Columns of ${file.name}: change any that is wrong`;
      columns.open ||= !("read" in reply);
      table.show(reply.mapping, WIND_ROLES);
    }
    const stale = inUse && html`<p class="aside">The results are still those of ${inUse}, as last read.</p>`;
    if ("error" in reply)
      return status.replaceChildren(html`<p class="problem" role="alert">${reply.error}</p>`, stale);
    if ("question" in reply) {
      const {question} = reply;
      return status.replaceChildren(
        questionBox(question, (answer) => read(file, withAnswer(answers, question.name, answer, reply.mapping))),
        stale,
      );
    }
    const {record, remarks} = reply.read;
    const readings = readingsIn(record);
    const lines = [["File", file.name], ...describeFile(reply.read, summaryOf(readings, record.height))];
    inUse = file.name;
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
    <p>${fileButton("Choose a weather file", read)} or drop one on this page.</p>${status}${about}${columns}
  </section>`;
  return {element, read};
}
