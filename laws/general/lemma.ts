/** How the files of proofs state their lemmas. */

import type { Pointwise } from "../kit/checks/equation.ts";
import type { Check } from "../kit/index.ts";
import * as kit from "../kit/proofs/proof.ts";

/** A law that only the proofs need, with a sentence on what it is for and a plan for proving it. */
export const lemma = (
  id: string,
  why: string,
  statement: Pointwise | Check,
  plan?: Parameters<typeof kit.lemma>[2],
): kit.Lemma => Object.assign(kit.lemma(id, statement, plan), { why });

/** A law between two functions has one variable, their input. It has no name, so a plan uses this. */
export const INPUT = "";
