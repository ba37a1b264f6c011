/** All that the reading of one theorem has to hand. */

import type { Check, Domain, Fn } from "../../../laws/kit/index.ts";
import type { StandIn, Syntax, ProofTheory as Theory } from "../../../laws/kit/internal.ts";
import type { Kit } from "../kit.ts";
import type { Program } from "../load.ts";
import type { Translated } from "../logic/fact.ts";
import type { Defined } from "../logic/recursion.ts";
import type { Sort } from "../logic/sorts.ts";
import type { Changes } from "../source/changes.ts";
import type { Datatypes } from "../source/datatypes.ts";
import type { FunctionNode } from "../source/instrument.ts";
import type { Names } from "../source/names.ts";
import type { Frame } from "./define.ts";
import { Path } from "./path.ts";
import type { Arbitrary } from "./stand-ins.ts";
import type { Value } from "./value.ts";

/** What is known of a program before any of it is evaluated. */
export interface Source {
  readonly program: Program;
  readonly kit: Kit;
  readonly theory: Theory;
  /** Of each statement that is proved: the types that its arbitrary functions were taken to give. */
  readonly results: Map<object, ReadonlyMap<Syntax, Arbitrary>>;
  /** The code of each function that has a name in some statement of the theory. */
  readonly mentioned: ReadonlySet<FunctionNode>;
  readonly names: Names;
  readonly types: Datatypes;
  readonly changes: Changes;
  /** A sort that holds every value of the domain. */
  sortOf(domain: Domain<unknown>): Sort;
}

export interface Context extends Source {
  readonly path: Path;
  /** The functions that this proof need not look into. */
  readonly closed: readonly unknown[];
  /** It is about a line in which something was rewritten. */
  isRewriting: boolean;
  readonly arbitrary: Map<Syntax, Arbitrary>;
  /** The statements that it has read. */
  readonly goals: Map<Check, Translated>;
  readonly lemmas: Map<Check, Translated>;
  /** The stand-ins that it has met, and the files whose code it has read. */
  readonly standInsUsed: Set<StandIn>;
  readonly filesRead: Set<string>;
  /** The value of each function of the running program. */
  readonly functions: Map<object, Value>;
  /** The definitions being made, innermost last, and those made already. */
  readonly frames: Frame[];
  readonly defined: Map<string, Defined | undefined>;
  /** Of a list that a filter gave, by its id: the predicate, and the list that was filtered. */
  readonly filters: Map<number, readonly [Value, Value]>;
  /** How many calls deep it is. */
  depth: number;
  /** It is told of each call of one of the kit's terms. */
  readonly onCall?: (call: TermCall) => void;
}

export interface TermCall {
  readonly term: Syntax;
  /** The function that the term is. */
  readonly callee: Value;
  readonly args: readonly Value[];
}

/** The JavaScript function that a term runs. */
export function originalOf({ kit }: Pick<Source, "kit">, f: Fn): Fn {
  const term = kit.isTerm(f) ? f.syntax : undefined;
  const code = term?.kind === "combination" ? term.code : term;
  return code && "run" in code ? originalOf({ kit }, code.run) : f;
}

export const contextOf = (source: Source, closed: readonly Fn[] = []): Context => ({
  ...source,
  path: new Path(),
  closed: closed.map((f) => originalOf(source, f)),
  isRewriting: false,
  arbitrary: new Map(),
  goals: new Map(),
  lemmas: new Map(),
  standInsUsed: new Set(),
  filesRead: new Set(),
  functions: new Map(),
  frames: [],
  defined: new Map(),
  filters: new Map(),
  depth: 0,
});
