/** The clauses of the general functions: all that { definition of f } may rewrite by. */

import type { Maybe } from "../../spec/maybe.ts";
import { clauses, differs, equation, ifThenElse, list, variable } from "../kit/index.ts";
import { e, f, maybes, mayFail, oplus, partialLists, x, xs, xss, ys } from "./free.ts";
import { exceeds } from "./numbers.ts";
import {
  append,
  bind,
  bound,
  concat,
  cons,
  filter,
  filtJust,
  foldr,
  head,
  inits,
  Just,
  kleisli,
  last,
  map,
  maxBy,
  Nothing,
  nil,
  scanr,
  tails,
} from "./terms.ts";
import * as tying from "./tying.ts";
import { p } from "./tying.ts";

const none = nil<string>;

export const appendClauses = clauses(
  equation(append(none, ys), ys),
  equation(append(cons(x, xs), ys), cons(x, append(xs, ys))),
);

export const mapClauses = clauses(
  equation(map(f)(none), nil),
  equation(map(f)(cons(x, xs)), cons(f(x), map(f)(xs))),
);

export const initsClauses = clauses(
  equation(inits(none), list(none)),
  equation(inits(cons(x, xs)), cons(none, map(cons(x))(inits(xs)))),
);

export const tailsClauses = clauses(
  equation(tails(none), list(none)),
  equation(tails(cons(x, xs)), cons(cons(x, xs), tails(xs))),
);

export const concatClauses = clauses(
  equation(concat(nil<readonly string[]>), nil),
  equation(concat(cons(xs, xss)), append(xs, concat(xss))),
);

export const lastClauses = clauses(
  equation(last(list(x)), x),
  equation(last(cons(x, xs)), last(xs), differs(xs, nil)),
);

const [fold, scan] = [foldr(oplus, e), scanr(oplus, e)];

export const foldrClauses = clauses(
  equation(fold(none), e),
  equation(fold(cons(x, xs)), oplus(x, fold(xs))),
);

export const scanrClauses = clauses(
  equation(scan(none), list(e)),
  equation(scan(cons(x, xs)), cons(oplus(x, head(scan(xs))), scan(xs))),
);

const [best, kept] = [maxBy(tying.f)(tying.xs), filter(p)(tying.xs)];

export const maxByClauses = clauses(
  equation(maxBy(tying.f)(list(tying.x)), tying.x),
  equation(
    maxBy(tying.f)(cons(tying.x, tying.xs)),
    ifThenElse(exceeds(tying.f(best), tying.f(tying.x)), best, tying.x),
    differs(tying.xs, nil),
  ),
);

export const filterClauses = clauses(
  equation(filter(p)(none), nil),
  equation(filter(p)(cons(tying.x, tying.xs)), ifThenElse(p(tying.x), cons(tying.x, kept), kept)),
);

export const ms = variable("ms", partialLists("x"));
const m = variable("m", maybes);

export const filtJustClauses = clauses(
  equation(filtJust(nil<Maybe<string>>), nil),
  equation(filtJust(cons(Nothing, ms)), filtJust(ms)),
  equation(filtJust(cons(Just(x), ms)), cons(x, filtJust(ms))),
);

export const bindClauses = clauses(
  equation(bind(Just(tying.x), mayFail.f), mayFail.f(tying.x)),
  equation(bind(Nothing, mayFail.f), Nothing),
);

export const boundClauses = clauses(equation(bound(mayFail.f)(m), bind(m, mayFail.f)));

export const kleisliClauses = clauses(
  equation(kleisli(mayFail.f, mayFail.g)(tying.x), bound(mayFail.f)(mayFail.g(tying.x))),
);
