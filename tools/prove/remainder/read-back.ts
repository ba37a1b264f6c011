/** From a term of the logic back to one that the kit can print. It is only for printing, and cannot run. */

import { match, P } from "ts-pattern";
import { and, conditional, literal, or, type Syntax } from "../../../laws/kit/internal.ts";
import { constructorsOf, kindOf } from "../logic/sorts.ts";
import { armsOf, FALSE, type LogicTerm, same, TRUE } from "../logic/terms.ts";
import { memoised } from "../logic/walk.ts";
import { Refusal } from "../refusal.ts";
import { matched } from "./match.ts";
import type { Phrase } from "./phrases.ts";

export interface Vocabulary {
  readonly phrases: readonly Phrase[];
  /** The name of each variable, by its id. */
  readonly names: ReadonlyMap<number, string>;
}

/** It is refused if some part has no name that the reader would know. */
export const readBack = ({ phrases, names }: Vocabulary, whole: LogicTerm): Syntax =>
  memoised<Syntax>((term, recur) => {
    for (const { term: head, holes, pattern } of phrases) {
      const args = matched(pattern, holes, term);
      if (args) return { kind: "application", head, args: args.map(recur) };
    }
    const args = term.args.map(recur);
    return match(term)
      .with({ kind: "variable" }, ({ id }) => word(names.get(id) ?? nameless()))
      .with({ kind: "literal" }, ({ value }) => literal(value))
      .with({ kind: "ite" }, () => connective(term, recur) ?? conditional(args))
      .with({ kind: "make" }, (made) => constructed(made, args))
      .with({ kind: "is" }, (test) => tested(test, args))
      .with({ kind: "get" }, ({ tag, field }) => selected(tag, field, args))
      .with({ kind: "call" }, (call) => called(call, args))
      .with({ kind: P.union("max", "min", "mod", "isUndefined") }, ({ kind }) =>
        applied(kind, args),
      )
      .with({ kind: P.union("+", "-", "*", "=", "<") }, ({ kind }) => applied(`(${kind})`, args))
      .exhaustive();
  })(whole);

export const word = (name: string): Syntax => ({ kind: "constant", name, value: undefined });

/** In a name, each `_` is the place of an argument. */
const applied = (name: string, args: readonly Syntax[]): Syntax =>
  args.length > 0 ? { kind: "application", head: word(name), args } : word(name);

function nameless(): never {
  throw new Refusal("a part of this term has no name");
}

/** The logic writes "not", "and" and "or" as conditionals. */
function connective(term: LogicTerm, spell: (term: LogicTerm) => Syntax): Syntax | undefined {
  const [test, yes, no] = armsOf(term) ?? [];
  if (!test || !yes || !no) return undefined;
  const denied = applied("not", [spell(test)]);
  if (same(yes, FALSE)) return same(no, TRUE) ? denied : and([denied, spell(no)]);
  if (same(no, TRUE)) return or([denied, spell(yes)]);
  if (same(no, FALSE)) return and([spell(test), spell(yes)]);
  return same(yes, TRUE) ? or([spell(test), spell(no)]) : undefined;
}

type Tagged = Pick<LogicTerm, "sort" | "args"> & { readonly tag: string };

function constructed({ sort, tag, args: parts }: Tagged, args: readonly Syntax[]): Syntax {
  const kind = kindOf(sort);
  if (kind === "literals") return literal(tag);
  if (kind === "tuple") return applied(`(${args.map(() => "_").join(", ")})`, args);
  if (kind === "record") {
    const fields = [...(constructorsOf(sort)[0]?.fields.keys() ?? [])];
    return applied(`(${fields.map((field) => `${field}: _`).join(", ")})`, args);
  }
  if (kind !== "list") return applied(tag, args);
  const [, rest] = parts;
  if (!rest) return word("[]");
  const isSingle = rest.kind === "make" && rest.tag === "nil";
  return isSingle ? applied("[_]", args.slice(0, 1)) : applied("(:)", args);
}

function selected(tag: string, field: string, args: readonly Syntax[]): Syntax {
  if (tag === "cell") return applied(field === "first" ? "head" : "tail", args);
  const isOfTuple = /^\d/.test(field);
  return isOfTuple ? applied("(!!)", [...args, word(field)]) : applied(field, args);
}

function tested({ tag, args: [subject] }: Tagged, args: readonly Syntax[]): Syntax {
  const kind = subject && kindOf(subject.sort);
  if (kind === "literals") return applied("(=)", [...args, literal(tag)]);
  if (kind === "list") return applied(tag === "nil" ? "(=)" : "(≠)", [...args, word("[]")]);
  return applied(`is${tag}`, args);
}

/** A function that was passed as an argument is no part of the term, and is shown as "…". */
function called({ definition }: LogicTerm & { kind: "call" }, args: readonly Syntax[]): Syntax {
  const { name = nameless(), isData = args.map(() => true) } = definition;
  const hasCaptured = args.length > isData.length && isData.every(Boolean);
  if (hasCaptured) nameless();
  const unused = [...args];
  return applied(
    name,
    isData.map((isGiven) => (isGiven && unused.shift()) || word("…")),
  );
}
