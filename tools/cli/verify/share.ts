import type { CheckReport } from "../../../laws/kit/checks/report.ts";
import { searchLaw, type VerifyOptions } from "../../../laws/kit/checks/verify.ts";
import type { Derivation } from "../../../laws/kit/index.ts";

/** The reports of a law's checks, by its id. */
export type Share = readonly (readonly [string, readonly CheckReport[]])[];

/**
 * Searches each law that no other thread has taken. Every search has its own seed, so it does not
 * matter which thread makes it.
 */
export function searchShare(
  { laws, notation }: Derivation,
  taken: Int32Array,
  options: VerifyOptions,
): Share {
  // The calculations take longest and the first laws least, so the threads finish together.
  const queue = laws.toReversed().sort((a, b) => b.steps.length - a.steps.length);
  const share = [];
  for (;;) {
    const n = Atomics.add(taken, 0, 1);
    const law = queue[n];
    if (!law) return share;
    options.onStart?.(law, n, queue.length);
    share.push([law.id, searchLaw(law, { ...options, notation })] as const);
  }
}
