/**
 * longest-leftmost: §6, a law
 *
 *     the final programs' segment is balanced, longest and leftmost (in words)
 *
 * What is tested:
 *
 *   check      longestSegment = oracle
 *   check      §6's lbs and lbsl = the oracle (in words)
 *
 * Names that the paper does not have:
 *
 *   `longestSegment` gives the `start` and `length` of the leftmost longest
 *     balanced segment: 0 and 0 if there is none.
 *   `oracle` pairs each ")" with the nearest free "(", and gives the first
 *     longest run of paired characters.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { lbsl } from "../../derived/length.ts";
import { pr } from "../../derived/print.ts";
import { lbsSized } from "../../derived/sized.ts";
import { longestSegment, type Segment } from "../../derived/tuned/segment.ts";
import type { List } from "../../spec/list.ts";
import { parens } from "../../spec/parens.ts";
import { tunedExports } from "../7-running-sum/tuned-exports.ts";
import { huge, linear } from "../general/effort.ts";
import { type Check, type Claim, equation, forAll, law, named } from "../kit/index.ts";
import { texts, textsOf } from "../vocabulary/domains.ts";
import { type Shape, shapes } from "../vocabulary/shapes.ts";
import { specEqualsFinal } from "./spec-equals-final.ts";

const statement = "the final programs' segment is balanced, longest and leftmost";

/** `oracle` pairs each ")" with the nearest free "(", and gives the first longest run of paired characters. */
function oracle(text: string): Segment {
  const paired = new Uint8Array(text.length);
  const free: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const partner = text[i] === ")" ? free.pop() : undefined;
    if (text[i] === "(") free.push(i);
    if (partner !== undefined) paired[i] = paired[partner] = 1;
  }
  let best = { start: 0, length: 0 };
  for (let i = 0, run = 0; i < text.length; i++) {
    run = paired[i] ? run + 1 : 0;
    if (run > best.length) best = { start: i + 1 - run, length: run };
  }
  return best;
}

const ofTuned = equation(named("longestSegment", longestSegment), named("oracle", oracle));

const printed = {
  claim: "§6's lbs and lbsl = the oracle",
  left: (text: string): List<unknown> => [pr(lbsSized(parens(text))), lbsl(parens(text))],
  right(text: string): List<unknown> {
    const { start, length } = oracle(text);
    return [text.slice(start, start + length), length];
  },
};

/** One case of full size, so that no shape is left to chance. */
const onShape = <B>(claim: Claim<string, B>, name: string, shape: Shape): Check => ({
  role: "stress",
  ...forAll(
    textsOf(shape),
    { ...claim, claim: `${claim.claim}, on ${name} input` },
    { ...huge, reach: 0 },
  ),
});

export const longestLeftmost = law({
  id: "longest-leftmost",
  section: "6",
  statement,
  why: `A second judge for inputs far beyond the spec. It pairs the parentheses up from the left and
    shares no code with the programs. It judges the shipped one on every shape, a million long.`,
  uses: [specEqualsFinal, tunedExports],
  code: [longestSegment, lbsSized, lbsl],
  checks: [
    forAll(texts, ofTuned, linear),
    forAll(texts, printed, linear),
    ...Object.entries(shapes).map(([name, shape]) => onShape(ofTuned, name, shape)),
    onShape(printed, "nested", shapes.nested),
  ],
});
