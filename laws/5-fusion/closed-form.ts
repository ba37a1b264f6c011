import type { Forest } from "../../derived/forest.ts";
import * as stacks from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import { costly, quadratic } from "../general/effort.ts";
import { append, foldr, last, map } from "../general/terms.ts";
import { clauses, compose, cons, equation, forAll, law, list, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { chooseLargest, forestsOfPrefixes, forestsStep, graft, step } from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, ts, u, x } from "../vocabulary/variables.ts";
import { fusionLast } from "./fusion-last.ts";
import * as stack from "../vocabulary/stacks.ts";
import * as tree from "../../spec/tree.ts";

const grafted = (t: Tree, tss: List<Forest>): List<Forest> => tss.map((ts) => graft(t, ts));
const behind = (t: Tree, tss: List<Forest>): List<Forest> => tss.map((ts) => stacks.cons(t, ts));

const singlesOf = (t: Tree): List<Forest> =>
  t.tag === "Nul" ? [stacks.one(tree.Nul)] : [stacks.one(tree.Nul), ...grafted(t.left, singlesOf(t.right))];

const prefixesOf = (ts: Forest): List<Forest> =>
  ts.tag === "One"
    ? singlesOf(ts.head)
    : [...singlesOf(ts.head), ...behind(ts.head, prefixesOf(ts.tail))];

export const singles = named("singles", singlesOf);
export const prefixes = named("prefixes", prefixesOf);

export const singlesClauses = clauses(
  equation(singles(Nul), list(one(Nul))),
  equation(singles(Bin(t, u)), cons(one(Nul), map(graft(t))(singles(u)))),
);

export const prefixesClauses = clauses(
  equation(prefixes(one(t)), singles(t)),
  equation(prefixes(stack.cons(t, ts)), append(singles(t), map(stack.cons(t))(prefixes(ts)))),
);

export const closedForm = law({
  id: "closed-form",
  section: "5",
  why: `Figure 1 in closed form: the last forest determines the whole column. First come the single
    trees that its head starts with, each larger than the one before. Then come the forests of its
    tail, each behind the head. So the largest single tree is that head, which is last/head.`,
  uses: [fusionLast],
  checks: [
    forAll(strings, equation(forestsOfPrefixes, compose(prefixes, foldr(step, one(Nul)))), quadratic),
    {
      ...forAll(equation(prefixes(step(x, ts)), forestsStep(x, prefixes(ts))), costly),
      role: "condition",
    },
    { ...forAll(equation(last(prefixes(ts)), ts)), role: "last" },
    { ...forAll(equation(chooseLargest(prefixes(ts)), head(ts)), costly), role: "largest" },
  ],
});
