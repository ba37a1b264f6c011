/**
 * The parts of the kit that build terms or know them by identity. The prover must use the copy that
 * was loaded with the source, since it can read the functions of no other.
 */

import type { Program } from "./load.ts";

export type Kit = typeof import("../../laws/kit/builders/term.ts") &
  typeof import("../../laws/kit/calculations/step.ts") &
  typeof import("../../laws/kit/proofs/membership.ts") &
  typeof import("../../laws/kit/proofs/obligations.ts") &
  typeof import("../../laws/kit/proofs/proof.ts") &
  typeof import("../../laws/kit/values/data.ts") &
  typeof import("../../laws/kit/values/equal.ts");

const MODULES = [
  "builders/term",
  "calculations/step",
  "proofs/membership",
  "proofs/obligations",
  "proofs/proof",
  "values/data",
  "values/equal",
];

export const kitOf = (program: Program): Kit =>
  Object.assign({}, ...MODULES.map((name) => program.require(`laws/kit/${name}.ts`)));
