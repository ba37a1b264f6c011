import { afterAll } from "vitest";
import { inOrder } from "../../laws/kit/proof.ts";
import { prove, theoryOf } from "../../tools/prove/prove.ts";
import { startSolver } from "../../tools/prove/z3.ts";

export { edited } from "./edited.ts";

export const solver = startSolver();
afterAll(() => solver.close());

export const proveAll = (program, options = { bail: true }) =>
  prove(program, solver, theoryOf(program).theorems, options);

/** One theorem, and its lemmas up to the first that fails. */
export function proveOnly(program, id) {
  const wanted = inOrder(theoryOf(program).theorems).filter((theorem) => theorem.id === id);
  if (wanted.length === 0) throw new Error(`no theorem is called ${id}`);
  return prove(program, solver, wanted, { bail: true });
}
