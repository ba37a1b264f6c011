/** Each exercise says what is wrong with an answer and where, but never what is right. */

import { type Answers, Mistake } from "./answer.ts";
import { markDerivation, markFusion, markInduction, markInverse, markScan } from "./calculating.ts";
import { markFalseHint, markSideCondition } from "./refuting.ts";

/** It loads the compiler, which the other exercises do without. */
const slips = (): Promise<typeof import("./slips.ts")> => import("./slips.ts");

export const marking: Readonly<Record<string, (answers: Answers) => void | Promise<void>>> = {
  "1. run the scan by hand": markScan,
  "2. invert a printer": markInverse,
  "3. calculate the omitted fusion": markFusion,
  "4. find the false hint": markFalseHint,
  "5. drop a side condition": markSideCondition,
  "6. break a clause": async (answers) => (await slips()).markBrokenClause(answers),
  "7. a slip that only the proof finds": async (answers) => (await slips()).markNarrowSize(answers),
  "8. calculate by induction": markInduction,
  "9. derive step": markDerivation,
};

/** A few lines on what is wrong, or none if the answer is right. */
export async function feedback(title: string, answers: Answers): Promise<readonly string[]> {
  const mark = marking[title];
  if (!mark) throw new RangeError(`there is no exercise ${title}`);
  try {
    await mark(answers);
    return [];
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return error.message.split("\n");
  }
}
