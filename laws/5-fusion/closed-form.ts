import type { Forest } from "../../derived/forest.ts";
import { cons, one } from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import { Nul, type Tree } from "../../spec/tree.ts";
import { quadratic } from "../general/effort.ts";
import { foldr, last } from "../general/terms.ts";
import { compose, equation, forAll, id, law, named, record } from "../kit/index.ts";
import { characters, forests, strings } from "../vocabulary/domains.ts";
import { graft } from "../vocabulary/graft.ts";
import {
  chooseLargest,
  forestsOfPrefixes,
  forestsStep,
  head,
  seed,
  step,
} from "../vocabulary/terms.ts";
import { fusionLast } from "./fusion-last.ts";

export const grafted = (t: Tree, tss: List<Forest>): List<Forest> => tss.map((ts) => graft(t, ts));
export const behind = (t: Tree, tss: List<Forest>): List<Forest> => tss.map((ts) => cons(t, ts));

/**
 * singles Nul       = [[Nul]]
 * singles (Bin t u) = [Nul] : map (graft t) (singles u)
 */
export const singles = (t: Tree): List<Forest> =>
  t.tag === "Nul" ? [one(Nul)] : [one(Nul), ...grafted(t.left, singles(t.right))];

/**
 * prefixes [t]      = singles t
 * prefixes (t : ts) = singles t ++ map (t :) (prefixes ts)
 */
export const prefixes = (ts: Forest): List<Forest> =>
  ts.tag === "One"
    ? singles(ts.head)
    : [...singles(ts.head), ...behind(ts.head, prefixes(ts.tail))];

const term = named("prefixes", prefixes);

export const closedForm = law({
  id: "closed-form",
  section: "5",
  why: `Figure 1 in closed form: the last forest determines the whole column. First come the single
    trees that its head starts with, each larger than the one before. Then come the forests of its
    tail, each behind the head. So the largest single tree is that head, which is last/head.`,
  uses: [fusionLast],
  checks: [
    forAll(strings, equation(forestsOfPrefixes, compose(term, foldr(step, seed))), quadratic),
    {
      role: "condition",
      ...forAll(record({ x: characters, ts: forests }), {
        claim: "prefixes (step x ts) = [Nul] : extend x (prefixes ts)",
        left: ({ x, ts }) => prefixes(step(x, ts)),
        right: ({ x, ts }) => forestsStep(x, prefixes(ts)),
      }),
    },
    { role: "last", ...forAll(forests, equation(compose(last<Forest>, term), id<Forest>)) },
    { role: "largest", ...forAll(forests, equation(compose(chooseLargest, term), head<Tree>)) },
  ],
});
