/** The operators that evaluate both their operands. */

import { INT, tryUnify } from "../logic/sorts.ts";
import {
  arithmetic,
  equals,
  ite,
  type LogicTerm,
  less,
  not,
  numberIn,
  ZERO,
} from "../logic/terms.ts";
import { outside } from "../refusal.ts";
import { adviceOn } from "./advice.ts";
import { byCases, isUnsorted, type Plain, typeOf } from "./cases.ts";
import type { Context } from "./context.ts";
import { termOf } from "./data.ts";
import { identical, isLess } from "./equality.ts";
import { has } from "./objects.ts";
import { numberOf } from "./running.ts";
import { concatenated } from "./strings.ts";
import { data, type Value } from "./value.ts";

const ON_NUMBERS: Readonly<Record<string, (a: LogicTerm, b: LogicTerm, cx: Context) => Value>> = {
  "<": (a, b) => data(isLess(a, b)),
  ">": (a, b) => data(isLess(b, a)),
  "<=": (a, b) => data(not(isLess(b, a))),
  ">=": (a, b) => data(not(isLess(a, b))),
  "+": (a, b) => folded(a, b, (m, n) => m + n) ?? data(arithmetic("+", a, b)),
  "-": (a, b) => folded(a, b, (m, n) => m - n) ?? data(arithmetic("-", a, b)),
  "*": (a, b) => folded(a, b, (m, n) => m * n) ?? data(arithmetic("*", a, b)),
  "%": remainder,
  "**"(a, b) {
    const power = folded(a, b, (m, n) => m ** n);
    if (!power) throw outside("** on a number that varies", adviceOn("**"));
    return power;
  },
};

export function binary(cx: Context, sign: string, left: Value, right: Value): Value {
  if (sign === "===") return data(identical(cx, left, right));
  if (sign === "!==") return data(not(identical(cx, left, right)));
  if (sign === "in" && left.kind === "string") return has(cx, right, left.text);
  const operate = ON_NUMBERS[sign];
  if (!operate) throw outside(`the operator ${sign}`, adviceOn(sign));
  return byCases(cx, left, (a) =>
    byCases(cx, right, (b) => {
      const isText = (value: Plain): boolean =>
        !isUnsorted(value) && typeOf(cx, value) === "a string";
      if (sign === "+" && (isText(a) || isText(b) || (isUnsorted(a) && isUnsorted(b))))
        return concatenated(cx, [a, b]);
      return operate(integer(cx, sign, a), integer(cx, sign, b), cx);
    }),
  );
}

export const negative = (cx: Context, value: Value): Value =>
  byCases(cx, value, (plain) => {
    const n = integer(cx, "-", plain);
    return folded(n, n, (m) => -m) ?? data(minus(n));
  });

function integer(cx: Context, sign: string, value: Plain): LogicTerm {
  if (value.kind === "term" && tryUnify(value.term.sort, INT)) return value.term;
  if (value.kind === "undefined") return termOf(cx, value); // NaN, which counts as a failure
  throw outside(`${sign} on ${typeOf(cx, value)}`, "Use it on integers only");
}

/** Constants are worked out, except to -0: no literal may stand for that. */
function folded(
  a: LogicTerm,
  b: LogicTerm,
  f: (m: number, n: number) => number,
): Value | undefined {
  const [m, n] = [numberIn(a), numberIn(b)];
  return m === undefined || n === undefined || Object.is(f(m, n), -0)
    ? undefined
    : numberOf(f(m, n));
}

const minus = (n: LogicTerm): LogicTerm => arithmetic("-", ZERO, n);

/** It has the sign of the dividend. By 0 it is NaN, which counts as a failure. */
function remainder(a: LogicTerm, b: LogicTerm, cx: Context): Value {
  cx.path.need(not(equals(b, ZERO)));
  const mod = (n: LogicTerm): LogicTerm => arithmetic("mod", n, b);
  return data(ite(less(a, ZERO), minus(mod(minus(a))), mod(a)));
}
