/**
 * planted-answers: §6, a law
 *
 *     the final programs find the first of the longest planted pieces (in words)
 *
 * What is tested:
 *
 *   check      the answer of each program
 *                = the first of the longest pieces (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { lbsl } from "../../derived/length.ts";
import { pr } from "../../derived/print.ts";
import { lbsSized } from "../../derived/sized.ts";
import { lbs } from "../../derived/tuned/programs.ts";
import { parens } from "../../spec/parens.ts";
import { huge } from "../general/effort.ts";
import { forAll, law } from "../kit/index.ts";
import { apart } from "../vocabulary/shapes.ts";
import { plantings } from "./planted-answers.samples.ts";
import { specEqualsFinal } from "./spec-equals-final.ts";

export const plantedAnswers = law({
  id: "planted-answers",
  section: "6",
  statement: "the final programs find the first of the longest planted pieces",
  why: `At a million characters the spec cannot say what is right, so the input is built around a
    known answer. No segment can cross an unmatched parenthesis, so the answer is the first of the
    longest pieces. Every string can be built this way, exactly once.`,
  uses: [specEqualsFinal],
  code: [lbsSized, lbsl, lbs],
  checks: [
    forAll(
      plantings,
      {
        claim: "the answer of each program = the first of the longest pieces",
        left({ pieces, closers }) {
          const text = apart(pieces, closers);
          const xs = parens(text);
          return { lbsSized: pr(lbsSized(xs)), lbsTuned: pr(lbs(text)), lbsl: lbsl(xs) };
        },
        right({ pieces }) {
          const answer = pieces.reduce((a, b) => (b.length > a.length ? b : a));
          return { lbsSized: answer, lbsTuned: answer, lbsl: answer.length };
        },
      },
      huge,
    ),
  ],
});
