#!/usr/bin/env node
/** The `lbs` command, as a process. commands.ts has the rest. */

import { note } from "../terminal/streams.ts";
import { run } from "./commands.ts";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit(); // the reader has seen enough
    if (stream === process.stdout) note(`cannot write the output: ${error.message}`);
    process.exit(2);
  });
}

await run(process.argv.slice(2));
