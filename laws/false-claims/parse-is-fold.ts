import { parse } from "../../spec/parse.ts";
import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { equal, falseClaim, forAll, record } from "../kit/index.ts";
import { characters, strings } from "../vocabulary/domains.ts";

export const parseIsFold = falseClaim({
  id: "parse-is-fold",
  section: "3",
  statement: "parse is a right fold",
  why: `The paper rejects it. A fold sees only x and the result for the rest, and Nothing does not
    say whether the rest could still be completed.`,
  repair: {
    text: "parseF is a right fold, and parse is parseF followed by a test.",
    law: parseViaForest,
  },
  checks: [
    forAll(record({ x: characters, xs: strings, ys: strings }), {
      claim: "parse (x : xs) = parse (x : ys)",
      given: { text: "parse xs = parse ys", holds: ({ xs, ys }) => equal(parse(xs), parse(ys)) },
      left: ({ x, xs }) => parse([x, ...xs]),
      right: ({ x, ys }) => parse([x, ...ys]),
    }),
  ],
});
