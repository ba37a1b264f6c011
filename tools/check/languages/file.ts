/**
 * Builds a solution's file, and decides whether to check one of its functions or the whole program.
 */

import { extname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../../errors.ts";
import { readCode } from "../../input/read.ts";
import type { Workspace } from "../processes/workspace.ts";
import {
  type Candidate,
  choose,
  favourites,
  isSiteMethod,
  isTelling,
  references,
} from "../subjects/choose.ts";
import type { Forced } from "../subjects/conventions.ts";
import { functionSubject } from "../subjects/driver.ts";
import { probe } from "../subjects/probe.ts";
import { FailsToCompile, SolutionFails, type Subject } from "../subjects/subject.ts";
import { cpp } from "./cpp.ts";
import { java } from "./java.ts";
import { javascript } from "./javascript.ts";
import type { Built, Language } from "./language.ts";
import { python } from "./python.ts";
import { fileInPlaceOfInput } from "./redirection.ts";

const LANGUAGES: readonly (readonly [RegExp, Language])[] = [
  [/^\.[cm]?[jt]sx?$/i, javascript],
  [/^\.py3?$/i, python],
  [/^\.(cpp|cc|cxx|c\+\+|hpp|h)$/i, cpp],
  [/^\.java$/i, java],
];

/**
 * The specifier is a path such as "./mine.py" or a file URL, and may end in a function's name, as
 * "#solve".
 */
export async function openFile(
  workspace: Workspace,
  specifier: string | URL,
  forced: Forced,
): Promise<Subject> {
  const { path, wanted } = locate(specifier);
  const text = await readCode(path);
  const [, language] = LANGUAGES.find(([ending]) => ending.test(extname(path))) ?? [];
  if (!language) {
    throw new InputError(
      `${path} is not JavaScript, TypeScript, Python, C++ or Java; for other languages use --exec`,
    );
  }
  const built = await language(workspace, resolve(path), text);
  const redirected = fileInPlaceOfInput(text);
  try {
    const subject = await subjectOf(built, path, wanted, forced);
    return subject.kind === "function" ? subject : { ...subject, redirected };
  } catch (error) {
    const hasRun = error instanceof SolutionFails && !(error instanceof FailsToCompile);
    if (redirected && hasRun) error.message = `${redirected}: ${error.message}`;
    throw error;
  }
}

async function subjectOf(
  built: Built,
  path: string,
  wanted: string | undefined,
  forced: Forced,
): Promise<Subject> {
  async function asProgram(candidates: readonly Candidate[] = []): Promise<Subject> {
    const others = references(candidates.filter(({ name }) => isTelling(name)));
    return { ...(await probe(await built.build(), forced)), others };
  }
  async function asFunction(candidates: readonly Candidate[]): Promise<Subject> {
    const name = choose(path, candidates, wanted);
    return {
      ...functionSubject(await built.build(name), name),
      others: wanted === undefined ? references(candidates, name) : [],
    };
  }

  if (forced.convention || forced.each || forced.withCount) {
    if (wanted === undefined) return asProgram();
    throw new InputError(`#${wanted} names a function, but the options are for a program`);
  }
  if (wanted !== undefined || !built.readsInput) return asFunction(await built.functions());

  // The file reads input. It may be a puzzle site's function with a main added to try it out, or a
  // real program with a helper function.
  const candidates = await built.functions().catch((error): Candidate[] => {
    if (error instanceof SolutionFails) return []; // a program need not load without its input
    throw error;
  });
  if (candidates.some(({ name, exported }) => exported || isSiteMethod(name)))
    return asFunction(candidates);
  return asProgram(candidates).catch(async (error) => {
    const [name = "", ...rivals] = favourites(candidates);
    const unreadable = error instanceof SolutionFails && error.verdict === "wrong";
    if (!unreadable || !isTelling(name) || rivals.length > 0) throw error;
    const notes = ["as a program it fits no convention, so only its function was checked"];
    return { ...(await asFunction(candidates)), notes };
  });
}

/** Splits "mine.js#solve" into a path and a function's name. "mine.v#2.py" is all path. */
function locate(specifier: string | URL): { path: string; wanted?: string | undefined } {
  const url = String(specifier).startsWith("file:") ? new URL(specifier) : undefined;
  const whole = url ? fileURLToPath(url) + url.hash : String(specifier);
  const [, path = whole, wanted] = /^(.*\.[\w+]+)#([\p{ID_Continue}$.]+)$/su.exec(whole) ?? [];
  const partOfName = LANGUAGES.some(([ending]) => ending.test(extname(wanted ?? "")));
  return partOfName ? { path: whole } : { path, wanted };
}
