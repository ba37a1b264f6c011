import { combinator, compose, equation, forAll, integers, law, listOf, named } from "lbs-pearl/kit";

const takeWhile = combinator(
  "takeWhile",
  (p: (n: number) => boolean) => (ns: readonly number[]) =>
    ns.filter((_, i) => ns.slice(0, i + 1).every((n) => p(n))),
);
const positive = takeWhile(named("greater than 0", (n: number) => n > 0));

export const idempotent = law({
  id: "take-twice",
  section: "lists",
  why: "What is left already passes.",
  checks: [forAll(listOf(integers), equation(compose(positive, positive), positive))],
});
