/**
 * Has the work of programs counted. V8 counts only in code that it compiles after its coverage is
 * switched on. So a new process, tools/cost/main.ts, loads the file that makes each claim and runs the program.
 */

import type { Measurement } from "../checks/report.ts";
import type { AnyCheck, CostCheck, Growth } from "../checks/types.ts";
import { callerOf } from "../values/site.ts";
import { counterArguments } from "./counter.ts";

/** What the counting process is asked: to count the claim with this key, which this file makes. */
export interface Request {
  readonly file: string;
  readonly key: string;
}

export type Answer = Measurement | { readonly problem: string; readonly thrownAs?: string };

/** The counting process keeps a list of claims under this name, which any copy of the kit can see. */
export const CLAIMS = Symbol.for("lbs-pearl claims of growth");

export const claimsMade = (): Growth[] | undefined => Reflect.get(globalThis, CLAIMS);

/** A text that identifies a claim within its file, and is the same in both processes. */
export const keyOfClaim = ({ name, degree, sizes, inputs }: Growth): string =>
  JSON.stringify([name, degree, sizes, inputs.map(({ shape }) => shape)]);

/** The counting process must not start another, if a module verifies itself as it loads. */
export const canCount = (): boolean => !claimsMade() && counterArguments() !== undefined;

export const isCost = (check: AnyCheck): check is CostCheck => "growth" in check;

const answers = new WeakMap<Growth, Answer>();

/** Counts all these claims in one process, since starting it takes longer than a count. */
export function countAll(checks: readonly AnyCheck[]): void {
  const claims = checks
    .filter(isCost)
    .map(({ growth }) => growth)
    .filter((growth) => !answers.has(growth));
  if (claims.length === 0 || !canCount()) return;
  const found = ask(claims);
  for (const [i, claim] of claims.entries()) answers.set(claim, found[i] ?? found[0] ?? NOT_HERE);
}

export function countOf(check: CostCheck): Answer {
  countAll([check]);
  return answers.get(check.growth) ?? NOT_HERE;
}

const NOT_HERE: Answer = {
  problem: "work can be counted only under Node, with the package installed and not bundled",
};

/** An answer for each claim, or else one problem that they all have. */
function ask(claims: readonly Growth[]): readonly Answer[] {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const requests = claims.map(
    (claim): Request => ({ file: callerOf(claim.site)?.file ?? "", key: keyOfClaim(claim) }),
  );
  const args = [...(counterArguments() ?? []), String(process.pid)];
  const { error, output, stderr } = spawnSync(process.execPath, args, {
    input: JSON.stringify(requests),
    encoding: "utf8",
    // What the module prints was seen when it was first loaded. The answers have a pipe of their own.
    stdio: ["pipe", "ignore", "pipe", "pipe"],
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (output?.[3]) return JSON.parse(output[3]);
  const cause = error?.message ?? /^.*Error\b.*/m.exec(stderr)?.[0] ?? "it gave no answer";
  return [{ problem: `the process that counts work failed: ${cause}` }];
}
