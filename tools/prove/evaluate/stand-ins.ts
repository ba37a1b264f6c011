/** The functions that the prover does not read: stand-ins, and variables for any function. */

import ts from "#typescript";
import type { StandIn } from "../../../laws/kit/internal.ts";
import { plural } from "../../views/wording.ts";
import { type Sort, unknownSort } from "../logic/sorts.ts";
import { call, type LogicFunction, variable } from "../logic/terms.ts";
import { lineOf, outside, Refusal } from "../refusal.ts";
import { namesIn } from "../source/instrument.ts";
import { importedBy } from "../source/paths.ts";
import { apply } from "./calls.ts";
import type { Context } from "./context.ts";
import { termOf } from "./data.ts";
import { reflected } from "./running.ts";
import { data, native, type Value } from "./value.ts";

export function standInFor(cx: Context, real: object): Value | undefined {
  const standIn = cx.theory.standIns.find((standIn) => standIn.real === real);
  if (!standIn) return undefined;
  const { name, clauses, like = [] } = standIn;
  const arity = clauses?.length ?? 1;
  const [takes = unknownSort(), gives = unknownSort()] = like.map(
    (sample) => termOf(cx, reflected(cx, sample)).sort,
  );
  const unread = uninterpreted(cx, [takes], gives);
  return native((args) => {
    if (args.length < arity || (args.length > arity && !takesAtMost(cx, real, arity)))
      throw miscounted(name, arity, args);
    if (standIn.keptFrom) demandApart(cx, real, standIn.keptFrom);
    cx.standInsUsed.add(standIn);
    const taken = args.slice(0, arity);
    return clauses ? apply(cx, reflected(cx, clauses), taken) : unread(taken);
  });
}

/** A function of which nothing is known but that it is total. */
export interface Arbitrary {
  readonly value: Value;
  readonly result: Sort;
}

export function arbitrary(cx: Context, arity: number, result: Sort = unknownSort()): Arbitrary {
  const unread = uninterpreted(cx, Array.from({ length: arity }, unknownSort), result);
  // It stands for every function, and some of those would notice one more argument.
  const value = native((args) => {
    if (args.length !== arity) throw miscounted("an arbitrary function", arity, args);
    return unread(args);
  });
  return { value, result };
}

/** One of JavaScript's operations on arrays, by its clauses. */
export function byClauses(cx: Context, method: string, args: readonly Value[]): Value {
  const fits = (standIn: StandIn): boolean =>
    standIn.method === method && standIn.clauses?.length === args.length;
  const standIn = cx.theory.standIns.find(fits);
  if (!standIn) throw outside(`.${method} with this number of arguments`);
  cx.standInsUsed.add(standIn);
  return apply(cx, reflected(cx, standIn.clauses), args);
}

function uninterpreted(
  cx: Context,
  takes: readonly Sort[],
  sort: Sort,
): (args: readonly Value[]) => Value {
  const f: LogicFunction = { params: takes.map(variable), sort };
  return (args) =>
    data(
      call(
        f,
        args.map((arg, i) => termOf(cx, arg, takes[i])),
      ),
    );
}

const miscounted = (name: string, arity: number, args: readonly Value[]): Refusal =>
  new Refusal(
    `${name} is known only on ${plural(arity, "argument")}, and here it gets ${args.length}. An array's methods pass the index and the array too, so write xs.map((x) => f(x))`,
  );

/** Would the real function overlook any further arguments? `f.length` leaves out defaults. */
function takesAtMost({ program }: Context, real: object, arity: number): boolean {
  const { node } = program.originOf(real) ?? {};
  return (
    node !== undefined &&
    node.parameters.length <= arity &&
    !ts.hasRestParameter(node) &&
    !namesIn(node).has("arguments")
  );
}

/** No file in the folder may run the function's file, even by way of others. */
function demandApart({ program }: Context, real: object, folder: string): void {
  const home = program.originOf(real)?.node.getSourceFile().fileName;
  if (!home) throw outside("a stand-in that has no source in this project");
  const reached = new Set([...program.files.keys()].filter((path) => path.startsWith(folder)));
  for (const path of reached) {
    const file = program.files.get(path);
    for (const imported of file?.imports ?? []) reached.add(imported);
    if (!file?.imports.has(home)) continue;
    const leadsHome = (node: ts.Node): boolean =>
      ts.isStringLiteral(node) && importedBy(path, node.text) === home;
    const line = file.source.statements.find((statement) => ts.forEachChild(statement, leadsHome));
    const refusal = new Refusal(
      `this brings the size limits of ${home} into ${folder}, and a proof leaves them out of the spec only`,
    );
    refusal.place = line ? lineOf(line) : path;
    throw refusal;
  }
}
