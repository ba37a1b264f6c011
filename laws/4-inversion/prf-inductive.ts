import { prF } from "../../derived/forest.ts";
import { prFInductive } from "../../derived/prf-inductive.ts";
import { cons } from "../../derived/stack.ts";
import { Bin, pr } from "../../spec/tree.ts";
import { forestRange } from "../3-forests/forest-range.ts";
import { linear } from "../general/effort.ts";
import { chain, forAll, law, record } from "../kit/index.ts";
import { forests } from "../vocabulary/domains.ts";
import { trees } from "../vocabulary/trees.ts";

export const prfInductive = law({
  id: "prf-inductive",
  section: "4",
  why: `The converse theorem wants a function that gives one character a clause. The second clause
    needs a non-empty tail, which the type of forests sees to. The paper calculates the third for a
    non-empty tail only; the first check shows that it holds for the empty one too.`,
  uses: [forestRange],
  code: ["derived/prf-inductive.ts"],
  checks: [
    forAll(
      forests,
      { claim: "prF by three clauses = prF of §3", left: prFInductive, right: prF },
      linear,
    ),
    ...chain(record({ t: trees, u: trees, ts: forests }), {
      "prF (Bin t u : ts)": ({ t, u, ts }) => prF(cons(Bin(t, u), ts)),
      '"(" ++ pr t ++ ")" ++ pr u ++ ")" ++ prF ts': ({ t, u, ts }) =>
        `(${pr(t)})${pr(u)})${prF(ts)}`,
      "'(' : prF (t : u : ts)": ({ t, u, ts }) => `(${prF(cons(t, cons(u, ts)))}`,
    }),
  ],
});
