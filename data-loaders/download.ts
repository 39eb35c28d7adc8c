import {mkdir, readFile, rename, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {setTimeout as wait} from "node:timers/promises";
import {EnvHttpProxyAgent, fetch} from "undici";
import pRetry, {AbortError} from "p-retry";
import {ORIGINS, sha256, type Origin} from "./origins.js";

export interface DownloadOptions {
  /** Replace a production file that differs from the published one. */
  readonly force?: boolean;
  /** Takes a line about each file's outcome and each retry. */
  readonly log: (line: string) => void;
  readonly progress?: (origin: Origin, received: number) => void;
  /** In ms: the wait before the first retry, and the silence after which an attempt is given up. */
  readonly pause?: number;
  readonly patience?: number;
}

const RETRIES = 3;

/** A server that asks for a longer wait than this, in s, is left for another day. */
const LONGEST_WAIT = 120;

/** A passing refusal, with the wait in s that its Retry-After asks for. */
class Busy extends Error {
  constructor(
    message: string,
    readonly seconds: number,
  ) {
    super(message);
  }
}

function refusal(status: number, retryAfter: string | null): Error {
  const message = `the server answered ${status}`;
  if (status < 500 && status !== 408 && status !== 429) return new AbortError(message);
  const asked = /^\d+$/.test(retryAfter ?? "")
    ? Number(retryAfter)
    : (Date.parse(retryAfter ?? "") - Date.now()) / 1000;
  const seconds = Math.max(0, Math.ceil(asked) || 0);
  return seconds > LONGEST_WAIT
    ? new AbortError(`${message}, and asks to wait ${seconds} s`)
    : new Busy(message, seconds);
}

/** Node's own fetch ignores HTTPS_PROXY, HTTP_PROXY and NO_PROXY. */
function proxyAgent(): EnvHttpProxyAgent | undefined {
  const named = (name: string) => {
    const value = process.env[name.toLowerCase()] || process.env[name] || "";
    return value && !value.includes("://") ? `http://${value}` : value;
  };
  const httpsProxy = named("HTTPS_PROXY");
  const httpProxy = named("HTTP_PROXY");
  return httpsProxy || httpProxy ? new EnvHttpProxyAgent({httpsProxy, httpProxy}) : undefined;
}

function reasonOf(error: unknown): string {
  const {message, cause} = error as Error;
  return cause instanceof Error && cause.message ? reasonOf(cause) : message;
}

async function fetchChecked(origin: Origin, {progress, patience = 30_000}: DownloadOptions): Promise<Uint8Array> {
  const dispatcher = proxyAgent();
  const stop = new AbortController();
  const watchdog = setTimeout(() => stop.abort(new Error("the server stopped answering")), patience);
  try {
    const {ok, status, headers, body} = await fetch(origin.url, {signal: stop.signal, dispatcher});
    if (!ok || !body) throw refusal(status, headers.get("retry-after"));
    const pieces: Uint8Array[] = [];
    let received = 0;
    for await (const piece of body as unknown as AsyncIterable<Uint8Array>) {
      watchdog.refresh();
      received += piece.length;
      if (received > origin.bytes)
        throw new Error("it is longer than the published file, so its SHA-256 checksum differs");
      pieces.push(piece);
      progress?.(origin, received);
    }
    const bytes = Buffer.concat(pieces);
    if (sha256(bytes) !== origin.sha256)
      throw new Error("its SHA-256 checksum differs from that of the published file");
    return bytes;
  } catch (error) {
    // A plain error, as p-retry gives up at once on the TypeError of a dropped connection.
    throw error instanceof AbortError || error instanceof Busy ? error : new Error(reasonOf(error), {cause: error});
  } finally {
    clearTimeout(watchdog);
    stop.abort();
    await dispatcher?.destroy();
  }
}

/** Writes beside the file and renames, so that the name never stands for half a file. */
async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  try {
    await writeFile(partial, bytes);
    await rename(partial, path);
  } finally {
    await rm(partial, {force: true});
  }
}

async function downloadOne(origin: Origin, folder: string, options: DownloadOptions): Promise<string> {
  const path = join(folder, origin.file);
  const present = await readFile(path).catch(() => undefined);
  if (present && sha256(present) === origin.sha256) return "already here, SHA-256 checked";
  const own = present && origin.file === ORIGINS.production.file;
  if (own && !options.force) return "kept, as it differs from the published file and may be yours; --force replaces it";
  const bytes = await pRetry(() => fetchChecked(origin, options), {
    retries: RETRIES,
    minTimeout: options.pause ?? 1000,
    onFailedAttempt: async (error) => {
      if (!error.retriesLeft) return;
      const seconds = error instanceof Busy ? error.seconds : 0;
      options.log(`${origin.file}: ${error.message}; trying again${seconds ? ` in ${seconds} s` : ""}`);
      await wait(seconds * 1000);
    },
  });
  if (present) await replaceFile(`${path}.old`, present);
  await replaceFile(path, bytes);
  return `downloaded, SHA-256 checked${present ? `; the earlier file is now ${origin.file}.old` : ""}`;
}

/** Fills a folder with the files, and stops at the first that fails. Running it again resumes there. */
export async function download(origins: readonly Origin[], folder: string, options: DownloadOptions): Promise<void> {
  await mkdir(folder, {recursive: true});
  for (const [i, origin] of origins.entries()) {
    const outcome = await downloadOne(origin, folder, options).catch((cause: unknown) => {
      const advice = `Run the command again, or save ${origin.url} as ${join(folder, origin.file)}.`;
      throw new Error(`Could not download ${origin.file}: ${(cause as Error).message}. ${advice}`, {cause});
    });
    options.log(`[${i + 1}/${origins.length}] ${origin.file}: ${outcome}`);
  }
}
