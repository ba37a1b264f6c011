/** Threads for the other cores. They take a while to load the laws, so they are started first. */

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import type { Options } from "../../../laws/kit/checks/search.ts";
import { note } from "../../terminal/streams.ts";
import type { Share } from "./share.ts";

export interface Helpers {
  /** How many laws the threads have taken between them. */
  readonly taken: Int32Array;
  /** One that fails says so and gives nothing, and its laws are searched again. */
  readonly shares: readonly Promise<Share>[];
}

export async function startHelpers(options: Options): Promise<Helpers> {
  const taken = new Int32Array(new SharedArrayBuffer(4));
  const isBuilt = !import.meta.url.endsWith(".ts");
  const script = isBuilt ? new URL("helper.js", import.meta.url) : await bundledHelper();
  const settings = {
    ...(!isBuilt && { eval: true, execArgv: [] }),
    workerData: { taken, options },
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  };
  const shares = Array.from({ length: Math.min(4, availableParallelism()) - 1 }, () =>
    once(new Worker(script, settings), "message").then(
      ([share]): Share => share,
      (error: Error): Share => {
        note(`a thread failed, so the others do its share: ${error.message}`);
        return [];
      },
    ),
  );
  return { taken, shares };
}

/** In a clone, a thread gets the sources as one script, which is far quicker to load than each file. */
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
