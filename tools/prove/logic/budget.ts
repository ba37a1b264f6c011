/** A limit on the work of translating one theorem. It counts steps, so load does not change it. */

import { Refusal } from "../refusal.ts";

const STEPS = 1_000_000;
let left = Infinity;

export function spend(): void {
  if (left-- <= 0)
    throw new Refusal(
      "written out in full, this is too large to translate. Split it into smaller laws",
    );
}

export function withinBudget<A>(translate: () => A): A {
  left = STEPS;
  try {
    return translate();
  } finally {
    left = Infinity;
  }
}
