/**
 * scan-step: §6, a law
 *
 *     map (foldr step [Nul]) · tails = scanr step [Nul]
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { fusionLast } from "../5-fusion/fusion-last.ts";
import { quadratic } from "../general/effort.ts";
import { scanLemma } from "../general/scan-lemma.ts";
import { forAll, law } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";

export const scanStep = law({
  id: "scan-step",
  section: "6",
  why: `The scan lemma at §5's step, which is where the main derivation uses it. That derivation
    compares only the best tree, and this compares the whole forest of every suffix.`,
  uses: [scanLemma, fusionLast],
  checks: [forAll(strings, scanLemma.at(step, one(Nul)), quadratic)],
});
