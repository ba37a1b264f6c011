/** How large a random case each kind of law can bear. */

import type { Effort } from "../kit/index.ts";

/** One side is the spec. */
export const cubic: Effort = { size: 160, runs: 30 };

/** One side visits every prefix, or is bound by the spec's limit on recursion. */
export const quadratic: Effort = { size: 2000, runs: 30 };

/** Both sides are linear, but written with patterns. */
export const linear: Effort = { size: 20_000, runs: 30 };

/** Both sides are final programs. */
export const huge: Effort = { size: 2 ** 20, runs: 1 };

/** A step of a calculation with variables. The prover takes it the rest of the way. */
export const small: Effort = { size: 100, runs: 20, reach: 2 / 3 };

/** The domain grows like 3ⁿ or faster, so enumerate to two thirds of the depth. */
export const steep = (effort: Effort): Effort => ({ ...effort, reach: 2 / 3 });
