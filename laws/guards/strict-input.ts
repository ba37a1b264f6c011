import * as tuned from "../../derived/tuned/programs.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import * as spec from "../../spec/index.ts";
import { choice, forAll, law, record, USUAL_EFFORT } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";
import { refusal } from "../vocabulary/refusal.ts";

/** Each way in: the spec and derived/ share one check, and the shipped programs another. */
const programs = [spec.lbs, longestSegment, tuned.lbs, tuned.lbsl, tuned.parse];

/** Some are one bit from a parenthesis, or share its low byte, or take several bytes. */
const others = choice(["a", " ", "\n", "\0", "*", ",", "8", "h", "¨", "Ĩ", "（", "😀"]);

export const strictInput = law({
  id: "strict-input",
  section: "7",
  why: `The shipped program checks its input four bytes at a time. A stray character must be caught
    at every place in a word, and named as the spec names it.`,
  code: ["derived/tuned/bytes.ts", "spec/parens.ts"],
  checks: [
    forAll(
      record({ before: texts, other: others, after: texts }),
      {
        claim: "any other character is refused, by name and offset",
        left: ({ before, other, after }) =>
          programs.map((run) => refusal(() => run(before + other + after))),
        right: ({ before, other }) =>
          programs.map(() => `${JSON.stringify(other)} at offset ${before.length} is not ( or )`),
      },
      { ...USUAL_EFFORT, reach: 1 / 3 },
    ),
    forAll(
      choice([null, 7, [], ["(", ")"]]),
      {
        claim: "what is not a string is refused",
        // Reflect.apply calls as JavaScript would, without the type checker's protection.
        left: (value) => programs.map((run) => refusal(() => Reflect.apply(run, null, [value]))),
        right: (value) => programs.map(() => `expected a string, got ${typeof value}`),
      },
      { size: 0, runs: 0 },
    ),
  ],
});
