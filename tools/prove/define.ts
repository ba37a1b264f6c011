/**
 * From a function to a definition of the logic. Its function arguments are inlined, so each use of
 * `map` or `foldr` becomes a first-order recursion, and what they capture becomes parameters.
 */

import {
  all,
  anySort,
  BOOL,
  call,
  type Definition,
  implies,
  isTautology,
  Refusal,
  rewrite,
  substitute,
  subterms,
  type Term,
  TRUE,
  unify,
  variable,
} from "./logic.ts";
import { placed, runBody } from "./syntax.ts";
import type { Translator } from "./translator.ts";
import type { Closure } from "./values.ts";

/** A function whose body is being read. */
export interface Frame {
  readonly closure: Closure;
  /** Its arguments that are no data, each in its place. */
  readonly fixed: readonly unknown[];
  readonly value: Definition;
  /** Whether it is defined, on the same arguments. */
  readonly total: Definition;
  readonly calls: { readonly path: Term; readonly args: readonly Term[] }[];
}

export function callDefined(
  t: Translator,
  closure: Closure,
  name: string,
  given: readonly unknown[],
  closed: boolean,
): unknown {
  const fixed = given.map((arg) => (t.isData(arg) ? undefined : arg));
  const args = given.filter((_, i) => fixed[i] === undefined).map((arg) => t.term(arg));
  const active = t.frames.find(
    (frame) => frame.closure === closure && frame.fixed.every((arg, i) => arg === fixed[i]),
  );
  if (active) {
    if (active !== t.frames.at(-1))
      throw new Refusal(
        `${name} calls itself through another function, which is not structural recursion`,
      );
    active.calls.push({ path: all(t.path), args });
    t.need(call(active.total, args));
    return call(active.value, args);
  }

  const params = args.map(({ sort }) => variable("p", sort));
  const value: Definition = { name, params, sort: anySort(), closed };
  const total: Definition = { name: `${name}.defined`, params, sort: BOOL, recursive: true };
  const frame: Frame = { closure, fixed, value, total, calls: [] };
  const unused = [...params];
  t.frames.push(frame);
  const read = t.isolated(() =>
    runBody(
      t,
      closure,
      fixed.map((arg) => arg ?? unused.shift()),
    ),
  );
  t.frames.pop();
  value.recursive = frame.calls.length > 0;
  if (!value.recursive && !t.isData(read.value)) return runBody(t, closure, given);
  if (
    value.recursive &&
    !params.some((param, i) =>
      frame.calls.every(({ path, args }) => isSmaller(t, args[i], param, path)),
    )
  )
    throw placed(
      new Refusal(
        `${name} must call itself only on a part of one argument, after testing that the part is there`,
      ),
      closure.node,
    );

  // A precondition that each recursive call meets in its turn is all that needs to be asked.
  const precondition = rewrite(read.defined, (term) =>
    term.definition === total ? TRUE : undefined,
  );
  const isInductive =
    subterms(precondition).every(({ definition }) => definition !== value) &&
    frame.calls.every(({ path, args }) =>
      isTautology(implies(all([precondition, path]), substitute(precondition, params, args))),
    );
  const body = t.term(read.value);
  unify(body.sort, value.sort);
  const captured = lift(frame, body, isInductive ? TRUE : read.defined);
  t.need(
    isInductive ? substitute(precondition, params, args) : call(total, [...args, ...captured]),
  );
  return call(value, [...args, ...captured]);
}

/** Is it a field of the parameter, or a field of that, each of a constructor that was tested for? */
function isSmaller(t: Translator, arg: Term | undefined, param: Term, path: Term): boolean {
  const [whole] = arg?.kind === "get" ? arg.args : [];
  if (
    !arg ||
    !whole ||
    !isTautology(implies(path, t.types.is(whole, arg.name.replace(/\..*/, ""))))
  )
    return false;
  return whole.key === param.key || isSmaller(t, whole, param, path);
}

/** Makes a parameter of each largest subterm that belongs to the caller. Gives those subterms. */
function lift({ value, total }: Frame, body: Term, defined: Term): readonly Term[] {
  const own = value.params;
  const isSelf = ({ definition }: Term): boolean => definition === value || definition === total;
  const [captured, added]: [Term[], Term[]] = [[], []];
  const abstracted = [body, defined].map((whole) =>
    rewrite(whole, (term) => {
      const parts = subterms(term);
      if (parts.some((part) => own.includes(part) || isSelf(part))) return undefined;
      if (!parts.some(({ kind }) => kind === "variable")) return term;
      if (!captured.some(({ key }) => key === term.key)) {
        captured.push(term);
        added.push(variable("c", term.sort));
      }
      return substitute(term, captured, added);
    }),
  );
  value.params = total.params = [...own, ...added];
  const passOn = (whole: Term): Term =>
    rewrite(whole, (term) =>
      isSelf(term) && term.definition
        ? call(term.definition, [...term.args.map(passOn), ...added])
        : undefined,
    );
  [value.body, total.body] = abstracted.map(passOn);
  return captured;
}
