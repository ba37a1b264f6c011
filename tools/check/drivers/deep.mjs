/** The same driver with a deep stack. Only a worker can be given one on every system. */

import { createReadStream, writeFileSync } from "node:fs";
import { Writable } from "node:stream";
import { isMainThread, Worker } from "node:worker_threads";

/** @param {number} fd */
const writerTo = (fd) =>
  new Writable({
    write(chunk, _, done) {
      writeFileSync(fd, chunk);
      done();
    },
  });

if (isMainThread) {
  const options = {
    argv: process.argv.slice(2),
    execArgv: [],
    resourceLimits: { stackSizeMb: 200 },
  };
  new Worker(new URL(import.meta.url), options).on("exit", (status) => {
    process.exitCode = status;
  });
} else {
  // A worker's own streams go by way of the main thread, and its input is empty.
  const stdin = Object.assign(createReadStream("", { fd: 0, autoClose: false }), { fd: 0 });
  for (const [name, value] of Object.entries({ stdin, stdout: writerTo(1), stderr: writerTo(2) }))
    Object.defineProperty(process, name, { value });
  globalThis.console = new console.Console(process.stdout, process.stderr);
  await import("./driver.mjs");
}
