/** An answer in TypeScript to docs/homework/task.ts, which the marker gives it as "./task.js". */

import { calculation, cons, equation, hypothesis, list, nil } from "lbs-pearl/kit";
import {
  append,
  appendClauses,
  arithmetic,
  goal,
  length,
  lengthClauses,
  plus,
  plusAssoc,
  plusZero,
  reverse,
  reverseClauses,
  x,
  xs,
  ys,
} from "./task.js";

const lengthAppend = calculation({
  id: "length-append",
  shows: equation(length(append(xs, ys)), plus(length(xs), length(ys))),
  induction: xs,
  cases: [
    {
      when: nil,
      steps: [
        { by: [appendClauses], to: length(ys) },
        { by: [plusZero], to: plus(0, length(ys)) },
        { by: [lengthClauses], to: plus(length(nil), length(ys)) },
      ],
    },
    {
      when: cons(x, xs),
      steps: [
        { by: [appendClauses, lengthClauses], to: plus(1, length(append(xs, ys))) },
        { by: [hypothesis], to: plus(1, plus(length(xs), length(ys))) },
        { by: [plusAssoc, lengthClauses], to: plus(length(cons(x, xs)), length(ys)) },
      ],
    },
  ],
});

export const answer = calculation({
  id: "length-reverse",
  shows: goal,
  induction: xs,
  cases: [
    { when: nil, steps: [{ by: [reverseClauses], to: length(nil) }] },
    {
      when: cons(x, xs),
      steps: [
        { by: [reverseClauses], to: length(append(reverse(xs), list(x))) },
        { by: [lengthAppend], to: plus(length(reverse(xs)), length(list(x))) },
        { by: [hypothesis], to: plus(length(xs), length(list(x))) },
        { by: [lengthClauses, arithmetic], to: plus(1, length(xs)) },
      ],
      otherSide: [{ by: [lengthClauses], to: plus(1, length(xs)) }],
    },
  ],
});
