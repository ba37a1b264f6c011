import { lstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { compact } from "../../laws/vocabulary/compact.ts";
import {
  type CheckOptions,
  type CheckResult,
  checkSolution,
  type Solution,
} from "../check/index.ts";
import type { Answer } from "../check/rules/answer.ts";
import { CONVENTIONS } from "../check/subjects/conventions.ts";
import { InputError } from "../errors.ts";
import { fileError } from "../input/files.ts";
import { writeWhole } from "../input/write.ts";
import { field, wrap } from "../terminal/layout.ts";
import { colour, note, progress, say, underline } from "../terminal/streams.ts";
import { count } from "../views/wording.ts";

export interface CheckFlags extends CheckOptions {
  readonly exec?: string;
  readonly save?: string;
  readonly json?: boolean;
}

const MAX_UNDERLINED = 60;
const MAX_LISTED = 8;

export async function checkCommand(module: string | undefined, flags: CheckFlags): Promise<void> {
  const solution = solutionOf(module, flags);
  if (flags.save !== undefined) demandFree(flags.save);
  const result = await checkSolution(solution, { ...flags, onStage: progress }).finally(() =>
    progress(""),
  );
  process.exitCode = result.ok ? 0 : 1;
  await say(flags.json ? JSON.stringify(result) : report(result));
  result.notes.forEach(note);

  const failing = result.input === null ? (result.sequence ?? []) : [result.input];
  if (flags.save !== undefined) save(flags.save, failing);
  else if (
    !flags.json &&
    (failing.length > MAX_LISTED || failing.some((input) => input.length > MAX_UNDERLINED))
  ) {
    note("to keep the whole input, run again with --save FILE");
  }
}

function solutionOf(module: string | undefined, { exec }: CheckFlags): Solution {
  if (exec !== undefined && module === undefined) return { exec };
  if (exec !== undefined || module === undefined)
    throw new InputError("give either a file or --exec COMMAND");
  return module;
}

function demandFree(path: string): void {
  try {
    statSync(dirname(path));
    if (lstatSync(path, { throwIfNoEntry: false }))
      throw new InputError(`${path} exists already; --save does not overwrite`);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function save(path: string, inputs: readonly string[]): void {
  if (inputs.length === 0) return void note("there is no failing input to save");
  writeWhole(path, CONVENTIONS.lines(inputs), () => demandFree(path));
  note(`saved the input to ${path}`);
}

function report(result: CheckResult): string {
  const { ok, verdict, message, input, sequence, segment, expected, actual } = result;
  const lines = [
    wrap(
      ok ? `${colour.green("✓")} ` : `${colour.red("✗")} `,
      `${colour.bold(verdict)}: ${message}`,
    ),
  ];
  if (result.function && result.function !== "default")
    lines.push(field("function", result.function));
  if (result.convention)
    lines.push(field("program", `reads by the convention ${result.convention}`));
  const earlier = sequence?.slice(0, -1) ?? [];
  for (const text of earlier.slice(0, MAX_LISTED)) lines.push(field("after", compact(text)));
  if (earlier.length > MAX_LISTED)
    lines.push(field("", `… and ${count(earlier.length - MAX_LISTED)} more`));
  const last = input ?? sequence?.at(-1);
  if (last === undefined || !segment) return lines.join("\n");

  if (last.length <= MAX_UNDERLINED) {
    const [text, carets] = underline(last, segment.start, segment.length);
    lines.push(
      field("input", `"${text}"`),
      ...(segment.length > 0 ? [field("", ` ${carets}`)] : []),
    );
  } else {
    lines.push(
      field("input", `${compact(last)}, ${count(last.length)} characters`),
      field("segment", `${count(segment.length)} characters from offset ${count(segment.start)}`),
    );
  }
  return [...lines, field("expected", shown(expected)), field("actual", shown(actual))].join("\n");
}

function shown(answer: Answer | null): string {
  if (answer === null) return "no answer";
  if (typeof answer === "string") return compact(answer);
  if (typeof answer === "number") return String(answer);
  if ("count" in answer) return `${answer.length} ${answer.count}`;
  return "other" in answer ? answer.other : `{ start: ${answer.start}, length: ${answer.length} }`;
}
