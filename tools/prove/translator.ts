/** Turns calls into terms. It knows which functions stand for others, and notes each that it meets. */

import ts from "typescript";
import type { Check } from "../../laws/kit/index.ts";
import type { StandIn, Theory } from "../../laws/kit/proof.ts";
import type { Datatypes } from "./datatypes.ts";
import { callDefined, type Frame } from "./define.ts";
import { type FunctionNode, namesIn, type Program } from "./load.ts";
import {
  all,
  anySort,
  BOOL,
  call,
  type Definition,
  INT,
  implies,
  ite,
  operator,
  Refusal,
  Term,
  TRUE,
  unify,
  variable,
} from "./logic.ts";
import { Matcher } from "./patterns.ts";
import { runBody } from "./syntax.ts";
import { Closure, Values } from "./values.ts";

/** A check, as a formula: its sides are defined and equal wherever its premise holds. */
export interface Statement {
  readonly variables: ReadonlyMap<string, Term>;
  readonly formula: Term;
  /** The premise and the sides, from which a trigger is chosen. */
  readonly parts: readonly Term[];
}

const MAX_DEPTH = 150;

export class Translator extends Values {
  readonly used = new Set<StandIn>();
  /** The files whose code it has read. */
  readonly files = new Set<string>();
  readonly frames: Frame[] = [];
  readonly wildcard: unknown;
  readonly #program: Program;
  readonly #theory: Theory;
  readonly #closed: readonly unknown[];
  readonly #closures = new Map<object, Closure>();
  readonly #uninterpreted = new Map<unknown, Definition>();
  readonly #filters = new Map<Term, readonly unknown[]>();
  #depth = 0;

  constructor(program: Program, types: Datatypes, theory: Theory, closed: readonly unknown[] = []) {
    super(types);
    [this.#program, this.#theory, this.#closed] = [program, theory, closed];
    this.wildcard = Object(program.require("ts-pattern").P)._;
  }

  /** By default, for all values of the check's variables. */
  statement({ sides, domain }: Check, instance?: unknown): Statement {
    if (!sides) throw new Refusal("this check was not made by forAll");
    const variables = new Map((domain.variables ?? [""]).map((name) => [name, variable(name)]));
    const input = instance ?? variables.get("") ?? Object.fromEntries(variables);
    const premise = this.isolated(() =>
      sides.given ? this.term(this.apply(sides.given.holds, [input])) : TRUE,
    );
    const claim = this.isolated(() =>
      this.equal(this.apply(sides.left, [input]), this.apply(sides.right, [input])),
    );
    return {
      variables,
      formula: all([premise.defined, implies(premise.value, all([claim.defined, claim.value]))]),
      parts: [
        claim.value.kind === "operator" ? (claim.value.args[0] ?? TRUE) : claim.value,
        premise.value,
        claim.value,
      ],
    };
  }

  apply(f: unknown, args: readonly unknown[]): unknown {
    if (++this.#depth > MAX_DEPTH)
      throw new Refusal("these calls never end, so the recursion is not structural");
    const result = this.#apply(f, args);
    this.#depth--;
    return result;
  }

  #apply(f: unknown, args: readonly unknown[]): unknown {
    const [a, b] = args;
    if (f === this.#program.require("ts-pattern").match) return new Matcher(this, a);
    if (f === this.#program.require("laws/kit/equal.ts").equal) return this.equal(a, b);
    if ((f === Math.max || f === Math.min) && args.length === 2) {
      const [m, n] = [this.term(a), this.term(b)];
      return ite(operator(f === Math.max ? "<" : ">", [m, n], INT, BOOL), n, m);
    }
    const standIn = this.#theory.standIns.find(({ real }) => real === f);
    if (standIn) this.used.add(standIn);
    if (standIn?.like)
      this.equal(this.#unknown(f, standIn.name, [standIn.like[0]]), standIn.like[1]); // for the sorts
    if (standIn?.clauses) return this.apply(standIn.clauses, args);
    if (typeof f === "function" && (standIn || this.#theory.free.includes(f)))
      return this.#unknown(f, standIn?.name ?? "f", args.slice(0, f.length));

    const closure =
      f instanceof Closure ? f : typeof f === "function" ? this.#closureOf(f) : undefined;
    if (!closure) {
      // `named` makes a copy of a function, and keeps the original.
      const { origin, operands } = Object(Object(f).form);
      if (operands?.length === 0) return this.apply(origin, args);
      throw new Refusal("what is called here has no source in this project");
    }
    const { node } = closure;
    this.files.add(node.getSourceFile().fileName);
    const name = (ts.isVariableDeclaration(node.parent) ? node.parent.name : node.name)?.getText();
    const taken = args.slice(0, node.parameters.length);
    const isClosed = this.#closed.includes(f);
    // A named function that branches stays a function, so that a lemma can be triggered by it.
    const isKept =
      name !== undefined && (isClosed || branches(node)) && taken.every((arg) => this.isData(arg));
    return name !== undefined && (isKept || namesIn(node).has(name))
      ? callDefined(this, closure, name, taken, isClosed)
      : runBody(this, closure, taken);
  }

  /** JavaScript's own operations on arrays, which stand for their clauses. */
  method(target: unknown, name: string, args: readonly unknown[]): unknown {
    const [f, seed] = args;
    if (Array.isArray(target) && name === "reduceRight" && args.length === 2)
      return target.reduceRight((y, x) => this.apply(f, [y, x]), seed); // the stages of a line
    const xs = this.asList(target);
    if (name === "slice" && args.length === 1 && f === 1) return this.drop(xs, 1);
    if (name === "join" && f === "") return this.#text(xs);
    if (name === "concat") return this.joined([target, ...args]);
    // A filter and the map after it are read as one, so the map may rely on what the filter tested.
    const filtered = name === "map" ? this.#filters.get(xs) : undefined;
    const result = filtered
      ? this.#native("filterMap", [f, ...filtered])
      : this.#native(name, [...args, xs]);
    if (name === "filter" && result instanceof Term) this.#filters.set(result, [f, xs]);
    return result;
  }

  /** Several lists, one after another. */
  joined(lists: readonly unknown[]): unknown {
    if (lists.every(Array.isArray)) return lists.flat();
    const [last, ...before] = lists.filter((xs) => !Array.isArray(xs) || xs.length > 0).reverse();
    return before.reduce<Term>(
      (end, xs) =>
        Array.isArray(xs)
          ? this.list(
              xs.map((x) => this.term(x)),
              end.sort,
              end,
            )
          : this.term(this.#native("append", [this.asList(xs), end])),
      this.asList(last),
    );
  }

  #text(xs: Term): Term {
    unify(xs.sort, this.term("").sort);
    return xs;
  }

  #native(name: string, args: readonly unknown[]): unknown {
    const standIn = this.#theory.standIns.find(
      ({ method, clauses }) => method === name && clauses?.length === args.length,
    );
    if (!standIn) throw new Refusal(`this use of .${name} is outside the subset`);
    this.used.add(standIn);
    return this.apply(standIn.clauses, args);
  }

  #unknown(f: unknown, name: string, args: readonly unknown[]): Term {
    const known = this.#uninterpreted.get(f) ?? {
      name: `${name}${this.#uninterpreted.size}`,
      params: args.map(() => variable("p")),
      sort: anySort(),
    };
    this.#uninterpreted.set(f, known);
    return call(
      known,
      args.map((arg) => this.term(arg)),
    );
  }

  #closureOf(f: object): Closure | undefined {
    const origin = this.#program.originOf(f);
    if (origin && !this.#closures.has(f)) {
      const captured = origin.captured();
      const scope = (name: string): unknown => {
        if (isAssignable(name, origin.node, this.#program))
          throw new Refusal(`${name} is not a constant`);
        try {
          return captured[name]?.();
        } catch {
          throw new Refusal(`${name} is not defined`);
        }
      };
      this.#closures.set(f, new Closure(origin.node, scope));
    }
    return this.#closures.get(f);
  }
}

function branches(node: ts.Node): boolean {
  const isMatch = ts.isIdentifier(node) && node.text === "match";
  return (
    isMatch ||
    ts.isConditionalExpression(node) ||
    ts.isIfStatement(node) ||
    ts.isSwitchStatement(node) ||
    Boolean(ts.forEachChild(node, branches))
  );
}

/** Is a captured name declared by `let` or `var`, around the function or in a file's exports? */
function isAssignable(name: string, inside: FunctionNode, { files }: Program): boolean {
  const declares = (node: ts.Node): boolean =>
    ts.isVariableStatement(node) &&
    !(node.declarationList.flags & ts.NodeFlags.Const) &&
    node.declarationList.declarations.some((declaration) =>
      new RegExp(`\\b${name}\\b`).test(declaration.name.getText()),
    );
  return (
    ts.findAncestor(inside.parent, (around) => Boolean(ts.forEachChild(around, declares))) !==
      undefined ||
    [...files.values()].some(
      ({ source, exports }) => name in exports && source.statements.some(declares),
    )
  );
}
