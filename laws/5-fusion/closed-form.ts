import { costly, quadratic } from "../general/effort.ts";
import { foldr, last, maxBy } from "../general/terms.ts";
import { compose, equation, forAll, law } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { forestsOfPrefixes, forestsStep, size, step, unwrap } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ts, x } from "../vocabulary/variables.ts";
import { fusionLast } from "./fusion-last.ts";
import { prefixes } from "./prefixes.ts";

export const closedForm = law({
  id: "closed-form",
  section: "5",
  why: `Figure 1 in closed form: the last forest determines the whole list of forests. First come the single
    trees that its head starts with, each larger than the one before. Then come the forests of its
    tail, each behind the head. So the largest single tree is that head, which is last/head.`,
  uses: [fusionLast],
  checks: [
    forAll(
      strings,
      equation(forestsOfPrefixes, compose(prefixes, foldr(step, one(Nul)))),
      quadratic,
    ),
    {
      ...forAll(equation(prefixes(step(x, ts)), forestsStep(x, prefixes(ts))), costly),
      role: "condition",
    },
    { ...forAll(equation(last(prefixes(ts)), ts)), role: "last" },
    {
      ...forAll(equation(unwrap(maxBy(compose(size, unwrap))(prefixes(ts))), head(ts)), costly),
      role: "largest",
    },
  ],
});
