/** Figure 1 in closed form: the forests of all the prefixes, worked out from the last one without parsing. */

import type { Forest } from "../../derived/forest.ts";
import * as stacks from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import * as tree from "../../spec/tree.ts";
import { append, last, map } from "../general/terms.ts";
import {
  and,
  clauses,
  cons,
  differs,
  equals,
  equation,
  lambda,
  list,
  named,
  nil,
} from "../kit/index.ts";
import * as stack from "../vocabulary/stacks.ts";
import { one } from "../vocabulary/stacks.ts";
import { graft } from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, ts, tss, u } from "../vocabulary/variables.ts";

const grafted = (t: Tree, tss: List<Forest>): List<Forest> => tss.map((ts) => graft(t, ts));
const behind = (t: Tree, tss: List<Forest>): List<Forest> => tss.map((ts) => stacks.cons(t, ts));

const singlesOf = (t: Tree): List<Forest> =>
  t.tag === "Nul"
    ? [stacks.one(tree.Nul)]
    : [stacks.one(tree.Nul), ...grafted(t.left, singlesOf(t.right))];

const prefixesOf = (ts: Forest): List<Forest> =>
  ts.tag === "One"
    ? singlesOf(ts.head)
    : [...singlesOf(ts.head), ...behind(ts.head, prefixesOf(ts.tail))];

/** `singles t` lists the forests of the balanced prefixes of `pr t`, shortest first. Each has one tree. */
export const singles = named("singles", singlesOf);

/** `forestsUpTo ts` lists the forests of the prefixes of the text `prF ts`, so its last element is ts. The list of forests of any string's prefixes is `forestsUpTo` of its own last element. */
export const forestsUpTo = named("forestsUpTo", prefixesOf);

/**
 * The premise of last-head: tss is the list of forests for some string. If there is such a string, then the text
 * of the last forest is one. In Figure 1 that text is "())()", whose prefixes have the same forests as those of "())()(".
 */
export const isForestsOfPrefixes = lambda(
  [tss],
  and(differs(tss, nil), equals(tss, forestsUpTo(last(tss)))),
);

export const singlesClauses = clauses(
  equation(singles(Nul), list(one(Nul))),
  equation(singles(Bin(t, u)), cons(one(Nul), map(graft(t))(singles(u)))),
);

export const prefixesClauses = clauses(
  equation(forestsUpTo(one(t)), singles(t)),
  equation(forestsUpTo(stack.cons(t, ts)), append(singles(t), map(stack.cons(t))(forestsUpTo(ts)))),
);
