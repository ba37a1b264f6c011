/**
 * export-costs: §6, a law
 *
 *     the work of each exported function is within its bound (in words)
 *
 * What is tested:
 *
 *   28 equations, which `lbs explain` lists
 *
 * Measured, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as derived from "../../derived/index.ts";
import * as exported from "../../index.ts";
import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { type Bound, type Check, grows, law, named, type Shapes } from "../kit/index.ts";
import { CLOSE, OPEN } from "../vocabulary/terms.ts";
import * as samples from "./export-costs.samples.ts";
import { everyText } from "./linear-time.samples.ts";
import { linearTime } from "./linear-time.ts";

const statement = "the work of each exported function is within its bound";

/** `f` is the function just as it is exported. Where the specification has a function of that name, it prints under another. */
const costs = <A>(
  name: string,
  f: (input: A) => unknown,
  atMost: Bound["atMost"],
  over: Shapes<A>,
  size = 1024,
): Check => grows(named(name, f), { atMost, over, size });

/** A step has one claim for '(' and one for ')'. */
const stepCosts = <A>(
  name: string,
  step: (x: Paren, input: A) => unknown,
  atMost: Bound["atMost"],
  over: Shapes<A>,
): readonly Check[] => [OPEN, CLOSE].map((x) => grows(named(name, step)(x), { atMost, over }));

export const exportCosts = law({
  id: "export-costs",
  section: "6",
  statement,
  why: `A function can slow down in a part that the final programs do not use, such as the one that
    turns a text into a list. So each function of lbs-pearl and lbs-pearl/derived is counted just as
    it is exported. The lbs and lbsl of lbs-pearl are counted by linear-time.`,
  after: [linearTime],
  checks: [
    // lbs-pearl. Its programs read their text in chunks of 4,096 characters, so they need many chunks.
    costs("longestSegment", exported.longestSegment, "linearly", everyText, 2 ** 16),
    costs("parseTuned", exported.parse, "linearly", samples.parsableTexts, 2 ** 16),
    costs("prByLoop", exported.pr, "linearly", samples.trees),

    // lbs-pearl/derived: the programs on text
    costs("prFInverse", derived.prFInverse, "linearly", samples.parsableTexts),
    costs("parseF", derived.parseF, "linearly", everyText),
    costs("prefixParses", derived.prefixParses, "quadratically", everyText, 128),
    costs("prefixForests", derived.prefixForests, "quadratically", everyText, 128),
    costs("lastForest", derived.lastForest, "linearly", everyText),
    costs("lbpFolded", derived.lbp, "linearly", everyText),
    costs("lbsPlain", derived.lbsPlain, "quadratically", everyText),
    costs("lbsSized", derived.lbsSized, "linearly", everyText),
    costs("lbslSized", derived.lbsl, "linearly", everyText),

    // On forests
    costs("prF", derived.prF, "linearly", samples.forests),
    costs("prFInductive", derived.prFInductive, "linearly", samples.forests),
    costs("toList", derived.toList<Tree>, "linearly", samples.forests),
    costs("fromList", derived.fromList<Tree>, "linearly", samples.treeLists),
    costs("unwrap", derived.unwrap, "not at all", samples.forests),
    costs("unwrapM", derived.unwrapM, "not at all", samples.forests),

    // The steps
    ...stepCosts("stepM", derived.stepM, "not at all", samples.forests),
    ...stepCosts("step", derived.step, "not at all", samples.forests),
    ...stepCosts("sizedStep", derived.sizedStep, "not at all", samples.sizedForests),
    ...stepCosts("lengthStep", derived.lengthStep, "not at all", samples.sizeStacks),
    ...stepCosts("extend", derived.extend, "linearly", samples.forestLists),
  ],
});
