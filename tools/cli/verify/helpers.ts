/** Searches the whole pearl on several cores, with a thread of helper.ts on each. */

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import type { CheckReport } from "../../../laws/kit/index.ts";
import type { Options } from "../../../laws/kit/internal.ts";
import { note, progress } from "../../terminal/streams.ts";

/** What a thread sends for each law. `total` is the number of laws that the threads share. */
export interface Searched {
  readonly id: string;
  readonly checks: readonly CheckReport[];
  readonly total: number;
}

/** The reports of each law's checks, by its id. A law is missing if its thread failed, or its code threw. */
export type Found = Map<string, readonly CheckReport[]>;

export interface Threads {
  readonly found: Promise<Found>;
  /** Gives up the searches that are not yet done. */
  stop(): void;
}

export async function startThreads(options: Options): Promise<Threads> {
  const isBuilt = !import.meta.url.endsWith(".ts");
  const script = isBuilt ? new URL("helper.js", import.meta.url) : await bundledHelper();
  const settings = {
    ...(!isBuilt && { eval: true, execArgv: [] }),
    // `taken` counts the laws that the threads have taken between them.
    workerData: { taken: new Int32Array(new SharedArrayBuffer(4)), options },
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  };
  const found: Found = new Map();
  const threads = Array.from({ length: Math.min(4, availableParallelism()) }, () =>
    new Worker(script, settings).on("message", ({ id, checks, total }: Searched) => {
      found.set(id, checks);
      progress(`[${found.size}/${total}] ${id}`);
    }),
  );
  const ends = threads.map((thread) =>
    once(thread, "exit").catch((error: Error) =>
      note(`a thread failed, so the others do its share: ${error.message}`),
    ),
  );
  return {
    found: Promise.all(ends).then(() => found),
    stop: () => threads.map((thread) => thread.terminate()),
  };
}

/** In a clone, a thread gets the sources as one script, which loads and runs faster than they do under tsx. */
async function bundledHelper(): Promise<string> {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("helper.ts", import.meta.url))],
    banner: { js: '"use strict";' },
    platform: "node",
    bundle: true,
    write: false,
    logLevel: "silent",
  });
  return outputFiles.map(({ text }) => text).join("");
}
