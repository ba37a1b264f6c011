/** A user's own functions of terms. Their code has captured its operands, so the kit cannot swap those. */

import { arityOf, type Combination, type Fn } from "../terms/syntax.ts";
import type { Site } from "../values/site.ts";
import { naming } from "./functions.ts";
import { isTerm, syntaxOfEach, termOf } from "./term.ts";
import type { Callable, Form, Term } from "./types.ts";

/**
 * Names a function of functions. A step can rewrite inside its operands.
 *
 * @example
 * const twice = combinator("twice", (f: (n: number) => number) => (n: number) => f(f(n)));
 * [print(twice(succ)), twice(succ)(0)]; // ["twice (+ 1)", 2]
 */
export function combinator<Operands extends Fn[], F extends Fn>(
  name: string,
  run: (...operands: Operands) => F,
): (...operands: Operands & Term[]) => Callable<F> {
  const origin = (...operands: Operands & Term[]): Callable<F> =>
    combine({ name, fixity: "prefix", origin, operands }, run(...(operands as Operands))); // a term is a function
  SITES.set(origin, new Error());
  return origin;
}

/** Where each combinator was defined, which is not where its terms are built. */
const SITES = new WeakMap<Fn, Site>();

/**
 * The same with any fixity. `origin` must build the term again when it is given other operands.
 *
 * @example
 * type Step = Stage<number, number>;
 * const then = (f: Step, g: Step): Step =>
 *   combine({ name: ">>>", fixity: "infix", origin: then, operands: [f, g] }, (n: number) => g(f(n)));
 * print(then(succ, succ)); // "(+ 1) >>> (+ 1)"
 */
export function combine<F extends Fn>(form: Form, run: F): Callable<F> {
  const { name, origin, constructs, isProse } = form;
  const operands = syntaxOfEach(name, form.operands);
  const arity = form.arity ?? (isTerm(run) ? arityOf(run.syntax) : run.length);
  if (operands.length === 0)
    return termOf(naming(name, run, { origin, arity, constructs, isProse }));

  function rebuild(others: Combination["operands"]): Combination {
    const built = origin(...others.map((other) => termOf<never>(other)));
    const again = isTerm(built) ? built.syntax : undefined;
    if (again?.kind === "combination" && again.origin === origin) return again;
    throw new Error(`the origin of ${name} must build ${name} again from other operands`);
  }
  const fixity = FIXITIES.find((known) => known === form.fixity) ?? "prefix";
  const [code, site] = [{ run, rebuild }, SITES.get(origin) ?? new Error()];
  return termOf({ kind: "combination", name, fixity, arity, origin, operands, code, site });
}

const FIXITIES = ["infix", "section", "brackets"] as const;
