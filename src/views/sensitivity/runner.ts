import {writeStudy, type Study} from "../../core/analysis/study.js";
import type {Weather} from "../../core/wind/simulation.js";
import {download} from "../../components/dom.js";
import type {Reply, Request} from "./worker.js";

/** Sends studies to the worker, and passes on only what concerns the newest. */
export function studyRunner(onReply: (reply: Reply) => void) {
  const worker = new Worker(import.meta.resolve("./worker.js"), {type: "module"});
  let count = 0;
  let newest = 0;
  worker.onmessage = ({data}: MessageEvent<Reply>) => {
    if ("samples" in data) download("coalscope-samples.csv", data.samples);
    else if (data.id === newest) onReply(data);
  };
  worker.onerror = () =>
    onReply({id: newest, error: "The calculation could not be started. Reload the page to try again."});
  const send = (study: Study, want: Request["want"], file?: Weather) => {
    const weather = file && {prepared: file.prepared, height: file.height};
    worker.postMessage({id: ++count, model: study.model.id, study: writeStudy(study), weather, want} satisfies Request);
    return count;
  };
  return {
    analyse: (study: Study, weather?: Weather) => void (newest = send(study, "findings", weather)),
    abandon: () => void (newest = ++count),
    saveSamples: (study: Study, weather?: Weather) => void send(study, "samples", weather),
  };
}
