import { combinator, compose, equation, forAll, integers, law, listOf, named } from "lbs-pearl/kit";

type Ns = readonly number[];

const whilst = (p: (n: number) => boolean, [n, ...ns]: Ns): Ns =>
  n !== undefined && p(n) ? [n, ...whilst(p, ns)] : [];
const takeWhile = combinator("takeWhile", (p: (n: number) => boolean) => (ns: Ns) => whilst(p, ns));
const positive = takeWhile(named("greater than 0", (n: number) => n > 0));

export const idempotent = law({
  id: "take-twice",
  section: "lists",
  why: "What is left already passes.",
  checks: [forAll(listOf(integers), equation(compose(positive, positive), positive))],
});
