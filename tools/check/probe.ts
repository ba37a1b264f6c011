/**
 * Finds a program's convention. One that answers many strings in a run is held to that, by the
 * layout of its output alone: were rightness to decide, a program that keeps state between lines
 * would pass with a process for each.
 */

import { answerOfLine, type Form, formOf, objection } from "./answer.ts";
import type { Command } from "./child.ts";
import { CONVENTIONS, type Convention, isEach } from "./conventions.ts";
import { programSubject, type Run, runner } from "./program.ts";
import { PATIENCE, type Subject, type Trouble, Unfit } from "./subject.ts";
import type { Workspace } from "./workspace.ts";

/** What the user has settled. */
export interface Forced {
  readonly convention?: Convention | undefined;
  /** A process for each string, with or without a final newline. */
  readonly each?: boolean | undefined;
  /** Answers are "length count", as in Codeforces 5C. */
  readonly withCount?: boolean | undefined;
}

const PROBES = ["()", "(())", "()()()"];
/** Taken for a parenthesis, a final newline would change the answer to one of these. */
const SINGLE_PROBES = ["()", "(()", "())"];
const manner = { patience: PATIENCE };

const EXPECTED =
  "A program should read strings of parentheses from standard input (a line each, a count and " +
  "then a line each, or just one), and print a line for each with only the length, the segment " +
  'or "length count"';

interface Trial {
  readonly convention: Convention;
  readonly lines: readonly string[];
  /** The lines that look like answers. */
  readonly answers: readonly string[];
  readonly trouble?: Trouble | undefined;
}

export async function probe(
  workspace: Workspace,
  command: Command,
  forced: Forced,
): Promise<Subject> {
  const run = runner(workspace, command);
  const { convention, answers } = await findConvention(run, forced);
  const form = forced.withCount ? "length and count" : (formOf(answers[0] ?? "") ?? "length");
  const subject = programSubject(run, convention, form);
  const why = await whyNotEmpty(run, subject, convention, form);
  return why
    ? { ...subject, skipsEmpty: true, notes: [`the empty string was skipped: ${why}`] }
    : subject;
}

async function tryOut(run: Run, convention: Convention): Promise<Trial> {
  const batches = isEach(convention) ? SINGLE_PROBES.map((input) => [input]) : [PROBES];
  const runs = [];
  for (const batch of batches) {
    runs.push(await run(CONVENTIONS[convention](batch), manner));
    if (runs.at(-1)?.trouble?.verdict === "timeout") break;
  }
  const lines = runs.flatMap((ran) => ran.lines.filter(Boolean));
  const trouble = runs.find((ran) => ran.trouble)?.trouble;
  return { convention, lines, answers: lines.filter(formOf), trouble };
}

const fits = ({ lines, answers, trouble }: Trial): boolean =>
  !trouble && lines.length === PROBES.length && answers.length === PROBES.length;

const rightAnswers = ({ answers }: Trial): number =>
  answers.filter(
    (line, i) =>
      !objection(SINGLE_PROBES[i] ?? "", answerOfLine(line, formOf(line) ?? "length"), false),
  ).length;

async function findConvention(run: Run, forced: Forced): Promise<Trial> {
  if (forced.convention) return tryOut(run, forced.convention);
  if (!forced.each) {
    const lines = await tryOut(run, "lines");
    if (fits(lines)) return lines;
    // The first is for a program that takes what follows the last newline for one more string.
    for (const other of ["lines-bare", "count-first"] as const) {
      if (other === "lines-bare" && lines.answers.length !== PROBES.length + 1 && !lines.trouble)
        continue;
      const trial = await tryOut(run, other);
      if (fits(trial) || (other === "count-first" && readsOn(trial) && !readsOn(lines)))
        return trial;
    }
    if (readsOn(lines)) return lines;
  }

  const each = await tryOut(run, "each");
  if (fits(each) && rightAnswers(each) === SINGLE_PROBES.length) return each;
  const bare = await tryOut(run, "each-bare");
  const score = (trial: Trial): number => trial.answers.length + rightAnswers(trial);
  const best = score(bare) > score(each) ? bare : each;
  if (best.answers.length > 0) return best;
  const printed =
    each.lines[0] === undefined ? "nothing" : JSON.stringify(each.lines[0].slice(0, 60));
  const { verdict = "wrong", reason = `it printed ${printed}` } = each.trouble ?? {};
  throw new Unfit({ verdict, reason: `given "()", ${reason}. ${EXPECTED}` });
}

/** It went on past its first answer, if only to fail. */
const readsOn = ({ answers, trouble }: Trial): boolean => answers.length > (trouble ? 0 : 1);

/** Why the empty string cannot be put to this program, if it cannot. */
async function whyNotEmpty(
  run: Run,
  subject: Subject,
  convention: Convention,
  form: Form,
): Promise<string | undefined> {
  const inputs = isEach(convention) ? [""] : ["", "()"];
  const { answers, trouble } = await subject.ask(inputs, manner);
  if (!trouble && !objection("", answers[0] ?? -1, false)) return undefined;
  if (form === "length and count") return "Codeforces 5C never asks it";
  if (isEach(convention) && !trouble) return undefined; // it read it, and answered wrongly

  // A reader of words, or one that passes over blank lines, does the same with one as without.
  const text = CONVENTIONS[convention](isEach(convention) ? ["(())\n()"] : PROBES);
  const [plain, spaced] = await Promise.all([
    run(text, manner),
    run(text.replace("(())", "\n(())"), manner),
  ]);
  const alone = isEach(convention) ? await run("(())\n", manner) : plain;
  const same =
    !spaced.trouble && [plain, alone].every(({ lines }) => lines.join() === spaced.lines.join());
  return same ? "the program passes over blank lines, so its input cannot carry it" : undefined;
}
