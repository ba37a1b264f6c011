/** The programs that the derivation goes through, in order, and what changes from each to the next. */

import type { CostStage } from "../kit/internal.ts";

const main = (step: number): Pick<CostStage, "law" | "step"> => ({ law: "main-derivation", step });

export const STAGES = {
  specification: { rank: 1, section: "1", change: "parse every segment", ...main(1) },
  prefixes: { rank: 2, section: "2", change: "take each suffix's best prefix", ...main(2) },
  fold: { rank: 3, section: "5", change: "find that prefix by one fold", ...main(3) },
  scan: { rank: 4, section: "6", change: "share the folds in one scan", ...main(4) },
  sized: { rank: 5, section: "6", change: "store each tree's size", ...main(5) },
  length: { rank: 6, section: "6", change: "keep only the sizes", law: "size-fusion" },
  sweeps: { rank: 7, section: "7", change: "keep only a running sum", ...main(6) },
  tuned: { rank: 8, section: "7", change: "read eight characters at a time", ...main(7) },
  tunedLength: { rank: 9, section: "7", change: "build no tree", law: "spec-equals-final" },
} satisfies Record<string, CostStage>;
