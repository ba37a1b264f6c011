import {
  calculation,
  clauses,
  equation,
  hypothesis,
  integers,
  literal,
  named,
  naturals,
  succ,
  tuple,
  variables,
} from "lbs-pearl/kit";

type Two = readonly [number, number];

const slowly = (n: number): number => (n < 2 ? n : slowly(n - 1) + slowly(n - 2));
const shift = ([a, b]: Two): Two => [b, b + a];
const quickly = (n: number): Two => (n === 0 ? [0, 1] : shift(quickly(n - 1)));

const [fib, step, fibs] = [named("fib", slowly), named("step", shift), named("fibs", quickly)];
const plus = named("(+)", (a: number, b: number) => a + b);

const { n, a, b } = variables({ n: naturals, a: integers, b: integers });
const zero = literal<number>(0);

const fibClauses = clauses(
  equation(fib(zero), 0),
  equation(fib(succ(zero)), 1),
  equation(fib(succ(succ(n))), plus(fib(succ(n)), fib(n))),
);

const stepClauses = clauses(equation(step(tuple(a, b)), tuple(b, plus(b, a))));

const fibsClauses = clauses(
  equation(fibs(zero), tuple(zero, 1)),
  equation(fibs(succ(n)), step(fibs(n))),
);

export const fastFib = calculation({
  id: "fast-fib",
  section: "numbers",
  why: "Working out two neighbours at once takes linear time, where fib takes exponential time.",
  shows: equation(fibs(n), tuple(fib(n), fib(succ(n)))),
  induction: n,
  cases: [
    { when: 0, steps: [{ by: [fibsClauses, fibClauses], to: tuple(fib(zero), fib(succ(zero))) }] },
    {
      when: succ(n),
      steps: [
        { by: [fibsClauses], to: step(fibs(n)) },
        { by: [hypothesis], to: step(tuple(fib(n), fib(succ(n)))) },
        { by: [stepClauses], to: tuple(fib(succ(n)), plus(fib(succ(n)), fib(n))) },
        { by: [fibClauses], to: tuple(fib(succ(n)), fib(succ(succ(n)))) },
      ],
    },
  ],
});
