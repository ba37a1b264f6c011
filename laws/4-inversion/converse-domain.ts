import { prF } from "../../derived/forest.ts";
import { parseF } from "../../derived/parse-forest.ts";
import { prFInverse } from "../../derived/prf-inverse.ts";
import { Just } from "../../spec/maybe.ts";
import { parens } from "../../spec/parens.ts";
import { forestRange } from "../3-forests/forest-range.ts";
import { linear, quadratic } from "../general/effort.ts";
import { refusal } from "../general/refusal.ts";
import { forAll, law } from "../kit/index.ts";
import { isLeftPartiallyBalanced } from "../vocabulary/balance.ts";
import { forests, strings } from "../vocabulary/domains.ts";
import { conversePrf } from "./converse-prf.ts";

export const converseDomain = law({
  id: "converse-domain",
  section: "4",
  why: `With a partial step, the theorem leaves one thing owing: that the fold is defined on the
    whole range of prF. It is, and nowhere else. parseF is that fold, with Nothing where it is
    undefined.`,
  uses: [conversePrf, forestRange],
  code: ["derived/parse-forest.ts", "derived/prf-inverse.ts"],
  checks: [
    forAll(
      strings,
      {
        claim: "parseF xs is Just exactly when xs is in the range of prF",
        left: (xs) => parseF(xs).tag === "Just",
        right: isLeftPartiallyBalanced,
      },
      quadratic,
    ),
    forAll(
      forests,
      { claim: "parseF (prF ts) = Just ts", left: (ts) => parseF(parens(prF(ts))), right: Just },
      linear,
    ),
    forAll(
      strings,
      {
        claim: "prF⁻¹ xs = ts if parseF xs = Just ts, and is an error otherwise",
        left: (xs) =>
          parseF(xs).tag === "Just" ? Just(prFInverse(xs)) : refusal(() => prFInverse(xs)),
        right: (xs) => (parseF(xs).tag === "Just" ? parseF(xs) : "not left-partially balanced"),
      },
      linear,
    ),
  ],
});
