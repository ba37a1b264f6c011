import {
  calculation,
  clauses,
  cons,
  equation,
  grows,
  hypothesis,
  integers,
  law,
  list,
  listOf,
  named,
  nil,
  variables,
} from "lbs-pearl/kit";
import { append, appendAssoc, appendClauses } from "lbs-pearl/laws";

type Ns = readonly number[];

function slowly([x, ...xs]: Ns): Ns {
  return x === undefined ? [] : [...slowly(xs), x];
}

// To put one element in front of an array copies it. So this takes all the steps of its clauses at once.
function onto(xs: Ns, ys: Ns): Ns {
  return [...xs.toReversed(), ...ys];
}

const [reverse, revcat] = [named("reverse", slowly), named("revcat", onto)];
const { x, xs, ys } = variables({ x: integers, xs: listOf(integers), ys: listOf(integers) });

const reverseClauses = clauses(
  equation(reverse(nil), nil),
  equation(reverse(cons(x, xs)), append(reverse(xs), list(x))),
);

const revcatClauses = clauses(
  equation(revcat(nil, ys), ys),
  equation(revcat(cons(x, xs), ys), revcat(xs, cons(x, ys))),
);

export const fastReverse = calculation({
  id: "fast-reverse",
  section: "lists",
  why: "An accumulator takes the place of (++). Each case ends in a clause of revcat.",
  shows: equation(append(reverse(xs), ys), revcat(xs, ys)),
  induction: xs,
  cases: [
    {
      when: nil,
      steps: [
        { by: [reverseClauses, appendClauses], to: ys },
        { by: [revcatClauses], to: revcat(nil, ys) },
      ],
    },
    {
      when: cons(x, xs),
      steps: [
        { by: [reverseClauses], to: append(append(reverse(xs), list(x)), ys) },
        { by: [appendAssoc, appendClauses], to: append(reverse(xs), cons(x, ys)) },
        { by: [hypothesis], to: revcat(xs, cons(x, ys)) },
        { by: [revcatClauses], to: revcat(cons(x, xs), ys) },
      ],
    },
  ],
});

export const cost = law({
  id: "reverse-cost",
  section: "lists",
  why: "What the accumulator bought.",
  statement: "reverse is quadratic, and revcat is linear",
  checks: [
    grows(reverse(xs), { atMost: "quadratically" }),
    grows(revcat(xs, nil), { atMost: "linearly" }),
  ],
});
