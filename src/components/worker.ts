/** Starts a page's worker. Pass `import.meta.resolve("./worker.js")`, which the build points at the worker's bundle. */
export function startWorker(url: string): Worker {
  if (new URL(url, location.href).origin === window.origin) return new Worker(url, {type: "module"});
  // A sandboxed iframe has no origin, so it may not start a worker from the site. It may start one that imports it.
  const loader = `import ${JSON.stringify(url)};`;
  return new Worker(`data:text/javascript,${encodeURIComponent(loader)}`, {type: "module"});
}
