/**
 * What §5's three fusions and its calculation are tested on, and how hard. A conclusion is tested on
 * strings of parentheses, as long as its code can bear. A condition is tested on any x and y. There are far
 * more small lists of lists than small strings, so `steep` tries fewer sizes of those in full.
 */

import { cubic, quadratic, steep } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { and, equals, not } from "../kit/index.ts";
import { tss } from "../vocabulary/ascending.ts";
import { strings } from "../vocabulary/domains.ts";
import { single } from "../vocabulary/terms.ts";
import { ms, x, xss } from "../vocabulary/variables.ts";

const usual = { inputs: strings, x, effort: quadratic, conditionEffort: steep(quadratic) };

/** The fold that gives `inits` copies every prefix at every step, so it is cubic. */
export const firstFusionTests = { ...usual, y: xss, effort: { ...cubic, size: 300 } };

export const secondFusionTests = { ...usual, y: ms };

export const thirdFusionTests = {
  ...usual,
  y: tss,
  // The test fails unless it meets each of these: ')', and the paper's cases (a) and (b).
  cases: [
    equals(x, ")"),
    and(equals(x, "("), single(last(tss))),
    and(equals(x, "("), not(single(last(tss)))),
  ],
};

/** Every line of lbp-fold is run on these. */
export const lineTests = { over: strings, effort: quadratic };
