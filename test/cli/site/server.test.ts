import {once} from "node:events";
import {writeFileSync} from "node:fs";
import {createServer} from "node:http";
import {join} from "node:path";
import {request} from "undici";
import {expect, onTestFinished, test} from "vitest";
import {siteHandler} from "../../../src/cli/site/server.js";
import {scratch} from "../../support/command.js";

const TEXT = "0123456789".repeat(1000);

async function get(headers: Record<string, string>) {
  const site = scratch();
  writeFileSync(join(site, "table.csv"), TEXT);
  const server = createServer(siteHandler(site)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const {port} = server.address() as {port: number};
  const response = await request(`http://127.0.0.1:${port}/table.csv`, {headers});
  return {...response, text: await response.body.text()};
}

test("a compressed file says that it depends on the request, and a sandboxed iframe may read it", async () => {
  const {headers} = await get({"accept-encoding": "gzip", origin: "null"});
  expect(headers).toMatchObject({
    "content-encoding": "gzip",
    vary: "Accept-Encoding",
    "access-control-allow-origin": "*",
  });
});

test("a range holds the file's own bytes", async () => {
  const {statusCode, headers, text} = await get({"accept-encoding": "gzip", range: "bytes=5-4004"});
  expect([statusCode, headers["content-range"], headers["content-encoding"]]).toEqual([
    206,
    "bytes 5-4004/10000",
    undefined,
  ]);
  expect(text).toBe(TEXT.slice(5, 4005));
});
