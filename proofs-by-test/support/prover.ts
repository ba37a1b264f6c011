import { afterAll } from "vitest";
import { prove, theoryOf } from "../../tools/prove/prove.ts";
import { startSolver } from "../../tools/prove/z3.ts";

export { edited } from "./edited.ts";

export const solver = await startSolver();
afterAll(() => solver.close());

export const proveAll = (program, options = { bail: true }) =>
  prove(program, solver, theoryOf(program).theorems, options);
