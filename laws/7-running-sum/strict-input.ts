/**
 * strict-input: §7, a law
 *
 *     any other character is refused, by name and offset (in words)
 *
 * What is tested:
 *
 *   check      the error of each program
 *                = one that names the stray character and its offset (in words)
 *   check      the error of each program = one that asks for a string (in words)
 *   check      the error of pr = one that asks for a tree (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { pr } from "../../derived/print.ts";
import { pack } from "../../derived/tuned/pack.ts";
import { Just } from "../../spec/maybe.ts";
import { notParens, parens } from "../../spec/parens.ts";
import { Nul } from "../../spec/tree.ts";
import { refusal } from "../general/refusal.ts";
import { choice, forAll, law, record, USUAL_EFFORT } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";
import { offsets, others, programs } from "./strict-input.samples.ts";

export const strictInput = law({
  id: "strict-input",
  section: "7",
  statement: "any other character is refused, by name and offset",
  why: `The shipped program checks its input eight bytes at a time. A stray character must be
    caught at every place in a block and at the end of a chunk, and named as the spec names it.`,
  code: [pack, parens, notParens],
  checks: [
    forAll(
      record({ offset: offsets, other: others, suffix: texts }),
      {
        claim: "the error of each program = one that names the stray character and its offset",
        left: ({ offset, other, suffix }) =>
          programs.map((run) => refusal(() => run(")".repeat(offset) + other + suffix))),
        right: ({ offset, other }) =>
          programs.map(() => `${JSON.stringify(other)} at offset ${offset} is not ( or )`),
      },
      { ...USUAL_EFFORT, reach: 1 / 6 },
    ),
    forAll(
      choice([null, 7, [], ["(", ")"]]),
      {
        claim: "the error of each program = one that asks for a string",
        // Reflect.apply calls as JavaScript would, without the type checker's protection.
        left: (value) => programs.map((run) => refusal(() => Reflect.apply(run, null, [value]))),
        right: (value) => programs.map(() => `expected a string, got ${typeof value}`),
      },
      { size: 0, runs: 0 },
    ),
    forAll(
      choice([null, "()", Just(Nul)]),
      {
        claim: "the error of pr = one that asks for a tree",
        left: (value) => refusal(() => Reflect.apply(pr, null, [value])),
        right: () => "expected a tree",
      },
      { size: 0, runs: 0 },
    ),
  ],
});
