/** `lbs-pearl/test`: laws as tests, under vitest or any other runner. */

import { gather } from "../../laws/gather.ts";
import { type VerifyOptions, verify } from "../../laws/kit/index.ts";
import { withCode } from "../input/definitions.ts";
import { derivationOf } from "../input/own.ts";
import { byNames, withSuspects } from "../suspects/index.ts";
import { verdict } from "../terminal/verdict.ts";
import { viewOf } from "../views/derivation.ts";
import { resultsOf } from "../views/report.ts";

export type { Forest } from "../../derived/forest.ts";
export type { Cons, One, Stack } from "../../derived/stack.ts";
export type { Law } from "../../laws/kit/index.ts";
export { arbitraries } from "../../laws/own-code/arbitraries.ts";
export type { Tree } from "../../spec/tree.ts";
export { lawsAbout } from "./laws-about.ts";

/** Checks a derivation, some laws or a module of them. Throws what `lbs verify` would print. */
export function assertHolds(subject: object, options: VerifyOptions = {}): void {
  const derivation = derivationOf(gather, subject);
  const report = verify(derivation.laws, { notation: derivation.notation, bail: true, ...options });
  if (report.ok) return;
  const view = viewOf(withCode(derivation, ""));
  const reports = withSuspects(derivation, view, report.laws, options, byNames);
  const error = new Error(verdict(resultsOf(view, reports), {}, ""));
  Error.captureStackTrace(error, assertHolds);
  throw error;
}
