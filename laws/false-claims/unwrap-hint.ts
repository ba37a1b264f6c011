/**
 * unwrap-hint: §5, a false claim
 *
 *     filtJust · map (unwrapM =<<) = map unwrap · filtJust
 *
 * Refuted:
 *
 *   in context filtJust · map (unwrapM =<<) · map parseF · inits
 *                = map unwrap · filtJust · map parseF · inits
 *
 * For what is true instead, see unwrap-under-max.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { List } from "../../spec/list.ts";
import type { Maybe } from "../../spec/maybe.ts";
import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { unwrapUnderMax } from "../5-fusion/unwrap-under-max.ts";
import { steep } from "../general/effort.ts";
import { bound, filtJust, inits, map } from "../general/terms.ts";
import {
  compose,
  type Equation,
  equation,
  falseClaim,
  forAll,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { parseLists, strings } from "../vocabulary/domains.ts";
import { parseF, unwrap, unwrapM } from "../vocabulary/terms.ts";

const at = (): Equation<List<Maybe<Forest>>, List<Tree>> =>
  equation(compose(filtJust<Tree>, map(bound(unwrapM))), compose(map(unwrap), filtJust<Forest>));

const inContext = compose(map(parseF), inits<Paren>);

export const unwrapHint = falseClaim({
  id: "unwrap-hint",
  section: "5",
  why: `§5 prints this as a hint, and it is false: the left side drops a forest of several trees,
    and the right side keeps it as Nul. Real inputs reach such a list. The step that it justifies
    is sound all the same.`,
  repair: { text: "Under maxBy size the extra Nul does no harm.", law: unwrapUnderMax },
  at,
  checks: [
    forAll(parseLists, at(), steep(USUAL_EFFORT)),
    {
      role: "in context",
      ...forAll(strings, equation(compose(at().left, inContext), compose(at().right, inContext))),
    },
  ],
});
