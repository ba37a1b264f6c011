/**
 * The prover must build terms with the copy of the kit that was loaded with the source, since it can
 * read the functions of no other.
 */

import type { Program } from "./load.ts";

export type Kit = typeof import("../../laws/kit/internal.ts") &
  typeof import("../../laws/kit/index.ts");

export const kitOf = (program: Program): Kit =>
  ({ ...program.require("laws/kit/internal.ts"), ...program.require("laws/kit/index.ts") }) as Kit; // they are those very files
