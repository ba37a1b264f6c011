/** The checker is given proofs that no search would write, and has to refuse them by itself. */

import { expect, test } from "vitest";
import { plus } from "../../../laws/index.ts";
import { calculationIn, proofOf } from "../../../laws/kit/calculations/calculation.ts";
import { statementFor, theoryOf } from "../../../laws/kit/calculations/theory.ts";
import { checkProof } from "../../../laws/kit/checker/proof.ts";
import { holeTaking } from "../../../laws/kit/checker/rewrite.ts";
import { orRefusal } from "../../../laws/kit/checker/terms.ts";
import * as kit from "../../../laws/kit/index.ts";
import { applied } from "../../../laws/kit/terms/substitute.ts";

const { arithmetic, cons, equation, forAll, hypothesis, integers, literal, named, nil } = kit;
const { x, n, xs, q } = kit.variables({
  ...{ x: integers, n: kit.naturals },
  ...{ xs: kit.listOf(integers), q: kit.choice([true, false]) },
});
const [zeros, abs] = [named("zeros", (_) => 0), named("abs", (i) => Math.abs(i))];
const le = named("(≤)", (i, j) => i <= j);
const law = (id, ...sides) => kit.law({ id, checks: [forAll(equation(...sides))] });
const zerosClauses = kit.clauses(equation(zeros(nil), 0), equation(zeros(cons(x, xs)), zeros(xs)));
const absNatural = law("abs-natural", abs(n), n);
const absPositive = law("abs-positive", abs(x), x, le(0, x));
const notNot = law("not-not", kit.not(kit.not(q)), q);

const shows = equation(zeros(xs), 0);
const given = [zerosClauses, absNatural, absPositive, notNot];
const theory = theoryOf(given, forAll(shows));

const verdict = (statement, proof, { checker } = theory) =>
  orRefusal(() => checkProof(checker, statementFor(statement), proof))?.message ?? "accepted";

const honest = proofOf(
  calculationIn(theory, {
    ...{ id: "honest", shows, induction: xs },
    cases: [
      { when: nil, steps: [{ by: [zerosClauses], to: 0 }] },
      { when: cons(x, xs), steps: [{ by: [zerosClauses, hypothesis], to: 0 }] },
    ],
  }).asserts.reasoning,
);
const [base, inductive] = honest.argument.cases;
const withCases = (...cases) => ({ ...honest, argument: { ...honest.argument, cases } });

/** A chain of one move. */
const chain = ({ left, right }, move) => ({
  kind: "chain",
  steps: [{ from: left.syntax, to: right.syntax, moves: [move], unfoldings: [] }],
});

/** A rewrite of the whole line, with these terms for the rule's parameters. */
const rewrite = (warrant, ...terms) => ({
  ...{ kind: "rewrite", warrant, isBackwards: false, conditions: [] },
  withHole: applied(
    holeTaking(terms.length),
    terms.map(({ syntax }) => syntax),
  ),
});
const by = ({ asserts }) => ({ kind: "rule", source: asserts });
const inOneMove = (statement, move, ...rest) =>
  verdict(statement, { argument: chain(statement, move) }, ...rest);

test("an honest proof is accepted, and is a proof of nothing else", () => {
  expect(verdict(shows, honest)).toBe("accepted");
  expect(verdict(equation(zeros(xs), 1), honest)).not.toBe("accepted");
});

test.each([
  ["a case is missing", withCases(inductive)],
  ["a case is missing", withCases()],
  ["there is no induction", { ...honest, induction: undefined }],
  ["does not join", withCases(base, { ...inductive, argument: { kind: "chain", steps: [] } })],
  [
    "outside its domains",
    withCases(base, {
      ...inductive,
      argument: chain(
        equation(zeros(cons(x, xs)), 0),
        rewrite({ kind: "hypothesis" }, cons(x, xs)),
      ),
    }),
  ],
])("an induction is refused: %s (%#)", (message, proof) => {
  expect(verdict(shows, proof)).toContain(message);
});

test("a law is used only as it was given", () => {
  const [ofN, ofX] = [equation(abs(n), n), equation(abs(x), x)];
  expect(inOneMove(ofN, rewrite(by(absNatural), n))).toBe("accepted");
  expect(inOneMove(ofX, rewrite(by(absNatural), x))).toContain("outside its domains");
  expect(inOneMove(ofX, rewrite(by(absNatural), n))).not.toBe("accepted");
  expect(inOneMove(ofX, rewrite(by(absPositive), x))).toContain("side condition is not shown");
  expect(inOneMove(ofX, rewrite(by(law("mine", abs(x), x)), x))).toContain("neither given nor");
  const inForce = { kind: "in force", left: abs(x).syntax, right: x.syntax };
  expect(inOneMove(ofX, rewrite(inForce))).toContain("neither a premise nor a case");
});

test("a law about truth values is not used for a number", () => {
  const hole = rewrite(by(notNot), literal(5)).withHole;
  const move = { ...rewrite(by(notNot)), withHole: applied(abs.syntax, [hole]) };
  expect(inOneMove(equation(abs(literal(5)), 5), move)).toContain("outside its domains");
});

test("arithmetic needs to be given, and to be right", () => {
  const sum = (other) => [equation(plus(x, 0), other), { kind: arithmetic.kind, to: other.syntax }];
  expect(inOneMove(...sum(x))).toBe("accepted");
  expect(inOneMove(...sum(plus(x, 1)))).toContain("not equal by arithmetic");
  expect(inOneMove(...sum(x), theoryOf(given, forAll(shows), false))).toContain("is not given");
});
