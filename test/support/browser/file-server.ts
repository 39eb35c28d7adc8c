import {once} from "node:events";
import {readFile} from "node:fs/promises";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {extname, join} from "node:path";

const SUB_PATH = "/tools/coalscope/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** The plainest host that the site must work on: under a sub-path, with no guessing of extensions. */
export async function serveFolder(folder: string): Promise<{url: string; close: () => void}> {
  const server = createServer((request, response) => {
    const path = new URL(request.url!, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const missing = () => response.writeHead(404).end();
    if (!path.startsWith(SUB_PATH)) return void missing();
    readFile(join(folder, decodeURI(path.slice(SUB_PATH.length)))).then((body) => {
      const type = TYPES[extname(path)] ?? "application/octet-stream";
      // A browser that may keep a script keeps its compiled code too.
      response
        .writeHead(200, {"Content-Type": type, "Cache-Control": "max-age=3600", "Access-Control-Allow-Origin": "*"})
        .end(body);
    }, missing);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`;
  return {url, close: () => server.close().closeAllConnections()};
}
