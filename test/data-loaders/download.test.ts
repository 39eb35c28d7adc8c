import {createHash} from "node:crypto";
import {once} from "node:events";
import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {createServer} from "node:http";
import {connect} from "node:net";
import {join} from "node:path";
import {expect, onTestFinished, test, vi} from "vitest";
import {download} from "../../data-loaders/download.js";
import {scratchFolder} from "../fixtures/statistics.js";

const BODY = "country code,year\n".repeat(100);
const FILE = "eia-production.csv";

const whole = (response) => response.end(BODY);
const wrong = (response) => response.end(BODY.toUpperCase());
const status = (code) => (response) => response.writeHead(code).end();
const silent = () => {};
const dropped = (response) =>
  response.writeHead(200, {"content-length": BODY.length}).write(BODY.slice(0, 99), () => response.destroy());

/** A loopback server that gives these answers in turn, then the last for ever. */
async function setUp(...answers) {
  const seen = {requests: 0, log: [], received: 0};
  const server = createServer((_, response) => (answers[seen.requests++] ?? answers.at(-1))(response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const sha256 = createHash("sha256").update(BODY).digest("hex");
  const origin = {file: FILE, bytes: BODY.length, sha256, url: `http://127.0.0.1:${server.address().port}/`};
  const folder = scratchFolder();
  const options = {pause: 1, log: (line) => seen.log.push(line), progress: (_, n) => (seen.received = n)};
  const run = (more = {}) => download([origin], folder, {...options, ...more});
  return {seen, origin, folder, run, read: (name = FILE) => readFileSync(join(folder, name), "utf8")};
}

test("retries a server error, a dropped connection and a wrong checksum, then fetches nothing twice", async () => {
  const {seen, folder, run, read} = await setUp(status(503), dropped, wrong, whole);
  await run();
  await run();
  expect([read(), readdirSync(folder)]).toEqual([BODY, [FILE]]);
  expect(seen).toMatchObject({requests: 4, received: BODY.length});
  expect(seen.log.filter((line) => line.includes("trying again"))).toHaveLength(3);
});

test.each([
  ["a wrong checksum", wrong, /SHA-256 checksum differs/, 4],
  ["a dropped connection", dropped, /Could not download eia-production.csv/, 4],
  ["a missing file", status(404), /answered 404/, 1],
])("%s leaves nothing behind", async (_, answer, message, requests) => {
  const {seen, folder, run} = await setUp(answer);
  await expect(run()).rejects.toThrow(message);
  expect([readdirSync(folder), seen.requests]).toEqual([[], requests]);
});

test("waits as long as a server asks, unless that is too long", async () => {
  const busy = (seconds) => (response) => response.writeHead(429, {"Retry-After": seconds}).end();
  const short = await setUp(busy("1"), whole);
  await short.run();
  expect(short.seen.log[0]).toContain("trying again in 1 s");
  const long = await setUp(busy(new Date(Date.now() + 3_600_000).toUTCString()));
  await expect(long.run()).rejects.toThrow(/asks to wait 3\d{3} s/);
  expect(long.seen.requests).toBe(1);
});

test("goes through the proxy that the environment names", async () => {
  const {origin, run, read} = await setUp(whole);
  const {host, port} = new URL(origin.url);
  const tunnels = [];
  const proxy = createServer().on("connect", (request, socket) => {
    tunnels.push(request.url);
    const onward = connect(Number(port), "127.0.0.1", () =>
      socket.write("HTTP/1.1 200 OK\r\n\r\n", () => socket.pipe(onward).pipe(socket)),
    );
    for (const end of [socket, onward]) end.on("error", () => {});
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  for (const name of ["NO_PROXY", "no_proxy"]) vi.stubEnv(name, "");

  // The test's server speaks no TLS, so this attempt only shows where it goes.
  vi.stubEnv("HTTPS_PROXY", `127.0.0.1:${proxy.address().port}`);
  origin.url = `https://${host}/`;
  await expect(run()).rejects.toThrow(/Could not download/);
  expect(tunnels.splice(0)).toContain(host);

  vi.stubEnv("HTTP_PROXY", `http://127.0.0.1:${proxy.address().port}`);
  origin.url = `http://${host}/`;
  await run();
  expect([tunnels, read()]).toEqual([[host], BODY]);
});

test("gives up on a silent server", async () => {
  await expect((await setUp(silent)).run({patience: 50})).rejects.toThrow(/stopped answering/);
});

test("keeps a user's production file unless forced, and then keeps a copy", async () => {
  const {seen, folder, run, read} = await setUp(whole);
  writeFileSync(join(folder, FILE), "mine");
  await run();
  expect([read(), seen.requests]).toEqual(["mine", 0]);
  expect(seen.log[0]).toContain("--force");
  await run({force: true});
  expect([read(), read(`${FILE}.old`)]).toEqual([BODY, "mine"]);
});
