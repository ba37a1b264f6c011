import { afterAll } from "vitest";
import { prove } from "../../prove/prove.ts";
import { recalled } from "../../prove/remember.ts";
import { reportOf } from "../../prove/report.ts";
import { pearlIn } from "../../prove/subject.ts";
import { startSolver } from "../../prove/z3.ts";

export { edited } from "../../exercises/edited.ts";

const z3 = startSolver();
afterAll(() => z3.close());

const answers = new Map();

/** An edit leaves most theorems as they were, and Z3 always answers the same question in the same way. */
export const solver = {
  refutes: (...question) => recalled(answers, question.join(), () => z3.refutes(...question)),
};

export const reportOn = async (subject, wanted = subject.theorems, options = {}) =>
  reportOf(subject, await prove(subject.source, solver, wanted, options));

export const proveAll = (program, options = { bail: true }) =>
  reportOn(pearlIn(program), undefined, options);

/** One theorem, and its lemmas up to the first that fails. */
export function proveOnly(program, id) {
  const subject = pearlIn(program);
  const wanted = subject.theorems.filter((theorem) => theorem.id === id);
  if (wanted.length === 0) throw new Error(`no theorem is called ${id}`);
  return reportOn(subject, wanted, { bail: true });
}
