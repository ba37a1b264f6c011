/** What a teacher should know of a task that is true, but may not mean to the marker what it seems to. */

import { equationsOf, foreignOperatorsIn } from "../../laws/kit/internal.ts";
import { termsGiven } from "../reader/given.ts";
import { warningAboutValues } from "./odd-values.ts";
import type { Task } from "./task.ts";

export function warningsAbout(task: Task): readonly string[] {
  const foreign = task.hasArithmetic ? foreignOperatorsIn(termsGiven(task)) : [];
  const inWords = task.laws.filter((law) => equationsOf(law).length === 0);
  const aboutValues = warningAboutValues(task);
  return [
    ...foreign.map(
      (name) =>
        `arithmetic knows nothing of your own ${name}. Take plus, minus and times from lbs-pearl/laws`,
    ),
    ...inWords.map(
      ({ id }) => `${id} is not on the sheet, since its statement is not an equation between terms`,
    ),
    ...(aboutValues ? [aboutValues] : []),
  ];
}
