/** Counts the memory that a run allocates, which shows the copying of any built-in function or operator. */

import type { HeapProfiler } from "node:inspector";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { inspect, placeAt } from "../input/places.ts";
import { isCounted, type Share } from "./steps.ts";

/** So many bytes count as one step. It is the size of a small object, which any step may make. */
export const BYTES_PER_STEP = 32;

/** The elements of a typed array are external: they lie outside the heap. */
function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

export interface Allocation {
  readonly bytes: number;
  /** Reading the counters allocates too. So a collection may have fallen just outside the run, and swollen `bytes`. */
  readonly metCollection: boolean;
}

/** How much more is in use after the run, plus whatever the garbage collector freed meanwhile. */
export function allocationOf(run: () => void): Allocation {
  const profiler = new GCProfiler();
  profiler.start();
  const before = bytesInUse();
  run();
  let bytes = bytesInUse() - before;
  const { statistics } = profiler.stop();
  for (const { beforeGC, afterGC } of statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    bytes += beforeGC.heapStatistics.externalMemory - afterGC.heapStatistics.externalMemory;
  }
  return { bytes, metCollection: statistics.length > 0 };
}

/** Each function's share of that memory, as V8 estimates it from a sample of the allocations. */
export function sharesOfMemory(run: () => void): readonly Share[] {
  inspect("HeapProfiler.startSampling", {
    samplingInterval: 2048,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  run();
  const { head } = inspect<HeapProfiler.StopSamplingReturnType>(
    "HeapProfiler.stopSampling",
  ).profile;

  const shares = new Map<string, Share>();
  /** What a built-in function allocates goes to the share of its caller. */
  function visit(node: HeapProfiler.SamplingHeapProfileNode, caller?: Share): void {
    const { functionName: name, url, scriptId, lineNumber, columnNumber } = node.callFrame;
    const id = `${scriptId}:${lineNumber}:${columnNumber}`;
    if (isCounted(url) && !shares.has(id))
      shares.set(id, { id, name, work: 0, place: () => placeAt(node.callFrame) });
    const share = shares.get(id) ?? caller;
    if (share) share.work += node.selfSize / BYTES_PER_STEP;
    for (const child of node.children) visit(child, share);
  }
  visit(head);
  return [...shares.values()];
}
