/** Exercises 6 and 7 are marked by making their slips, in memory. */

import { edited } from "../support/edited.ts";

function once(make) {
  let made = null;
  return () => {
    made ??= make();
    return made;
  };
}

export const withReset = once(() => {
  const stepM = '(x, ts) => (x === "(" && isOne(ts) ? Just(one(Nul)) : old_stepM(x, ts))';
  const program = edited({ "derived/parse-forest.ts": { stepM } });
  const { laws, notation } = program.require("laws/pearl.ts").pearl;
  return program.require("laws/kit/index.ts").verify(laws, { depth: 4, runs: 0, notation });
});

export const with24Bits = once(async () => {
  const sizedStep = `(x, ts) => { const next = old_sizedStep(x, ts);
    return replaceHead({ tree: next.head.tree, size: next.head.size % 2 ** 24 }, next); }`;
  const program = edited({ "derived/sized.ts": { sizedStep } });
  const { prove } = await import("../../tools/prove/prove.ts");
  const { reportOf } = await import("../../tools/prove/report.ts");
  const subject = (await import("../../tools/prove/subject.ts")).pearlIn(program);
  const solver = (await import("../../tools/prove/z3.ts")).startSolver();
  return reportOf(
    subject,
    await prove(subject.source, solver, subject.theorems).finally(solver.close),
  );
});
