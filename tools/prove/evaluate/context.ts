/** All that the reading of one theorem has to hand. */

import type { Check } from "../../../laws/kit/check.ts";
import type { StandIn, Theory } from "../../../laws/kit/proof.ts";
import type { Fn } from "../../../laws/kit/term.ts";
import { type Kit, kitOf } from "../kit.ts";
import type { Program } from "../load.ts";
import { Changes } from "../source/changes.ts";
import { Datatypes } from "../source/datatypes.ts";
import { Names } from "../source/names.ts";
import type { Translated } from "../statement.ts";
import { sortOf } from "../variables.ts";
import type { Defined, Frame } from "./define.ts";
import { Path } from "./path.ts";
import type { Arbitrary } from "./stand-ins.ts";
import type { Value } from "./value.ts";
import type { Written } from "./written.ts";

/** What is known of a program before any of it is evaluated. */
export interface Source {
  readonly program: Program;
  readonly kit: Kit;
  readonly theory: Theory;
  /** Of each statement that is proved: the types that its arbitrary functions were taken to give. */
  readonly results: Map<Check, ReadonlyMap<Written, Arbitrary>>;
  readonly names: Names;
  readonly types: Datatypes;
  readonly changes: Changes;
}

export interface Context extends Source {
  readonly path: Path;
  /** The functions that this proof need not look into. */
  readonly closed: readonly unknown[];
  /** It is about a line in which something was rewritten. */
  isRewriting: boolean;
  readonly arbitrary: Map<Written, Arbitrary>;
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
  readonly defined: Map<object, Map<string, Defined | undefined>>;
  /** Of a list that a filter gave, by its id: the predicate, and the list that was filtered. */
  readonly filters: Map<number, readonly [Value, Value]>;
  /** How many calls deep it is. */
  depth: number;
}

/** Every file that matters must have been loaded. */
export function sourceOf(program: Program, theory: Theory): Source {
  const kit = kitOf(program);
  const names = new Names(program);
  const [types, changes] = [new Datatypes(program, names), new Changes(program, names)];
  const source = { program, kit, theory, results: new Map(), names, types, changes };
  for (const [domain, alternatives] of kit.datatypes)
    types.declareData(domain, alternatives, (field) => sortOf(source, field));
  return source;
}

/** The function that a term runs. */
export function originalOf({ kit }: Pick<Source, "kit">, f: Fn): Fn {
  const original = kit.originals.get(f);
  return original ? originalOf({ kit }, original) : f;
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
