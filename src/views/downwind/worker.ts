// Works out the map off the page's thread. A newer request ends the one in hand.
import type {Field} from "../../core/air/map.js";
import {fieldOf, type FieldRequest} from "../../core/downwind/field.js";
import type {WindRecord} from "../../core/wind/record.js";

export interface Request {
  readonly key: string;
  readonly request: FieldRequest;
  /** Sent only when the file changes, because it can be large. */
  readonly record?: WindRecord;
}

export type Reply = {readonly key: string} & ({readonly progress: number} | {readonly field: Field});

let wanted = "";
let lastRecord: WindRecord | undefined;

const letMessagesIn = () => new Promise((resolve) => setTimeout(resolve));

const reply = (message: Reply) => postMessage(message);

async function work({key, request}: Request): Promise<void> {
  await letMessagesIn();
  if (wanted !== key) return;
  const task = fieldOf(request, request.weather.file ? lastRecord : undefined);
  while (wanted === key) {
    const step = task.next();
    if (step.done) return reply({key, field: step.value});
    reply({key, progress: step.value});
    await letMessagesIn();
  }
}

onmessage = ({data}: MessageEvent<Request>) => {
  wanted = data.key;
  lastRecord = data.record ?? lastRecord;
  work(data).catch(reportError);
};
