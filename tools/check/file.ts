/** From a file as its author saved it to something that can be asked: a function, or a program. */

import { extname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../errors.ts";
import { readCode } from "../input/read.ts";
import { type Candidate, choose, favourites, isSiteMethod, isTelling } from "./choose.ts";
import { functionSubject } from "./driver.ts";
import { cpp } from "./languages/cpp.ts";
import { java } from "./languages/java.ts";
import { javascript } from "./languages/javascript.ts";
import type { Language } from "./languages/language.ts";
import { python } from "./languages/python.ts";
import { type Forced, probe } from "./probe.ts";
import { type Subject, Unfit } from "./subject.ts";
import type { Workspace } from "./workspace.ts";

const LANGUAGES: readonly (readonly [RegExp, Language])[] = [
  [/^\.[cm]?[jt]sx?$/i, javascript],
  [/^\.py3?$/i, python],
  [/^\.(cpp|cc|cxx|c\+\+|hpp|h)$/i, cpp],
  [/^\.java$/i, java],
];

/** "./mine.py", "./mine.js#solve" or a file URL. */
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
  const asProgram = async (): Promise<Subject> => probe(workspace, await built.program(), forced);
  const asFunction = async (name: string): Promise<Subject> =>
    functionSubject(workspace, await built.driver(name), name);

  if (forced.convention || forced.each || forced.withCount) {
    if (wanted === undefined) return asProgram();
    throw new InputError(`#${wanted} names a function, but the options are for a program`);
  }
  if (wanted !== undefined || !built.readsInput)
    return asFunction(choose(path, await built.functions(), wanted));

  // It may be a site's form with a main of its own, or a program with a helper.
  const candidates = await built.functions().catch((error): Candidate[] => {
    if (error instanceof Unfit) return []; // a program need not load without its input
    throw error;
  });
  if (candidates.some(({ name, exported }) => exported || isSiteMethod(name)))
    return asFunction(choose(path, candidates));
  return asProgram().catch(async (error) => {
    const [name = "", ...rivals] = favourites(candidates);
    const unreadable = error instanceof Unfit && error.verdict === "wrong";
    if (!unreadable || !isTelling(name) || rivals.length > 0) throw error;
    const notes = ["as a program it fits no convention, so only its function was checked"];
    return { ...(await asFunction(name)), notes };
  });
}

function locate(specifier: string | URL): { path: string; wanted: string | undefined } {
  const url = String(specifier).startsWith("file:") ? new URL(specifier) : undefined;
  const whole = url ? fileURLToPath(url) + url.hash : String(specifier);
  const [, path = whole, wanted] = /^(.*\.[\w+]+)#([\p{ID_Continue}$.]+)$/su.exec(whole) ?? [];
  const partOfName = LANGUAGES.some(([ending]) => ending.test(extname(wanted ?? "")));
  return partOfName ? { path: whole, wanted: undefined } : { path, wanted };
}
