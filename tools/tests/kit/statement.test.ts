import { expect, test } from "vitest";
import {
  equation,
  forAll,
  integers,
  law,
  named,
  proof,
  variable,
} from "../../../laws/kit/index.ts";

const n = variable("n", integers);
const [abs, same] = [named("abs", (i) => Math.abs(i)), named("same", (i) => i)];
const checks = [forAll(equation(same(n), n)), forAll(equation(abs(abs(n)), abs(n)))];

test.each([
  ["absent", undefined, "same n = n"],
  ["one that quotes a later check", "abs (abs n) = abs n", "abs (abs n) = abs n"],
  ["one in words", "two facts", "same n = n"],
])(
  "for a law whose own statement is %s, one check is both cited and proved",
  (_, statement, claim) => {
    const made = law({ id: "facts", checks, ...(statement && { statement }) });
    expect([made.at().claim, proof(made).check.claim]).toEqual([claim, claim]);
  },
);
