/**
 * Finds out how a program reads its input, by trying each convention on a few short strings. A
 * program that prints one answer for each of several lines is taken to read lines, even if the answers
 * are wrong. Otherwise a program that keeps state between lines would pass, with a process for each.
 */

import { type AnswerFormat, answerOfLine, formatOf, objection } from "../rules/answer.ts";
import { CONVENTIONS, type Convention, type Forced, isEach } from "./conventions.ts";
import { programSubject, runProgram } from "./program.ts";
import type { Runnable } from "./runnable.ts";
import { PATIENCE, type RunFailure, SolutionFails, type Subject } from "./subject.ts";

const PROBES = ["()", "(())", "()()()"];
/**
 * For a program that reads one string. If it mistook a final newline for a parenthesis, it would
 * get one of these wrong.
 */
const SINGLE_PROBES = ["()", "(()", "())"];

const EXPECTED =
  "A program should read strings of parentheses from standard input (a line each, a count and " +
  "then a line each, or just one), and print a line for each with only the length, the segment " +
  'or "length count"';

interface Trial {
  readonly convention: Convention;
  readonly lines: readonly string[];
  /** The lines that look like answers. */
  readonly answers: readonly string[];
  readonly failure?: RunFailure | undefined;
}

export async function probe(program: Runnable, forced: Forced): Promise<Subject> {
  const { convention, answers } = await findConvention(program, forced);
  const form = forced.withCount ? "length and count" : (answers.map(formatOf)[0] ?? "length");
  const subject = programSubject(program, convention, form);
  const why = await whyNotEmpty(subject, convention, form);
  return why
    ? { ...subject, skipsEmpty: true, notes: [`the empty string was skipped: ${why}`] }
    : subject;
}

async function tryOut(program: Runnable, convention: Convention): Promise<Trial> {
  const batches = isEach(convention) ? SINGLE_PROBES.map((input) => [input]) : [PROBES];
  const runs = [];
  for (const batch of batches) {
    runs.push(await runProgram(program, CONVENTIONS[convention](batch)));
    if (runs.at(-1)?.failure?.verdict === "timeout") break;
  }
  const lines = runs.flatMap((ran) => ran.lines.filter(Boolean));
  const failure = runs.find((ran) => ran.failure)?.failure;
  return { convention, lines, answers: lines.filter(formatOf), failure };
}

/** The program printed one answer for each probe, right or wrong, and nothing else. */
const fits = ({ lines, answers, failure }: Trial): boolean =>
  !failure && lines.length === PROBES.length && answers.length === PROBES.length;

const rightAnswers = ({ answers }: Trial): number =>
  answers.filter(
    (line, i) =>
      !objection(SINGLE_PROBES[i] ?? "", answerOfLine(line, formatOf(line) ?? "length"), false),
  ).length;

async function findConvention(program: Runnable, forced: Forced): Promise<Trial> {
  if (forced.convention) return tryOut(program, forced.convention);
  if (!forced.each) {
    const lines = await tryOut(program, "lines");
    if (fits(lines)) return lines;
    // Some programs take the empty text after the last newline for one more string.
    if (lines.failure || lines.answers.length === PROBES.length + 1) {
      const bare = await tryOut(program, "lines-bare");
      if (fits(bare)) return bare;
    }
    const counted = await tryOut(program, "count-first");
    const best = fits(counted) || !readsOn(lines) ? counted : lines;
    if (readsOn(best)) return best;
  }

  const each = await tryOut(program, "each");
  if (fits(each) && rightAnswers(each) === SINGLE_PROBES.length) return each;
  const bare = await tryOut(program, "each-bare");
  const score = (trial: Trial): number => trial.answers.length + rightAnswers(trial);
  const best = score(bare) > score(each) ? bare : each;
  if (best.answers.length > 0) return best;
  const printed =
    each.lines[0] === undefined ? "nothing" : JSON.stringify(each.lines[0].slice(0, 60));
  const { verdict = "wrong", reason = `it printed ${printed}` } = each.failure ?? {};
  throw new SolutionFails(verdict, `given "()", ${reason}. ${EXPECTED}`);
}

/**
 * The program seems to read several strings: it answered more than one, or failed after answering.
 */
const readsOn = ({ answers, failure }: Trial): boolean => answers.length > (failure ? 0 : 1);

/** Says why this program cannot be given the empty string, or gives undefined if it can. */
async function whyNotEmpty(
  subject: Subject,
  convention: Convention,
  form: AnswerFormat,
): Promise<string | undefined> {
  const inputs = isEach(convention) ? [""] : ["", "()"];
  const { answers, failure } = await subject.ask(inputs, { patience: PATIENCE });
  if (!failure && !objection("", answers[0] ?? -1, false)) return undefined;
  if (form === "length and count") return "Codeforces 5C never asks it";
  if (isEach(convention) && !failure) return undefined; // it read "", and answered wrongly

  // If a blank line makes no difference to the output, the program cannot see an empty string. That
  // is so for one that reads words, as `cin >> s` does.
  const text = CONVENTIONS[convention](isEach(convention) ? ["(())\n()"] : PROBES);
  const [plain, spaced] = await Promise.all([
    runProgram(subject.runnable, text),
    runProgram(subject.runnable, text.replace("(())", "\n(())")),
  ]);
  const alone = isEach(convention) ? await runProgram(subject.runnable, "(())\n") : plain;
  const same =
    !spaced.failure && [plain, alone].every(({ lines }) => lines.join() === spaced.lines.join());
  return same ? "the program passes over blank lines, so its input cannot carry it" : undefined;
}
