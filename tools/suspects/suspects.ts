/**
 * Names the functions that may have broken a law, with the likeliest first.
 *
 * The suspects are the functions that ran on the counterexample. To rank them, every check of the
 * derivation is run on a few small inputs. A function is likelier the more of the failing checks it
 * ran in, and the fewer of the passing ones. This is called spectrum-based fault localisation.
 *
 *     trials.ts    runs each check, and notes whether it failed and which functions ran
 *     tracers.ts   has two ways to tell which functions ran
 */

import type { Check, CheckReport, Derivation, Law, LawReport } from "../../laws/kit/index.ts";
import { foundBehind, type Options, onceFor, search, shownFile } from "../../laws/kit/internal.ts";
import { namedAround } from "../input/function-names.ts";
import { ourFile } from "../package.ts";
import { lawsAndLemmasOf } from "../views/derivation.ts";
import type { Suspect } from "../views/report.ts";
import { type Code, codeOf, type Tracer, type Tracing } from "./tracers.ts";
import { smallCasesOf, type Trial, tried } from "./trials.ts";

/** For each of these broken laws, its suspects. A wrong hint has none, since no code is at fault. */
export function suspectsIn(
  derivation: Derivation,
  broken: readonly LawReport[],
  options: Options,
  tracing: Tracing,
): readonly (readonly Suspect[])[] {
  const { laws } = derivation;
  const all = lawsAndLemmasOf(derivation);
  const failures = broken.map((report) => failureIn(all, report, options));
  const cases = failures.some(({ replay }) => replay) ? smallCasesOf(laws) : [];
  return tracing((trace) => {
    const trials = cases
      .map(([check, inputs]) => tried(check, inputs, trace))
      .filter(({ hasFailed }) => hasFailed !== undefined);
    return failures.map(({ replay, listed, counted }) => {
      if (!replay) return counted;
      const ran = replay(trace);
      const likelihood = likelihoodFrom([{ hasFailed: true, ran }, ...trials], listed);
      // Of two functions that always run together, the longer has more room for a slip.
      const ranked = ran.toSorted((a, b) => likelihood(b) - likelihood(a) || b.length - a.length);
      // A function that made a table as the program loaded does not run again, so its law lists it.
      return named([...ranked, ...listed]);
    });
  });
}

/** What is known of the first check of a law that broke. */
interface Failure {
  /** Makes it fail again, and gives the functions that ran. It is absent if no result is at fault. */
  readonly replay?: ((trace: Tracer) => readonly Code[]) | undefined;
  /** The functions that the law says it is about. */
  readonly listed: readonly Code[];
  /** A count of work has already named the function that did too much. */
  readonly counted: readonly Suspect[];
}

function failureIn(laws: readonly Law[], report: LawReport, options: Options): Failure {
  const { checks = [], about = [] } = laws.find(({ id }) => id === report.id) ?? {};
  const index = report.checks.findIndex(({ status }) => status === "broken");
  const [check, checked] = [checks[index], report.checks[index]];
  const fastest = checked?.measured?.fastest;
  return {
    replay: check && checked && replayOf(check, checked, options),
    listed: about.flatMap(codeOf),
    counted: fastest ? [fastest] : [],
  };
}

function replayOf(
  check: Check,
  { counterexample }: CheckReport,
  options: Options,
): Failure["replay"] {
  if (check.flaw || "growth" in check) return undefined;
  // With no counterexample, making the inputs threw, or none of them met the premise.
  if (!counterexample) return (trace) => trace(check, () => search(check, { depth: 4, runs: 1 }));
  // A counterexample that another thread found has come as text alone, so it is found again.
  const here = foundBehind.has(counterexample)
    ? counterexample
    : search(check, options).counterexample;
  const found = here && foundBehind.get(here);
  return found ? (trace) => tried(check, [found.input], trace).ran : undefined;
}

/**
 * Ochiai's measure, less a factor that is the same for every function. A function counts double if it
 * lies in the same file as one that the law lists.
 */
function likelihoodFrom(trials: readonly Trial[], listed: readonly Code[]): (code: Code) => number {
  const files = listed.map((code) => code.place()?.file);
  return onceFor((code: Code) => {
    const involved = trials.filter(({ ran }) => ran.some(({ id }) => id === code.id));
    const failed = involved.filter(({ hasFailed }) => hasFailed);
    const weight = files.includes(code.place()?.file) ? 2 : 1;
    return (weight * failed.length) / Math.sqrt(involved.length);
  });
}

/**
 * Each function once, under the name of the function around it if it has none. A user's own code is
 * suspected in place of this package's. What laws/ defines only helps to state the laws, so it comes last.
 */
function named(codes: readonly Code[]): readonly Suspect[] {
  const all = codes.flatMap((code) => {
    const place = code.place();
    const around = place && namedAround(place, code.name);
    return around ? { name: around.name, file: place.file, line: around.line } : [];
  });
  const within = (folders: RegExp): readonly Suspect[] =>
    all.filter(({ file }) => folders.test(ourFile(file) ?? ""));
  const users = all.filter(({ file }) => ourFile(file) === undefined);
  const chosen = users.length > 0 ? users : [...within(/^(spec|derived)\//), ...within(/^laws\//)];
  const distinct = new Map(chosen.map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].map((each) => ({ ...each, file: shownFile(each.file) }));
}
