/** A statement, once it has been translated into the logic. */

import type { LogicTerm } from "./terms.ts";

export interface Fact {
  /** By name. A single variable that has no name is called "". */
  readonly variables: ReadonlyMap<string, LogicTerm>;
  readonly formula: LogicTerm;
  /** The parts of the formula from which a trigger is chosen. */
  readonly premise: LogicTerm;
  readonly sides: readonly LogicTerm[];
}

export interface Translated extends Fact {
  /** A weaker formula: the sides are equal wherever they are defined. */
  readonly whereDefined: LogicTerm;
}
