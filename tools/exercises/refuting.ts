/** The exercises that ask for a counterexample. */

import { forestsStep } from "../../derived/extend.ts";
import { parseF, prefixForests, prefixParses, toList } from "../../derived/index.ts";
import { step } from "../../derived/step.ts";
import { parseViaForest } from "../../laws/4-inversion/parse-via-forest.ts";
import { unwrapHint } from "../../laws/false-claims/unwrap-hint.ts";
import { maxByMap } from "../../laws/index.ts";
import { type Equation, equal } from "../../laws/kit/index.ts";
import { inPaperNotation as shown } from "../../laws/vocabulary/notation.ts";
import { size, unwrap } from "../../laws/vocabulary/terms.ts";
import { last, parens } from "../../spec/index.ts";
import { type Answers, asWritten, fieldsOf, insist, isParens } from "./answer.ts";

export function markFalseHint({ falseHint }: Answers): void {
  const { which, input } = fieldsOf(falseHint);
  insist(
    which === "a" || which === "b" || which === "c",
    `which is ${asWritten(which)}, but it must be "a", "b" or "c".`,
  );
  insist(
    isParens(input),
    `input is ${asWritten(input)}, but it must be a short string of parentheses.`,
    "The hint is tried on what the calculation makes of that string.",
  );
  const failsOn = <A, B>({ left, right }: Equation<A, B>, value: A): void =>
    insist(
      !equal(left(value), right(value)),
      `On "${input}", hint ${which} is applied to ${(input && shown(value)) || "what the empty string gives"}, and both its sides give ${shown(left(value))}.`,
      "Either that hint is true, or this string is too tame to show otherwise.",
    );
  if (which === "a") failsOn(parseViaForest.at(), parens(input));
  if (which === "b") failsOn(unwrapHint.at(), prefixParses(input));
  if (which === "c") failsOn(maxByMap.at(size, unwrap), prefixForests(input));
}

export function markSideCondition({ withoutOrder }: Answers): void {
  const { x, tss } = fieldsOf(withoutOrder);
  insist(x === "(" || x === ")", `x is ${asWritten(x)}, but it must be "(" or ")".`);
  insist(
    Array.isArray(tss) && tss.length > 0,
    "tss must be a list of strings, and not empty: last needs an element.",
  );
  const forests = tss.map((text: unknown, i) => {
    insist(
      isParens(text),
      `Element ${i} of tss is ${asWritten(text)}. Write each forest as the string that it prints.`,
    );
    const parsed = parseF(text);
    insist(
      parsed.tag === "Just",
      `Element ${i} of tss, "${text}", is printed by no forest: it has a '(' that is never closed.`,
      'A forest prints as balanced strings with a ")" between each two.',
    );
    return parsed.value;
  });
  const lengths = forests.map((ts) => toList(ts).length);
  insist(
    !equal(last(forestsStep(x, forests)), step(x, last(forests))),
    `The equation holds there: both sides give ${shown(step(x, last(forests)))} (N is Nul, B is Bin).`,
    equal(
      lengths,
      lengths.toSorted((m, n) => m - n),
    )
      ? `The lengths of your forests are ${lengths.join(", ")}, so they meet the side condition.`
      : "Your forests do not ascend, but that is not enough. When does extend drop a forest?",
  );
}
