import {startWorker} from "../../components/worker.js";
import type {Findings} from "../../core/analysis/findings.js";
import {writeStudy, type Study} from "../../core/analysis/study.js";
import type {Weather} from "../../core/wind/simulation.js";
import {download, html} from "../../components/dom.js";
import type {Reply, Request} from "./worker.js";

type Outcome = {findings: Findings} | {error: string};

/** Sends studies to the worker, and passes on only what concerns the newest. */
export class Runner {
  readonly progress = html<HTMLProgressElement>`<progress max="1" value="0" aria-label="Progress of the calculation"></progress>`;
  private readonly worker = startWorker(import.meta.resolve("./worker.js"));
  private count = 0;
  private newest?: {id: number; finish: (outcome: Outcome) => void};
  private failure?: Outcome;

  constructor() {
    this.worker.onmessage = ({data}: MessageEvent<Reply>) => this.receive(data);
    this.worker.onerror = () => {
      this.failure = {error: "The calculation could not be started. Reload the page to try again."};
      this.newest?.finish(this.failure);
    };
  }

  analyse(study: Study, weather: Weather | undefined, finish: (outcome: Outcome) => void): void {
    if (this.failure) return finish(this.failure);
    this.progress.value = 0;
    this.newest = {id: this.send(study, "findings", weather), finish};
  }

  abandon(): void {
    this.newest = undefined;
  }

  saveSamples(study: Study, weather?: Weather): void {
    this.send(study, "samples", weather);
  }

  private send(study: Study, want: Request["want"], file?: Weather): number {
    this.count += 1;
    const weather = file && {prepared: file.prepared, height: file.height};
    const request: Request = {id: this.count, model: study.model.id, study: writeStudy(study), weather, want};
    this.worker.postMessage(request);
    return this.count;
  }

  private receive(reply: Reply): void {
    if ("samples" in reply) return download("coalscope-samples.csv", reply.samples);
    if (reply.id !== this.newest?.id) return;
    if ("progress" in reply) this.progress.value = reply.progress;
    else this.newest.finish(reply);
  }
}
