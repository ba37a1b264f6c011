/** Threads for the other cores. They take a while to load the laws, so they are started first. */

import { once } from "node:events";
import { availableParallelism } from "node:os";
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

export function startHelpers(options: Options): Helpers {
  const taken = new Int32Array(new SharedArrayBuffer(4));
  const settings = {
    workerData: { taken, options },
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  };
  const start = (): Worker => {
    if (!import.meta.url.endsWith(".ts"))
      return new Worker(new URL("helper.js", import.meta.url), settings);
    // Run from its sources, a thread needs a loader of its own.
    const loader = JSON.stringify(import.meta.resolve("tsx/esm/api"));
    const helper = JSON.stringify(new URL("helper.ts", import.meta.url));
    return new Worker(`import(${loader}).then((tsx) => (tsx.register(), import(${helper})))`, {
      ...settings,
      eval: true,
      execArgv: [],
    });
  };
  const shares = Array.from({ length: Math.min(4, availableParallelism()) - 1 }, () =>
    once(start(), "message").then(
      ([share]): Share => share,
      (error: Error): Share => {
        note(`a thread failed, so the others do its share: ${error.message}`);
        return [];
      },
    ),
  );
  return { taken, shares };
}
