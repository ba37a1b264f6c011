import type { Goal } from "../../laws/kit/internal.ts";
import type { Citable } from "./citables.ts";
import type { Cursor } from "./cursor.ts";
import type { Mistake } from "./mistake.ts";
import type { Scope } from "./scope.ts";

/** Where the reader stands in an argument. */
export interface Context {
  readonly cursor: Cursor;
  readonly scope: Scope;
  readonly goal: Goal;
  readonly citables: readonly Citable[];
  /** It is told of each mistake, and of the step that has it, if one does. Reading then goes on. */
  onMistake(mistake: Mistake, stepOffset?: number): void;
  /** It is told of each case that has a chain: its name, such as "xs = []", and where its heading starts. */
  onCase(name: string, offset: number): void;
}
