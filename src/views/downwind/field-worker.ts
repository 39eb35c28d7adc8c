import {startWorker} from "../../components/worker.js";
import type {Field} from "../../core/air/map.js";
import type {FieldRequest} from "../../core/downwind/field.js";
import type {WindRecord} from "../../core/wind/record.js";
import type {Reply, Request} from "./worker.js";

interface Listener {
  progress(share: number): void;
  done(): void;
  failed(): void;
}

/** The page's side of the worker. It asks for a map only when something besides its scale has changed. */
export class FieldWorker {
  /** The last map that was finished. It is of an earlier request while `isBusy`. */
  field?: Field;
  isBusy = false;
  private readonly worker = startWorker(import.meta.resolve("./worker.js"));
  private wanted = "";
  private sentFile?: string;

  constructor(private readonly listener: Listener) {
    this.worker.onmessage = ({data}: MessageEvent<Reply>) => this.receive(data);
    this.worker.onerror = () => listener.failed();
  }

  ask(request: FieldRequest, record?: WindRecord): void {
    const key = JSON.stringify(request);
    if (key === this.wanted) return;
    const {file = this.sentFile} = request.weather;
    const message: Request = {key, request, record: file === this.sentFile ? undefined : record};
    this.wanted = key;
    this.sentFile = file;
    this.isBusy = true;
    this.listener.progress(0);
    this.worker.postMessage(message);
  }

  private receive(reply: Reply): void {
    if (reply.key !== this.wanted) return;
    if ("progress" in reply) return this.listener.progress(reply.progress);
    this.field = reply.field;
    this.isBusy = false;
    this.listener.done();
  }
}
