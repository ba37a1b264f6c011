// After G. Hutton, Programming in Haskell, second edition, chapter 17.
import {
  calculation,
  clauses,
  cons,
  datatype,
  equation,
  hypothesis,
  integers,
  listOf,
  named,
  type ValueOf,
  variable,
  variables,
} from "lbs-pearl/kit";

const [m, n] = [variable("m", integers), variable("n", integers)];
const exprs = datatype((self) => ({ Val: [n], Add: [variable("x", self), variable("y", self)] }));
const codes = datatype((self) => ({
  HALT: [],
  PUSH: [n, variable("c", self)],
  ADD: [variable("c", self)],
}));
const { Val, Add } = exprs.constructors;
const { PUSH, ADD } = codes.constructors;

type Expr = ValueOf<typeof exprs>;
type Code = ValueOf<typeof codes>;
type Stack = readonly number[];

const evaluate = (e: Expr): number => (e.tag === "Val" ? e.n : evaluate(e.x) + evaluate(e.y));

const compile = (e: Expr, c: Code): Code =>
  e.tag === "Val" ? PUSH(e.n, c) : compile(e.x, compile(e.y, ADD(c)));

function execute(c: Code, s: Stack): Stack {
  if (c.tag === "HALT") return s;
  if (c.tag === "PUSH") return execute(c.c, [c.n, ...s]);
  const [m = 0, n = 0, ...rest] = s;
  return execute(c.c, [n + m, ...rest]);
}

const [value, comp, exec] = [
  named("eval", evaluate),
  named("comp", compile),
  named("exec", execute),
];
const plus = named("(+)", (m: number, n: number) => m + n);
const { e, x, y, c, s } = variables({
  e: exprs,
  x: exprs,
  y: exprs,
  c: codes,
  s: listOf(integers),
});

const evalClauses = clauses(
  equation(value(Val(n)), n),
  equation(value(Add(x, y)), plus(value(x), value(y))),
);

const compClauses = clauses(
  equation(comp(Val(n), c), PUSH(n, c)),
  equation(comp(Add(x, y), c), comp(x, comp(y, ADD(c)))),
);

const execClauses = clauses(
  equation(exec(PUSH(n, c), s), exec(c, cons(n, s))),
  equation(exec(ADD(c), cons(m, cons(n, s))), exec(c, cons(plus(n, m), s))),
);

export const correct = calculation({
  id: "compiler",
  section: "compiler",
  why: "Push the value, and go on with c. Each case ends in a clause of comp.",
  effort: { depth: 6, size: 40, runs: 20 },
  shows: equation(exec(c, cons(value(e), s)), exec(comp(e, c), s)),
  induction: e,
  cases: [
    {
      when: Val(n),
      steps: [
        { by: [evalClauses], to: exec(c, cons(n, s)) },
        { by: [execClauses], to: exec(PUSH(n, c), s) },
        { by: [compClauses], to: exec(comp(Val(n), c), s) },
      ],
    },
    {
      when: Add(x, y),
      steps: [
        { by: [evalClauses], to: exec(c, cons(plus(value(x), value(y)), s)) },
        { by: [execClauses], to: exec(ADD(c), cons(value(y), cons(value(x), s))) },
        { by: [hypothesis], to: exec(comp(y, ADD(c)), cons(value(x), s)) },
        { by: [hypothesis], to: exec(comp(x, comp(y, ADD(c))), s) },
        { by: [compClauses], to: exec(comp(Add(x, y), c), s) },
      ],
    },
  ],
});
