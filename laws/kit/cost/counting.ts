/**
 * Has the work of programs counted. V8 counts only in code that it compiles after its coverage is
 * switched on. So a new process, tools/cost/main.ts, loads the file that makes each claim and runs the program.
 */

import type { Measurement } from "../checks/report.ts";
import type { AnyCheck, CostCheck, Growth } from "../checks/types.ts";
import { callerOf, callsTo } from "../values/site.ts";

/** What the counting process is asked: to count the claim with this key, which this file makes. */
export interface Request {
  readonly file: string;
  readonly key: string;
}

export type Answer = Measurement | { readonly problem: string };

/** The counting process keeps a list of claims under this name, which any copy of the kit can see. */
export const CLAIMS = Symbol.for("lbs-pearl claims of growth");

export const claimsMade = (): Growth[] | undefined => Reflect.get(globalThis, CLAIMS);

/** A text that identifies a claim within its file, and is the same in both processes. */
export const keyOf = ({ name, degree, sizes, inputs }: Growth): string =>
  JSON.stringify([name, degree, sizes, inputs.map(({ shape }) => shape)]);

/** This file's own path. A bundle for a browser has no `import.meta` to give it. */
const HERE = callsTo(new Error())[0]?.file ?? "";

/**
 * The script of the counting process. A browser has none, and nor has a copy of the kit that was not
 * loaded from its files, such as one in a bundle.
 */
function script(): string | undefined {
  const node = globalThis.process?.getBuiltinModule;
  const path = node?.("node:path");
  if (!path?.isAbsolute(HERE)) return undefined;
  const file = path.join(HERE, `../../../../tools/cost/main${path.extname(HERE)}`);
  return node("node:fs").existsSync(file) ? file : undefined;
}

/** The counting process must not start another, if a module verifies itself as it loads. */
export const canCount = (): boolean => !claimsMade() && script() !== undefined;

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
    (claim): Request => ({ file: callerOf(claim.site)?.file ?? "", key: keyOf(claim) }),
  );
  const args = [...flags(), script() ?? "", String(process.pid)];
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

const V8_FLAGS = [
  // Compiled code can skip a count, and compiling it allocates memory that is not the program's.
  "--no-opt",
  "--no-maglev",
  "--no-sparkplug",
  "--no-flush-bytecode",
  // Garbage is collected seldom, and only while the program waits, so what was freed is known.
  "--single-threaded-gc",
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  // The same allocations are sampled each time.
  "--sampling-heap-profiler-suppress-randomness",
];

/** A clone's sources need tsx. */
function flags(): readonly string[] {
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const { createRequire } = process.getBuiltinModule("node:module");
  const tsx = HERE.endsWith(".ts") && pathToFileURL(createRequire(HERE).resolve("tsx")).href;
  return [...V8_FLAGS, ...(tsx ? ["--import", tsx] : [])];
}
