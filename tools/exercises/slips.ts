/** The exercises that ask what a slip breaks. They are marked by making the slip. */

import type * as Kit from "../../laws/kit/index.ts";
import { reachable } from "../../laws/kit/internal.ts";
import { pearl } from "../../laws/pearl.ts";
import { prove } from "../prove/prove.ts";
import { pearlIn } from "../prove/subject.ts";
import { startSolver } from "../prove/z3.ts";
import { type Answers, asWritten, fieldsOf, insist } from "./answer.ts";
import { edited } from "./edited.ts";

function once<A>(make: () => A): () => A {
  let made: A | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

const withReset = once((): Kit.Report => {
  const stepM = '(x, ts) => (x === "(" && isOne(ts) ? Just(one(Nul)) : old_stepM(x, ts))';
  const program = edited({ "derived/parse-forest.ts": { stepM } });
  // These are edited copies of the modules that the types come from.
  const { laws, notation } = program.require("laws/pearl.ts").pearl as typeof pearl;
  const verify = program.require("laws/kit/index.ts").verify as typeof Kit.verify;
  return verify(laws, { depth: 4, runs: 0, notation });
});

const with24Bits = once(async () => {
  const sizedStep = `(x, ts) => { const next = old_sizedStep(x, ts);
    return replaceHead({ tree: next.head.tree, size: next.head.size % 2 ** 24 }, next); }`;
  const subject = pearlIn(edited({ "derived/sized.ts": { sizedStep } }));
  const solver = startSolver();
  const found = await prove(subject.source, solver, subject.theorems).finally(solver.close);
  const { kit, theory } = subject.source;
  const unproved = found.filter(({ status }) => status !== "proved");
  return found.map(({ theorem, status }) => ({
    id: theorem.id,
    isProved: status === "proved",
    hasItsLemmas: !kit
      .needs(theorem, theory.general)
      .some((lemma) => unproved.some((other) => other.theorem.law === lemma)),
  }));
});

/** Any law will do that breaks while all that it rests on holds, whichever is run first. */
export function markBrokenClause({ firstToFail }: Answers): void {
  const { law: id, input } = fieldsOf(firstToFail);
  insist(id, "Name a law in firstToFail. lbs explain lists their ids.");
  const law = pearl.laws.find((law) => law.id === id);
  insist(law, `No law is called ${asWritten(id)}. lbs explain lists their ids.`);
  const brokenReport = ({ id }: Kit.Law): Kit.LawReport | undefined =>
    withReset().laws.find((report) => report.id === id && report.status === "broken");
  const report = brokenReport(law);
  insist(
    report,
    `${id} is not broken by this slip. Which laws compare parseF with something that does not use stepM?`,
  );
  insist(
    !reachable(law.uses, ({ uses }) => uses).some(brokenReport),
    `${id} does fail, but so does a law that it rests on.`,
  );
  insist(
    report.counterexample?.input === `"${input}"`,
    `That law is right, but ${asWritten(input)} is not its smallest counterexample.`,
    "What is the shortest string on which the changed clause fires?",
  );
}

/** Likewise, any theorem will do that is unproved while all its lemmas are proved. */
export async function markNarrowSize({ onlyProof }: Answers): Promise<void> {
  const { length, theorem } = fieldsOf(onlyProof);
  const wraps = (n: number): boolean => n - (n % 2) >= 2 ** 24;
  insist(
    typeof length === "number" && Number.isInteger(length),
    `length is ${asWritten(length)}, but it must be a whole number.`,
  );
  insist(
    wraps(length),
    `On ${length} characters every stored size is still right. How large can a tree's size be there?`,
  );
  insist(
    !wraps(length - 1),
    `A string of ${length} characters can show the slip, but so can a shorter one.`,
  );
  const report = (await with24Bits()).find(({ id }) => id === theorem);
  insist(
    report,
    `The length is right, but no theorem is called ${asWritten(theorem)}. npm run prove lists them.`,
  );
  insist(
    !report.isProved,
    `The length is right, but ${theorem} is still proved. Which theorems say what the stored size is?`,
  );
  insist(
    report.hasItsLemmas,
    `${theorem} is left unproved, but only because a lemma under it is. Follow what it uses.`,
  );
}
