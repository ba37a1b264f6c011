/** The copy of the kit that was loaded with the source. Only that copy knows the source's terms. */

import type { Program } from "./load.ts";

export type Kit = typeof import("../../laws/kit/calculation.ts") &
  typeof import("../../laws/kit/datatype.ts") &
  typeof import("../../laws/kit/domain.ts") &
  typeof import("../../laws/kit/equation.ts") &
  typeof import("../../laws/kit/membership.ts") &
  typeof import("../../laws/kit/obligations.ts") &
  typeof import("../../laws/kit/proof.ts") &
  typeof import("../../laws/kit/same.ts") &
  typeof import("../../laws/kit/search.ts") &
  typeof import("../../laws/kit/step.ts") &
  typeof import("../../laws/kit/term.ts") &
  typeof import("../../laws/kit/typed.ts") &
  typeof import("../../laws/kit/variable.ts");

const MODULES =
  "calculation datatype domain equation membership obligations proof same search step term typed variable";

export const kitOf = (program: Program): Kit =>
  Object.assign({}, ...MODULES.split(" ").map((name) => program.require(`laws/kit/${name}.ts`)));
