// Runs studies off the page's thread. It pauses between chunks to look for a newer request, which ends the older one.
import {sampleRows} from "../../core/analysis/finding-tables.js";
import {analyse, type Findings} from "../../core/analysis/findings.js";
import {readStudy} from "../../core/analysis/study.js";
import {studyModel} from "../../core/wind/record-models.js";
import {onWeather} from "../../core/wind/study.js";
import type {Weather} from "../../core/wind/simulation.js";
import {csvChunks} from "../../io/csv.js";

export interface Request {
  readonly id: number;
  readonly model: string;
  readonly study: Record<string, string>;
  readonly weather?: Weather;
  readonly want: "findings" | "samples";
}

export type Reply = {readonly id: number} & (
  {progress: number} | {findings: Findings} | {samples: Blob} | {error: string}
);

/** How long to work before looking at the message queue, in ms. */
const SLICE = 30;

/** A study starts after this pause, in ms, so that a moving slider does not start one at every step. */
const PAUSE = 80;

const sleep = (ms?: number) => new Promise((resume) => setTimeout(resume, ms));
const reply = (message: Reply) => postMessage(message);
let newest = 0;

async function answer({id, model, study: raw, weather, want}: Request): Promise<void> {
  if (want === "findings") {
    newest = id;
    await sleep(PAUSE);
    if (newest !== id) return;
  }
  const asked = readStudy(studyModel(model), raw).study;
  const study = weather ? onWeather(asked, weather) : asked;
  if (want === "samples")
    return reply({id, samples: new Blob(["\ufeff", ...csvChunks(sampleRows(study))], {type: "text/csv"})});
  const task = analyse(study);
  let progress = 0;
  let until = 0;
  for (;;) {
    if (performance.now() > until) {
      reply({id, progress});
      await sleep();
      if (newest !== id) return;
      until = performance.now() + SLICE;
    }
    const step = task.next();
    if (step.done) return reply({id, findings: step.value});
    progress = step.value;
  }
}

onmessage = ({data}: MessageEvent<Request>) =>
  answer(data).catch((error: unknown) => reply({id: data.id, error: (error as Error).message}));
