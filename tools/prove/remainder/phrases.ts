/** What the functions of a statement become in the logic, so that they can be recognised there. */

import type { Check } from "../../../laws/kit/index.ts";
import { type Syntax, serialOf } from "../../../laws/kit/internal.ts";
import { apply } from "../evaluate/calls.ts";
import { type Context, contextOf, type TermCall } from "../evaluate/context.ts";
import { exactly, termOf } from "../evaluate/data.ts";
import { data } from "../evaluate/value.ts";
import type { Translated } from "../logic/fact.ts";
import { sortName } from "../logic/sorts.ts";
import { type LogicTerm, variable } from "../logic/terms.ts";
import { subterms } from "../logic/walk.ts";
import { unlessRefused } from "../refusal.ts";
import { goalOf } from "../statement.ts";

/** A function such as `map f`, and what it gives on arguments that are these holes. */
export interface Phrase {
  readonly term: Syntax;
  readonly holes: readonly LogicTerm[];
  readonly pattern: LogicTerm;
}

export interface Reading {
  readonly goal: Translated;
  readonly phrases: readonly Phrase[];
}

/** Reads the statement afresh, with the same functions closed, and notes which of its terms are called. */
export function readWithPhrases(earlier: Context, check: Check): Reading {
  const calls: TermCall[] = [];
  const cx: Context = {
    ...contextOf(earlier),
    closed: earlier.closed,
    arbitrary: new Map(earlier.arbitrary), // the types of their results are settled by now
    onCall: (call) => calls.push(call),
  };
  const goal = goalOf(cx, check);

  const phrases = new Map<string, Phrase | undefined>();
  for (const call of calls.filter(isOfOneFunction)) {
    const sorts = exactly(cx, () => call.args.map((arg) => termOf(cx, arg).sort));
    const key = `${serialOf(call.term)} ${sorts?.map((sort) => sortName(sort))}`;
    if (sorts && !phrases.has(key)) phrases.set(key, phraseOf(cx, call, sorts.map(variable)));
  }
  // The largest goes first, so that `lbsl xs` is not spelt as the code of lbsl.
  const sizeOf = ({ pattern }: Phrase): number => subterms(pattern).length;
  const found = [...phrases.values()].flatMap((phrase) => phrase ?? []);
  return { goal, phrases: found.toSorted((a, b) => sizeOf(b) - sizeOf(a)) };
}

const isOfOneFunction = ({ term, args }: TermCall): boolean =>
  args.length > 0 && ["named", "combination", "any function"].includes(term.kind);

function phraseOf(
  cx: Context,
  { term, callee }: TermCall,
  holes: readonly LogicTerm[],
): Phrase | undefined {
  const read = (): LogicTerm => termOf(cx, apply(cx, callee, holes.map(data)));
  const pattern = unlessRefused(() => cx.path.afresh(read).value);
  // One that only gives back its argument would fit every term.
  return pattern?.args.length ? { term, holes, pattern } : undefined;
}
