/**
 * spec-limits: §1, a law
 *
 *     the spec answers up to its stated limits, and refuses past them (in words)
 *
 * What is tested:
 *
 *   check      the errors of lbs at sizes 300 and 301
 *                = none, and then the stated limit (in words)
 *   check      the errors of parse at sizes 4000 and 4001
 *                = none, and then the stated limit (in words)
 *   check      the errors of pr at sizes 2000 and 2001
 *                = none, and then the stated limit (in words)
 *   check      the errors of size at sizes 2000 and 2001
 *                = none, and then the stated limit (in words)
 *   check      the error of maxBy f [] = "the list is empty" (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as spec from "../../spec/index.ts";
import { shallow, within } from "../../spec/limits.ts";
import { maxBy } from "../../spec/list.ts";
import { Bin, Nul, type Tree } from "../../spec/tree.ts";
import { refusal } from "../general/refusal.ts";
import { type Check, fact, law } from "../kit/index.ts";
import { parsePr } from "./parse-pr.ts";

const statement = "the spec answers up to its stated limits, and refuses past them";

/** Each tree hangs on alternate sides, so that both sides count towards its depth. */
const zigzag = (depth: number): Tree =>
  Array.from({ length: depth }).reduce<Tree>((t, _, i) => (i % 2 ? Bin(t, Nul) : Bin(Nul, t)), Nul);

const stopsAt = (
  name: string,
  limit: number,
  message: string,
  run: (n: number) => unknown,
): Check =>
  fact(
    `the errors of ${name} at sizes ${limit} and ${limit + 1} = none, and then the stated limit`,
    () => [refusal(() => run(limit)), refusal(() => run(limit + 1))],
    () => ["no refusal", `the spec stops at ${message}`],
  );

export const specLimits = law({
  id: "spec-limits",
  section: "1",
  statement,
  why: `The spec takes cubic space and recurses over trees. Past its limits it must say so, not run
    out of heap or stack. It must also refuse to pick a maximum from no elements.`,
  uses: [parsePr],
  code: [within, shallow, maxBy],
  checks: [
    stopsAt("lbs", 300, "300 characters", (n) => spec.lbs(")".repeat(n))),
    stopsAt("parse", 4000, "4000 characters", (n) => spec.parse("(".repeat(n))),
    stopsAt("pr", 2000, "trees 2000 deep", (n) => spec.pr(zigzag(n))),
    stopsAt("size", 2000, "trees 2000 deep", (n) => spec.size(zigzag(n))),
    fact(
      'the error of maxBy f [] = "the list is empty"',
      () => refusal(() => maxBy(Number, [])),
      () => "the list is empty",
    ),
  ],
});
