/** `fuse` and `invert` put terms into the statement and the premises of their general theorems. */

import { expect, test } from "vitest";
import * as converse from "../../laws/general/converse-theorem.samples.ts";
import { f, g, h, P, y } from "../../laws/general/foldr-fusion.samples.ts";
import { premises } from "../../laws/general/foldr-fusion.ts";
import { d, e, lists, x } from "../../laws/general/free.ts";
import { fuse } from "../../laws/general/fuse.ts";
import { premisesAt } from "../../laws/general/instance.ts";
import { invert } from "../../laws/general/invert.ts";
import { spelt } from "../../laws/kit/checks/check.ts";
import { and, differs } from "../../laws/kit/index.ts";

/** The conclusion, and all that the prover has to show for it. */
const owed = ({ checks: [conclusion] }) =>
  [conclusion, ...conclusion.sides.follows.obligations].map(
    (each) => `${each.role}: ${spelt(each)}`,
  );

const fusion = { h, from: [f, e], to: [g, d], inputs: lists, x, y };

test("a fusion owes nothing for an invariant that it does not have", () => {
  expect(owed(fuse(fusion))).toEqual([
    "conclusion: h · foldr f e = foldr g d",
    "base: h e = d",
    "condition: h (f x y) = g x (h y)",
  ]);
});

test("an invariant is written out at each place", () => {
  expect(owed(fuse({ ...fusion, invariant: and(P(y), differs(y, d)) })).slice(2)).toEqual([
    "condition: h (f x y) = g x (h y), if P y ∧ y ≠ d",
    "at first: P e ∧ e ≠ d",
    "kept: P (f x y) ∧ f x y ≠ d, if P y ∧ y ≠ d",
  ]);
});

test("an instance's terms may be the theorem's own unknowns, in other places", () => {
  expect(owed(fuse({ ...fusion, from: [g, d], to: [f, e] }))[2]).toBe(
    "condition: h (g x y) = f x (h y)",
  );
});

test("an inversion is about the range of f, and only a partial step owes that it is defined there", () => {
  const { defined, t, ...total } = converse;
  const conclusion = ["conclusion: f (foldr step base (f t)) = f t", "base: f base = []"];
  expect(owed(invert({ ...total, x, t }))).toEqual([
    ...conclusion,
    "condition: f (step x t) = x : f t",
  ]);
  expect(owed(invert({ ...total, x, t, defined: defined(x, t) }))).toEqual([
    ...conclusion,
    "condition: f (step x t) = x : f t, if defined x t",
    "range: atEveryStep (λx t → defined x t) step base (f t)",
  ]);
});

test("no premise is dropped because an unknown was forgotten", () => {
  expect(() => premisesAt(premises, { h, f, e, g, d, x, y })).toThrow("needs a term for P");
});
