/** The tests that lead to the code being read, and what must hold for that code not to fail. */

import { isTautology } from "../logic/tautology.ts";
import { all, and, FALSE, implies, type LogicTerm, not, TRUE } from "../logic/terms.ts";
import type { Refusal } from "../refusal.ts";

/** Thrown where the code being read fails. It ends the arm that it is in. */
export class Failure {
  /** Set if it does not really fail, but cannot be read until a type is known. */
  doubt: Refusal | undefined;
}

/** What some code gives, unless it always fails, and the condition under which it does not fail. */
export interface Attempt<A> {
  readonly value: A | undefined;
  readonly defined: LogicTerm;
}

export class Path {
  #tests: LogicTerm = TRUE;
  #needs: LogicTerm[] = [];
  /** If this is set, some arm was left unread, and what was read must not be used. */
  doubt: Refusal | undefined;

  /** Whether a test is true here, if the tests so far settle that. */
  decide(test: LogicTerm): boolean | undefined {
    if (test.kind === "literal") return test.value === true;
    if (isTautology(implies(this.#tests, test))) return true;
    return isTautology(implies(this.#tests, not(test))) ? false : undefined;
  }

  /** A proof has to show that this holds whenever the code gets here. */
  need(condition: LogicTerm): void {
    const guarded = implies(this.#tests, condition);
    if (!isTautology(guarded)) this.#needs.push(guarded);
  }

  fail(): never {
    this.need(FALSE);
    throw new Failure();
  }

  /** Leaves this arm unread, in the hope that another will show the type that it needs to know. */
  postpone(doubt: Refusal): never {
    this.doubt ??= doubt;
    throw Object.assign(new Failure(), { doubt });
  }

  /** Reads each arm under its test, and joins their results. If one always fails, the other is all. */
  fork<A>(test: LogicTerm, yes: () => A, no: () => A, join: (yes: A, no: A) => A): A {
    const decided = this.decide(test);
    if (decided !== undefined) return decided ? yes() : no();
    const a = this.#under(and(this.#tests, test), yes);
    const b = this.#under(and(this.#tests, not(test)), no);
    if (a && b) return join(a.result, b.result);
    const survivor = a ?? b;
    if (!survivor) throw new Failure();
    this.#tests = and(this.#tests, a ? test : not(test));
    return survivor.result;
  }

  /** Reads some code under the tests so far, or under others, and keeps what it needs apart. */
  aside<A>(read: () => A, tests: LogicTerm = this.#tests): Attempt<A> {
    const before = this.#needs;
    this.#needs = [];
    try {
      return { value: this.#under(tests, read)?.result, defined: all(this.#needs) };
    } finally {
      this.#needs = before;
    }
  }

  /** The same, as if no test had been made. */
  afresh<A>(read: () => A): Attempt<A> {
    return this.aside(read, TRUE);
  }

  #under<A>(tests: LogicTerm, read: () => A): { result: A } | undefined {
    const before = this.#tests;
    this.#tests = tests;
    try {
      return { result: read() };
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    } finally {
      this.#tests = before;
    }
  }
}
