import {once} from "node:events";
import {existsSync} from "node:fs";
import {join} from "node:path";
import {createServer, type RequestListener, type Server} from "node:http";
import {isIPv6, type AddressInfo} from "node:net";
import compression from "@polka/compression";
import sirv from "sirv";
import {buildSite} from "./builder.js";
import {temporaryFolder} from "./folders.js";

const USUAL_PORTS = Array.from({length: 20}, (_, i) => 3000 + i);

/** Framework puts the hash of their content in the names of these files. */
const HASHED = /^\/_(import|file|node|observablehq)\/.*\.[0-9a-f]{8}\.\w+$/;

async function listen(server: Server, host: string, wanted: number | undefined): Promise<number> {
  for (const port of wanted === undefined ? [...USUAL_PORTS, 0] : [wanted]) {
    try {
      await once(server.listen(port, host), "listening");
      return (server.address() as AddressInfo).port;
    } catch (cause) {
      const {code} = cause as NodeJS.ErrnoException;
      if (code === "EACCES") throw new Error(`Port ${port} is not open to you. Try --port 3000.`, {cause});
      if (code !== "EADDRINUSE") throw new Error(`--host ${host} is not an address of this computer.`, {cause});
    }
  }
  throw new Error(
    `Port ${wanted ?? 0} is already in use. Name another with --port, or leave it out to get a free one.`,
  );
}

/** A page's relative links hold only where a folder's address ends in a slash, and a page's does not. */
function properAddress(site: string, url: string): string {
  const [, path, , query = ""] = /^((?:\/[\w-]+)+)(\/?)(\?.*)?$/.exec(url) ?? [];
  if (!path) return url;
  const slash = existsSync(join(site, path, "index.html")) ? "/" : "";
  return path + slash + query;
}

/** Serves the files of a finished build. */
export function siteHandler(site: string): RequestListener {
  const files = sirv(site, {
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader("Cache-Control", HASHED.test(path) ? "public, max-age=31536000, immutable" : "no-cache"),
    onNoMatch: (_, response) => response.writeHead(404, {"Content-Type": "text/plain"}).end("There is no such page."),
  });
  const compress = compression({level: 6});
  return (request, response) => {
    response.setHeader("Vary", "Accept-Encoding");
    // A sandboxed iframe has no origin, so an embedded chart asks for its own scripts as a stranger would.
    response.setHeader("Access-Control-Allow-Origin", "*");
    const address = properAddress(site, request.url ?? "/");
    if (address !== request.url) response.writeHead(302, {Location: address}).end();
    // A range counts the bytes of the file itself, so it is never compressed.
    else if (request.headers.range) files(request, response);
    else compress(request, response, () => files(request, response));
  };
}

/** Builds the site, serves it until the process ends, and returns its address. */
export async function serveSite(host: string, wantedPort?: number, extraPages = {}): Promise<string> {
  // The port is claimed first, so that a taken one is reported before the wait for the build.
  const server = createServer((_, response) => {
    response.writeHead(503, {"Content-Type": "text/plain", Refresh: "2"}).end("Coalscope is being built.");
  });
  const port = await listen(server, host, wantedPort);
  const site = temporaryFolder();
  await buildSite(site, extraPages);
  server.removeAllListeners("request").on("request", siteHandler(site));
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
}
