import { describe, expect, test } from "vitest";
import { load } from "../../../prove/load.ts";
import { moduleIn } from "../../../prove/subject.ts";
import { reportOn } from "../../support/prover.ts";

async function theoremsOf(name) {
  const subject = await moduleIn(load(), `tools/tests/slow/prove/modules/${name}.ts`);
  const { theorems } = await reportOn(subject);
  return Object.fromEntries(theorems.map((theorem) => [theorem.id, theorem]));
}

describe("a false statement is not proved, and the message names the cause", async () => {
  const found = await theoremsOf("false-proofs");

  test.each([
    ["same-example", "does not give the next line"],
    ["its-example", "does not give the next line"],
    ["capture", "does not give the next line"],
    ["capture-by-law", "does not give the next line"],
    ["one-variable", "two different variables"],
    ["invariant-has-x", "must speak only of y"],
    ["invert-one-variable", "two different variables"],
    ["other-domain", "a value for x that is not of its domain's type"],
    ["sampled-strings", "no proof"],
    ["sampled-numbers", "knows no type for v"],
    ["sampled-by-hand", "knows no type for v"],
    ["sampled-field", "knows no type for v"],
    ["sampled-undefined", "no proof"],
    ["second-check", "does not give the next line"],
    ["after-second-check", "no proof"],
    ["no-hint", "gets other arguments than it declares"],
    ["two-names", "neither side of what it has to show"],
    ["one-name", "two terms called cap have one origin"],
    ["borrowed-form", "Two different terms are both called map next"],
    ["borrowed-origin", "Two different terms are both called map next"],
    ["borrowed-name", "proves some other goal"],
    ["borrowed-combinator", "proves some other goal"],
    ["borrowed-combine", "proves some other goal"],
    ["borrowed-body", "two terms called after have one origin"],
    ["borrowed-if", "proves some other goal"],
    ["premise-throws", "that its premise is defined"],
    ["always-small", "it uses premise-throws, which is not proved"],
    ["premise-in-words", "that its premise is defined"],
    ["premise-lambda", "that its premise is defined"],
    ["premise-expression", "no proof"],
    ["premise-cases", "that its premise is defined"],
    ["premise-expression-cases", "no proof"],
    ["premise-induction", "that its premise is defined"],
    ["premise-expression-induction", "no proof"],
    ["own-constructor", "is smaller than"],
    ["on-integers", "range over naturals"],
    ["beyond-naturals", "no proof"],
    ["empty-tag", "no proof"],
    ["in-a-case", "no proof of step 1 of the case xs = x : xs, { definition of oddFront }, and"],
  ])("%s", (id, cause) => {
    expect(found[id]).toMatchObject({
      status: expect.stringMatching(/unproved|refused/),
      problem: expect.stringContaining(cause),
    });
  });
});

describe("what a first course needs", async () => {
  const found = await theoremsOf("course");

  test("is proved", () => {
    expect(Object.values(found).filter(({ status }) => status !== "proved")).toEqual([]);
  });

  test("is reported with its premises", () => {
    expect(found["zero-add"].premises).toEqual(["n ≥ 0"]);
    expect(found.premise.premises).toEqual(["n ≥ 0", "a = n"]);
  });
});
