/**
 * Makes a definition fit for Z3. An axiom for one that never ends could prove anything, so the very
 * terms that Z3 gets are checked: each recursive call is on a part of one argument, or on less of a
 * positive one.
 */

import { Refusal } from "../refusal.ts";
import { recalled } from "../remember.ts";
import { kindOf } from "./sorts.ts";
import { isTautology } from "./tautology.ts";
import {
  all,
  and,
  armsOf,
  call,
  FALSE,
  implies,
  is,
  ite,
  type LogicFunction,
  type LogicTerm,
  less,
  not,
  numberIn,
  same,
  TRUE,
  unspecified,
  variable,
  ZERO,
} from "./terms.ts";
import { calls, memoised, rewrite, substitute, subterms } from "./walk.ts";

export interface Defined {
  readonly value: LogicFunction;
  /** What its body took from its caller. These are now its last arguments. */
  readonly captured: readonly LogicTerm[];
  /** Where it is defined, in terms of its parameters. */
  readonly precondition: LogicTerm;
}

/** `value` is to equal `body`, and `total` to equal `defined`. With no body, it always fails. */
export function finish(
  name: string,
  value: LogicFunction,
  total: LogicFunction,
  given: LogicTerm | undefined,
  needed: LogicTerm,
): Defined {
  const { params } = value;
  const defined = value.isRecursive ? counting(needed, total) : needed;
  const body = given ?? unspecified(value.sort);
  const taking = (f: (args: readonly LogicTerm[]) => LogicTerm): LogicTerm =>
    rewrite(defined, (term) => (calls(term, total) ? f(term.args) : undefined));
  const precondition = taking(() => TRUE);

  let guarded = body;
  if (value.isRecursive) {
    const hasBase = !isTautology(not(taking(() => FALSE)));
    const position = params.findIndex(
      (_, i) =>
        isTautology(descends(defined, total, i)) &&
        isTautology(implies(precondition, descends(body, value, i))),
    );
    if (position < 0 || !hasBase)
      throw new Refusal(
        `the prover cannot see that ${name} ends. It may call itself only on a part of one argument, the same in every call, such as xs.slice(1), t.left or n - 1, after a test for the base case. If no argument shrinks like that, add a counter k, stop when k <= 0, and pass k - 1`,
      );
    value.recursesOn = position;
    // Where it throws, the body has no test of its own to stop it.
    const isSafe = descends(body, value, position);
    if (!isTautology(isSafe)) guarded = ite(isSafe, body, unspecified(value.sort));
  }

  // A precondition that each recursive call meets in its turn is all that needs to be asked.
  const isInductive =
    !subterms(precondition).some((term) => calls(term, value)) &&
    isTautology(
      implies(
        precondition,
        taking((args) => substitute(precondition, params, args)),
      ),
    );
  const captured = lift(value, total, guarded, isInductive ? TRUE : defined);
  return { value, captured, precondition: isInductive ? precondition : call(total, total.params) };
}

/** A recursion is taken to fail once its number is no longer positive, or its list is empty. */
function counting(defined: LogicTerm, total: LogicFunction): LogicTerm {
  const ends = (term: LogicTerm): boolean =>
    total.params.some((_, i) => isTautology(descends(term, total, i)));
  const guards = total.params.flatMap((x) => {
    const kind = kindOf(x.sort);
    return kind === "number" ? less(ZERO, x) : kind === "list" ? is(x, "cell") : [];
  });
  const guarded = guards.map((guard) =>
    rewrite(defined, (term, recur) =>
      calls(term, total) ? and(guard, call(total, term.args.map(recur))) : undefined,
    ),
  );
  return [defined, ...guarded].find(ends) ?? defined;
}

/** When does each call of `self` that a term reaches have a smaller argument at this position? */
function descends(whole: LogicTerm, self: LogicFunction, position: number): LogicTerm {
  const isSmaller = memoised<LogicTerm>((term, recur) => {
    const arms = armsOf(term);
    if (arms) return ite(arms[0], recur(arms[1]), recur(arms[2]));
    if (term.kind === "call") {
      const { body, params, isRecursive } = term.definition;
      return body && !isRecursive ? recur(substitute(body, params, term.args)) : FALSE;
    }
    const [owner, amount] = term.args;
    if (!owner) return FALSE;
    const isParameter = same(owner, self.params[position] ?? term);
    if (term.kind === "-" && amount && (numberIn(amount) ?? 0) > 0)
      return isParameter ? less(ZERO, owner) : FALSE;
    if (term.kind !== "get") return FALSE;
    return and(is(owner, term.tag), isParameter ? TRUE : recur(owner));
  });
  return memoised<LogicTerm>((term, recur) => {
    const arms = armsOf(term);
    if (arms) return and(recur(arms[0]), ite(arms[0], recur(arms[1]), recur(arms[2])));
    const argument = calls(term, self) ? term.args[position] : undefined;
    return all([...term.args.map(recur), argument ? isSmaller(argument) : TRUE]);
  })(whole);
}

/** Makes a parameter of each largest subterm that belongs to the caller. Gives those subterms. */
function lift(
  value: LogicFunction,
  total: LogicFunction,
  body: LogicTerm,
  defined: LogicTerm,
): readonly LogicTerm[] {
  const own = value.params;
  const isSelf = (term: LogicTerm): boolean => calls(term, value) || calls(term, total);
  const isOwn = memoised<boolean>(
    (term, recur) => own.includes(term) || isSelf(term) || term.args.some(recur),
  );
  const isOpen = memoised<boolean>(
    (term, recur) => term.kind === "variable" || isHeld(term) || term.args.some(recur),
  );

  const captured = new Map<number, { readonly term: LogicTerm; readonly param: LogicTerm }>();
  const abstracted = [body, defined].map((whole) =>
    rewrite(whole, (term) => {
      if (isOwn(term)) return undefined;
      if (!isOpen(term)) return term;
      return recalled(captured, term.id, () => ({ term, param: variable(term.sort) })).param;
    }),
  );
  const added = [...captured.values()].map(({ param }) => param);
  value.params = [...own, ...added];
  total.params = value.params;
  const passingOn = (whole: LogicTerm): LogicTerm =>
    rewrite(whole, (term, recur) =>
      term.kind === "call" && isSelf(term)
        ? call(term.definition, [...term.args.map(recur), ...added])
        : undefined,
    );
  [value.body, total.body] = abstracted.map(passingOn);
  return [...captured.values()].map(({ term }) => released(term));
}

/** The same value. A definition takes it as a parameter, even if it is a constant. */
export function held(term: LogicTerm): LogicTerm {
  const x = variable(term.sort);
  return call({ params: [x], sort: term.sort, body: x, builtIn: "held" }, [term]);
}

const isHeld = (term: LogicTerm): boolean =>
  term.kind === "call" && term.definition.builtIn === "held";

const released = (whole: LogicTerm): LogicTerm =>
  rewrite(whole, (term, recur) => (isHeld(term) ? term.args.map(recur)[0] : undefined));
