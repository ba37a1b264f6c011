/** `lbs-pearl/test`: a derivation as a test, under vitest or any other runner. */

import { gather } from "../../laws/gather.ts";
import { type VerifyOptions, verify } from "../../laws/kit/index.ts";
import { withCode } from "../input/definitions.ts";
import { derivationOf } from "../input/own.ts";
import { verdict } from "../terminal/verdict.ts";
import { viewOf } from "../views/derivation.ts";
import { resultsOf } from "../views/report.ts";

/** Checks a derivation, some laws or a module of them. Throws what `lbs verify` would print. */
export function assertHolds(subject: object, options: VerifyOptions = {}): void {
  const derivation = derivationOf(gather, subject);
  const report = verify(derivation.laws, { notation: derivation.notation, bail: true, ...options });
  if (report.ok) return;
  const error = new Error(
    verdict(resultsOf(viewOf(withCode(derivation, "")), report.laws), {}, ""),
  );
  Error.captureStackTrace(error, assertHolds);
  throw error;
}
