/** Searches the whole pearl on several cores, with a thread of helper.ts on each. */

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import type { CheckReport } from "../../../laws/kit/checks/report.ts";
import type { Options } from "../../../laws/kit/checks/search.ts";
import { note, progress } from "../../terminal/streams.ts";

/** What a thread sends for each law. `total` is the number of laws in the pearl. */
export interface Searched {
  readonly id: string;
  readonly checks: readonly CheckReport[];
  readonly total: number;
}

/** The reports of each law's checks, by its id. A law is missing if its thread failed. */
export type Found = Map<string, readonly CheckReport[]>;

export async function searchInThreads(options: Options): Promise<Found> {
  const isBuilt = !import.meta.url.endsWith(".ts");
  const script = isBuilt ? new URL("helper.js", import.meta.url) : await bundledHelper();
  const settings = {
    ...(!isBuilt && { eval: true, execArgv: [] }),
    // `taken` counts the laws that the threads have taken between them.
    workerData: { taken: new Int32Array(new SharedArrayBuffer(4)), options },
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  };
  const found: Found = new Map();
  async function runThread(): Promise<void> {
    const thread = new Worker(script, settings).on("message", ({ id, checks, total }: Searched) => {
      found.set(id, checks);
      progress(`[${found.size}/${total}] ${id}`);
    });
    await once(thread, "exit").catch((error: Error) =>
      note(`a thread failed, so the others do its share: ${error.message}`),
    );
  }
  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, runThread));
  return found;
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
