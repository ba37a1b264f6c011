/**
 * §5, the last/head replacement
 *
 *     unwrap (maxBy (size · unwrap) tss) = head (last tss),
 *     where tss = filtJust (map parseF (inits xs))
 *
 * tss has a forest for each prefix of xs that parses, and a prefix is balanced if its forest is a
 * single tree. So the left side is the tree of the longest balanced prefix.
 *
 * The last forest is that of the longest prefix that parses. Its head is the text before that prefix's
 * first unmatched ")", or all of it if there is none. No balanced prefix can go past an unmatched ")",
 * so the right side is the tree of the longest balanced prefix too.
 */

import fc from "fast-check";
import { expect, test } from "vitest";
import { prF } from "../../../derived/forest.ts";
import { parseF } from "../../../derived/parse-forest.ts";
import { unwrap } from "../../../derived/unwrap.ts";
import { inits, last, maxBy } from "../../../spec/list.ts";
import { filtJust } from "../../../spec/maybe.ts";
import { pr, size } from "../../../spec/tree.ts";

const forestsOfPrefixes = (xs) => filtJust(inits(xs).map(parseF));

test('the example of Figure 1: for "())()(", the head of the last forest prints as "()"', () => {
  const tss = forestsOfPrefixes([..."())()("]);
  expect(tss.map(prF)).toEqual(["", "()", "())", "())()"]);
  expect(pr(last(tss).head)).toBe("()");
});

test("unwrap (maxBy (size · unwrap) tss) = head (last tss)", () => {
  forAllStrings((xs) => {
    const tss = forestsOfPrefixes(xs);
    const largest = maxBy((ts) => size(unwrap(ts)), tss);
    expect(unwrap(largest)).toEqual(last(tss).head);
  });
});

/** Tries a claim on every string of up to 8 parentheses, and then on 100 longer random ones. */
function forAllStrings(claim) {
  const strings = [[]];
  for (const xs of strings) {
    claim(xs);
    if (xs.length < 8) strings.push([...xs, "("], [...xs, ")"]);
  }
  const longer = fc.array(fc.constantFrom("(", ")"), { minLength: 9, maxLength: 40, size: "max" });
  fc.assert(fc.property(longer, claim), { seed: 2021, numRuns: 100 });
}
