import { expect } from "vitest";
import { forestsStep } from "../../derived/extend.ts";
import { prefixForests, prefixParses, prFInverse } from "../../derived/index.ts";
import { step } from "../../derived/step.ts";
import { parseViaForest } from "../../laws/4-inversion/parse-via-forest.ts";
import { unwrapHint } from "../../laws/false-claims/unwrap-hint.ts";
import { filtJust, fuse, invert, maxByMap, paperNotation } from "../../laws/index.ts";
import { choice, constant, law, listOf, named, nonEmpty, verify } from "../../laws/kit/index.ts";
import { characters, parseLists, strings } from "../../laws/vocabulary/domains.ts";
import { forestsSeed, parsesSeed, parsesStep, size, unwrap } from "../../laws/vocabulary/terms.ts";
import { last, parens } from "../../spec/index.ts";
import { scan } from "../../tools/views/trace.ts";

function expectToHold({ checks }) {
  const options = { depth: 6, maxSize: 50, notation: paperNotation };
  const [report] = verify([law({ id: "exercise", section: "", why: "", checks })], options).laws;
  const { claim, counterexample, problem } =
    report.checks.find(({ status }) => status === "broken") ?? {};
  const details = Object.entries({ claim, ...counterexample, problem }).filter(([, text]) => text);
  expect(report.status, `${details.map((pair) => pair.join(": ")).join("\n")}\n`).toBe("holds");
}

/** Each throws unless the answer is right. */
export const marking = {
  "1. run the scan by hand": ({ clauses }) => {
    const fired = scan(")((())(")
      .slice(1)
      .map(({ clause }) => clause);
    expect(clauses.join() === fired.join(), "compare with lbs trace").toBe(true);
  },

  "2. invert a printer": ({ base, step }) =>
    expectToHold(
      invert({
        f: named("prN", (ns) => parens(ns.map((n) => "(".repeat(n)).join(")"))),
        base: constant("base", base),
        step: named("step", step),
        x: characters,
        t: nonEmpty(listOf(choice([0, 1, 2]))),
      }),
    ),

  "3. calculate the omitted fusion": ({ g }) =>
    expectToHold(
      fuse({
        h: filtJust,
        from: [parsesStep, parsesSeed],
        to: [named("g", g), forestsSeed],
        inputs: strings,
        x: characters,
        y: parseLists,
      }),
    ),

  "4. find the false hint": ({ falseHint: { which, input } }) => {
    const [{ left, right }, value] = {
      a: [parseViaForest.at(), parens(input)],
      b: [unwrapHint.at(), prefixParses(input)],
      c: [maxByMap.at(size, unwrap), prefixForests(input)],
    }[which];
    expect(left(value), "the two sides agree there").not.toEqual(right(value));
  },

  "5. drop a side condition": ({ withoutOrder: { x, tss } }) => {
    const forests = tss.map(prFInverse);
    expect(last(forestsStep(x, forests)), "the condition holds there").not.toEqual(
      step(x, last(forests)),
    );
  },
};
