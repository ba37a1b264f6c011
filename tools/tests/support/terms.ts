/** Runs the prover's terms as programs, so that they can be compared with the code that they read. */

import { apply } from "../../prove/evaluate/calls.ts";
import { contextOf } from "../../prove/evaluate/context.ts";
import { termOf } from "../../prove/evaluate/data.ts";
import { reflected } from "../../prove/evaluate/running.ts";
import { data } from "../../prove/evaluate/value.ts";
import { withinBudget } from "../../prove/logic/budget.ts";
import { constructorsOf, kindOf, resolved } from "../../prove/logic/sorts.ts";
import { variable } from "../../prove/logic/terms.ts";

/** The value of `f` on variables of these sorts, and when it is defined. It may be refused. */
export function translated(source, f, sorts) {
  const cx = contextOf(source);
  const variables = sorts.map(variable);
  const read = () => termOf(cx, apply(cx, reflected(cx, f), variables.map(data)));
  const { value, defined } = withinBudget(() => cx.path.afresh(read));
  if (cx.path.doubt) throw cx.path.doubt;
  return { variables, value, defined };
}

export const asTerm = (source, value, sort) => {
  const cx = contextOf(source);
  return termOf(cx, reflected(cx, value), sort);
};

/** What the translation says that `f` gives on these terms: `{ value }`, or nothing if it fails. */
export function predicted(
  { variables, value, defined },
  args,
  unread = ({ sort }) => unspecified(sort),
) {
  const env = new Map(variables.map(({ id }, i) => [id, run(args[i], new Map(), unread)]));
  if (run(defined, env, unread) !== true) return undefined;
  return { value: decoded(run(value, env, unread), value.sort) };
}

/** What the logic leaves open, such as the head of []. It shows if it reaches a result. */
function unspecified(sort) {
  const [first] = constructorsOf(sort);
  if (!first) return kindOf(sort) === "boolean" ? false : 999;
  const fields = [...first.fields].map(([key, of]) => [key, unspecified(of)]);
  return { tag: first.tag, fields: Object.fromEntries(fields) };
}

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  mod: (a, b) => a - Math.abs(b) * Math.floor(a / Math.abs(b)),
  max: Math.max,
  min: Math.min,
  "<": (a, b) => a < b,
  "=": (a, b) => JSON.stringify(a) === JSON.stringify(b),
  isUndefined: () => false,
};

/** `env` has the variables' values by their ids, and gains those of the subterms. */
export function run(term, env, unread) {
  if (!env.has(term.id)) env.set(term.id, evaluated(term, env, unread));
  return env.get(term.id);
}

function evaluated(term, env, unread) {
  const of = (arg) => run(arg, env, unread);
  if (term.kind === "literal") return term.value;
  if (term.kind === "ite") return of(term.args[of(term.args[0]) ? 1 : 2]);
  const values = term.args.map(of);
  if (term.kind === "is") return values[0].tag === term.tag;
  if (term.kind === "get")
    return values[0].tag === term.tag ? values[0].fields[term.field] : unspecified(term.sort);
  if (term.kind === "make") {
    const keys = [...fieldSorts(term.sort, term.tag).keys()];
    return { tag: term.tag, fields: Object.fromEntries(keys.map((key, i) => [key, values[i]])) };
  }
  if (term.kind !== "call") return OPERATORS[term.kind](...values);
  const { body, params } = term.definition;
  if (!body) return unread(term, values);
  return run(body, new Map(params.map(({ id }, i) => [id, values[i]])), unread);
}

const fieldSorts = (sort, tag) => constructorsOf(sort).find((other) => other.tag === tag).fields;

/** The JavaScript value that a value of the logic stands for. */
export function decoded(value, sort) {
  if (typeof value !== "object") return value;
  const fields = Object.fromEntries(
    [...fieldSorts(sort, value.tag)].map(([key, of]) => [key, decoded(value.fields[key], of)]),
  );
  const byKind = {
    list: () => (value.tag === "nil" ? [] : [fields.first, ...fields.rest]),
    tuple: () => Object.values(fields),
    text: () => fields.characters.join(""),
    literals: () => value.tag,
    record: () => fields,
    tagged: () => ({ [resolved(sort).family.tagField]: value.tag, ...fields }),
  };
  return byKind[kindOf(sort)]();
}

/** The same for the real function. */
export function observed(f, args) {
  try {
    const value = f(...args);
    return value === undefined || Number.isNaN(value) ? undefined : { value };
  } catch {
    return undefined;
  }
}
