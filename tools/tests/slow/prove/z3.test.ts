import { expect, test } from "vitest";
import { startSolver } from "../../../prove/z3.ts";

test("Z3 is stopped when its time is up, and can be asked again", async () => {
  const solver = startSolver(3000);
  // With no limit on its work, it would not factor this number in any time.
  const endless = `(set-option :rlimit 0) (declare-const p (_ BitVec 256)) (declare-const q (_ BitVec 256))
    ${["p", "q"].map((n) => `(assert (and (bvult (_ bv1 256) ${n}) (bvult ${n} (_ bv${2n ** 128n} 256))))`).join("")}
    (assert (= (bvmul p q) (_ bv${(2n ** 127n - 1n) * (2n ** 107n - 1n)} 256)))`;
  expect(await solver.refutes(endless, 0)).toBeUndefined();
  expect(await solver.refutes("(assert false)", 0)).toEqual([]);
  await solver.close();
});
