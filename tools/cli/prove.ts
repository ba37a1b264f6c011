/** `npm run prove`. It needs the development dependencies, so it is not part of `lbs`. */

import { Command } from "commander";
import { closest } from "fastest-levenshtein";
import { inOrder, type Theorem } from "../../laws/kit/proof.ts";
import { load, type Program } from "../prove/load.ts";
import { type ProofReport, prove, type TheoremReport, theoryOf } from "../prove/prove.ts";
import { startSolver } from "../prove/z3.ts";
import { outlineOf } from "../views/proof.ts";
import { plural } from "../views/wording.ts";
import { fields, outlineLines, wrap } from "./layout.ts";
import { colour, progress, say } from "./terminal.ts";

const command = new Command("npm run prove --")
  .description("prove the derivation for all lengths, or the named theorems")
  .argument("[id...]")
  .option("--bail", "stop at the first theorem that is not proved")
  .option("--seed <n>", "Z3's seed", "0")
  .option("--json", "print one JSON document")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const flags = command.opts<{ bail?: boolean; json?: boolean; seed: string }>();
if (!/^\d{1,9}$/.test(flags.seed)) command.error("--seed takes a whole number");

function loaded(): Program {
  try {
    const program = load();
    theoryOf(program);
    return program;
  } catch (error) {
    return command.error(
      `cannot load the source: ${error instanceof Error ? error.message : error}`,
    );
  }
}

const solver = startSolver();
const program = loaded();
const { theorems } = theoryOf(program);
const all = inOrder(theorems).filter(({ isAssumed }) => !isAssumed);
const named = command.args.map(
  (id) =>
    all.find((theorem) => theorem.id === id) ??
    command.error(
      `no theorem is called ${JSON.stringify(id)}. Did you mean ${closest(
        id,
        all.map(({ id }) => id),
      )}?`,
    ),
);

const report = await prove(program, solver, named.length > 0 ? named : theorems, {
  bail: flags.bail,
  seed: Number(flags.seed),
  onStart: ({ id }) => progress(id),
}).finally(solver.close);
progress("");
process.exitCode = report.ok ? 0 : 1;
process.stdout.on("error", () => process.exit()); // the reader has seen enough
await say(flags.json ? JSON.stringify(report, null, 2) : paragraphs(report).join("\n\n")).catch(
  ({ message }) => command.error(message),
);

function paragraphs({ theorems: reports, assumptions }: ProofReport): readonly string[] {
  const failed = reports.filter(({ status }) => status !== "proved");
  const groups = new Map<string, string[]>();
  for (const { name, standsFor, law } of assumptions) {
    const what = name === law ? `: ${standsFor}` : ` for ${standsFor} (tested by ${law})`;
    groups.set(what, [...new Set([...(groups.get(what) ?? []), name])]);
  }
  return [
    ...reports.map(entry),
    [
      colour.bold("Assumed, and only tested"),
      ...[...groups].map(([what, names]) =>
        wrap(
          "  ",
          names.join(", ") +
            (what.startsWith(":") ? "" : names.length > 1 ? ": each stands" : " stands") +
            what,
          2,
        ),
      ),
      wrap(
        "  ",
        "Numbers are unbounded integers, the stack and the heap have no limit, and no caller changes a constant.",
      ),
    ].join("\n"),
    ...failed.slice(0, 1).map(failure),
    failed[0]
      ? `${colour.red("✗")} First unproved: ${failed[0].id}${failed.length > 1 ? `; ${failed.length - 1} more after it` : ""}.`
      : wrap(
          `${colour.green("✓")} `,
          `${plural(reports.length, "theorem")} proved for all lengths, on those assumptions, with every side defined. The tuned program that ships is tested, not proved.`,
        ),
  ];
}

function entry({ id, status, problem = "" }: TheoremReport): string {
  const theorem = all.find((theorem) => theorem.id === id) as Theorem; // each report is of one
  const title = `${status === "proved" ? colour.green("✓") : colour.red("✗")} ${theorem.law ? colour.bold(id) : id}`;
  const aside = status === "proved" ? (theorem.law ? `§${theorem.law.section}` : "") : status;
  return [
    `${title}  ${aside}`.trimEnd(),
    ...outlineLines(outlineOf(theorem)),
    ...(problem ? [wrap("      but ", problem)] : []),
  ].join("\n");
}

function failure({
  id,
  status,
  statement,
  problem,
  counterexample,
  file,
  code,
}: TheoremReport): string {
  const title = `${status === "refused" ? "Refused" : "Unproved"}: ${id}`;
  const labelled = {
    claim: statement,
    problem,
    ...counterexample,
    theorem: file,
    ...(code.length > 0 && { code: code.join(", ") }),
  };
  return [
    colour.bold(colour.red(title)),
    ...fields(labelled),
    `  replay    npm run prove -- ${id}`,
  ].join("\n");
}
