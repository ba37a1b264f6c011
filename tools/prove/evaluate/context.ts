/** All that the reading of one theorem has to hand. */

import type { StandIn, Theory } from "../../../laws/kit/proof.ts";
import type { Program } from "../load.ts";
import { Changes } from "../source/changes.ts";
import { Datatypes } from "../source/datatypes.ts";
import { Names } from "../source/names.ts";
import type { Defined, Frame } from "./define.ts";
import { Path } from "./path.ts";
import type { Value } from "./value.ts";

/** What is known of a program before any of it is evaluated. */
export interface Source {
  readonly program: Program;
  readonly theory: Theory;
  readonly names: Names;
  readonly types: Datatypes;
  readonly changes: Changes;
}

export interface Context extends Source {
  readonly path: Path;
  /** The functions that this proof need not look into. */
  readonly closed: readonly unknown[];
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
  const names = new Names(program);
  const [types, changes] = [new Datatypes(program, names), new Changes(program, names)];
  return { program, theory, names, types, changes };
}

export const contextOf = (source: Source, closed: readonly unknown[] = []): Context => ({
  ...source,
  path: new Path(),
  closed,
  standInsUsed: new Set(),
  filesRead: new Set(),
  functions: new Map(),
  frames: [],
  defined: new Map(),
  filters: new Map(),
  depth: 0,
});
