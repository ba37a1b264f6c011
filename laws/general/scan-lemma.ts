import type { List } from "../../spec/list.ts";
import { compose, type Equation, equation, forAll, law } from "../kit/index.ts";
import { quadratic } from "./effort.ts";
import { e, lists, oplus } from "./free.ts";
import { foldr, map, type Operator, type Seed, scanr, tails } from "./terms.ts";

const at = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Equation<List<A>, List<B>> =>
  equation(compose(map(foldr(f, e)), tails<A>), scanr(f, e));

export const scanLemma = law({
  id: "scan-lemma",
  section: "2.1",
  why: `Folding every suffix afresh is quadratic; a scan gets each result from the one before. This
    is the reason for wanting the best prefix as a fold.`,
  aliases: ["Lemma 2.1"],
  code: ["spec/list.ts"],
  at,
  checks: [forAll(lists, at(oplus, e), quadratic)],
});
