/** The functions whose meaning the prover knows: some of Math, ts-pattern, and two of the kit's. */

import { INT, kindOf } from "../logic/sorts.ts";
import {
  and,
  arithmetic,
  isNatural,
  type LogicTerm,
  less,
  literal,
  same,
  ZERO,
} from "../logic/terms.ts";
import { outside } from "../refusal.ts";
import { FOR_MATH } from "./advice.ts";
import { method } from "./arrays.ts";
import { byCases } from "./cases.ts";
import type { Context } from "./context.ts";
import { termOf } from "./data.ts";
import { equal } from "./equality.ts";
import { matcher, patterns } from "./patterns.ts";
import { data, type Native, native, object, UNDEFINED, unreadable, type Value } from "./value.ts";

/** As they were before any of the source ran. */
const { max, min, abs } = Math;
const READ_IN_MATH = new Map(Object.entries({ max, min, abs }));

export function builtIn(cx: Context, real: object): Value | undefined {
  const { match, P } = cx.program.require("ts-pattern");
  if (real === match) return native(([subject = UNDEFINED]) => matcher(cx, subject));
  if (real === P) return patterns(cx);
  if (real === cx.kit.equal)
    return native(([a = UNDEFINED, b = UNDEFINED]) => data(equal(cx, a, b)));
  if (real === cx.kit.isSmaller)
    return native(([a = UNDEFINED, b = UNDEFINED]) =>
      data(isSmaller(termOf(cx, a), termOf(cx, b))),
    );
  if (real === max) return extreme(cx, "max");
  if (real === min) return extreme(cx, "min");
  if (real === abs)
    return native(([value = UNDEFINED]) => {
      const n = termOf(cx, value, INT);
      return data(arithmetic("max", n, arithmetic("-", ZERO, n)));
    });
  if (real !== Math) return undefined;
  return object(
    Object.getOwnPropertyNames(Math).map((name) => {
      const f = cx.changes.replacerOf(name) ? undefined : READ_IN_MATH.get(name);
      return [name, (f && builtIn(cx, f)) ?? unreadable(`Math.${name}`, FOR_MATH)];
    }),
  );
}

/** A well-founded order: on numbers that of the naturals, and on other data that of being a part. */
function isSmaller(part: LogicTerm, whole: LogicTerm): LogicTerm {
  if (kindOf(whole.sort) === "number") return and(isNatural(part), less(part, whole));
  const isWithin = ({ kind, args }: LogicTerm): boolean =>
    kind === "make" && args.some((arg) => same(arg, part) || isWithin(arg));
  return literal(isWithin(whole));
}

function extreme(cx: Context, kind: "max" | "min"): Native {
  const ofTwo = (a: Value, b: Value): Value =>
    data(arithmetic(kind, termOf(cx, a, INT), termOf(cx, b, INT)));
  return {
    kind: "native",
    call([first, ...rest]) {
      if (!first) throw outside(`Math.${kind} of nothing, which is infinite`);
      return rest.reduce(ofTwo, data(termOf(cx, first, INT)));
    },
    // Of no numbers it is infinite, which counts as a failure.
    spread(args) {
      const step = native(([a = UNDEFINED, b = UNDEFINED]) => ofTwo(a, b));
      return byCases(cx, args, (xs) => method(cx, xs, "reduce", [step]));
    },
  };
}
