/** A user's own functions of terms. Their code has captured its operands, so the kit cannot swap those. */

import { sameTerm } from "../terms/same.ts";
import { arityOf, type Combination, type Fn } from "../terms/syntax.ts";
import type { Site } from "../values/site.ts";
import { naming } from "./functions.ts";
import { identityOf } from "./identity.ts";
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
    handMade({ name, fixity: "prefix", origin, operands }, run(...(operands as Operands)), origin); // a term is a function
  SITES.set(origin, new Error());
  return origin;
}

/** Where each combinator was defined, which is not where its terms are built. */
const SITES = new WeakMap<Fn, Site>();

/**
 * The same with any fixity. When `origin` is given other operands, it must build the term again,
 * with the same name and from the same code. The `form` of another term lends only its looks: the
 * result is a different term, and no law about the other applies to it.
 *
 * @example
 * type Step = Stage<number, number>;
 * const then = (f: Step, g: Step): Step =>
 *   combine({ name: ">>>", fixity: "infix", origin: then, operands: [f, g] }, (n: number) => g(f(n)));
 * print(then(succ, succ)); // "(+ 1) >>> (+ 1)"
 */
export function combine<F extends Fn>(form: Form, run: F): Callable<F> {
  if (typeof form?.origin !== "function" || typeof run !== "function")
    throw new Error(
      "combine takes a form and then a function: combine({ name, fixity, origin, operands }, run)",
    );
  return handMade(form, run, identityOf(form.origin, arityIn(form, run), run));
}

/** `identity` becomes the origin in the term's syntax, by which the kit tells it from other terms. */
function handMade<F extends Fn>(form: Form, run: F, identity: Fn): Callable<F> {
  const { name, constructs, isProse } = form;
  const operands = syntaxOfEach(name, form.operands);
  const arity = arityIn(form, run);
  if (operands.length === 0)
    return termOf(naming(name, run, { origin: identity, arity, constructs, isProse }));

  function rebuild(others: Combination["operands"]): Combination {
    const built = identity(...others.map((other) => termOf<never>(other)));
    const again = isTerm(built) ? built.syntax : undefined;
    if (again?.kind === "combination" && sameTerm(again, { ...whole, operands: others }))
      return again;
    throw new Error(
      `the origin of ${name} must build ${name} again, from the same code and the operands that it is given: make it the function that calls combine`,
    );
  }
  const fixity = FIXITIES.find((known) => known === form.fixity) ?? "prefix";
  const code = { run, rebuild };
  const whole: Combination = {
    kind: "combination",
    name,
    fixity,
    arity,
    origin: identity,
    operands,
    code,
    site: SITES.get(identity) ?? new Error(),
  };
  return termOf(whole);
}

const arityIn = ({ arity }: Form, run: Fn): number =>
  arity ?? (isTerm(run) ? arityOf(run.syntax) : run.length);

const FIXITIES = ["infix", "section", "brackets"] as const;
