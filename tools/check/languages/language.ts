/** What the checker needs of a language, and what the languages share. */

import { basename } from "node:path";
import { InputError } from "../../errors.ts";
import { packagePath } from "../../package.ts";
import { runChild } from "../processes/child.ts";
import { NOT_FOUND } from "../processes/launch.ts";
import type { Workspace } from "../processes/workspace.ts";
import type { Candidate } from "../subjects/choose.ts";
import { listFunctions } from "../subjects/driver.ts";
import type { Runnable } from "../subjects/runnable.ts";
import { lastWords } from "../subjects/subject.ts";

export type Language = (workspace: Workspace, path: string, text: string) => Promise<Built>;

/** A file that its language has made ready to be checked, as a function or as a program. */
export interface Built {
  readonly readsInput: boolean;
  functions(): Promise<readonly Candidate[]>;
  /**
   * Gives what calls the named function, by the protocol of ../subjects/driver.ts. Without a name, it
   * gives what runs the file as a program.
   */
  build(name?: string): Promise<Runnable>;
}

/** For a language in which one driver lists the functions, calls any of them, and runs the program. */
export const byOneDriver = (driver: Runnable, readsInput: boolean): Built => ({
  readsInput,
  functions: () => listFunctions(driver),
  build: async () => driver,
});

export const driverPath = (name: string): string => packagePath(`tools/check/drivers/${name}`);

/** Runs a compiler. If it fails, this gives the lines that it printed, from its first error on. */
export async function compileWith(
  workspace: Workspace,
  command: readonly [string, ...string[]],
  need: string,
): Promise<readonly string[] | undefined> {
  const { folder } = workspace;
  const env = { TMPDIR: folder, TEMP: folder, TMP: folder, LC_ALL: "C.UTF-8", LANGUAGE: "en" };
  const ended = await runChild(workspace, { command, env, isDeep: true });
  if (ended.end === 0) return undefined;
  if (ended.end === 126 || ended.end === NOT_FOUND)
    throw new InputError(`cannot run ${basename(command[0])}: install ${need}`);
  const lines = ended.chatter.split("\n");
  const first = lines.findIndex((line) =>
    /error:|undefined reference|Undefined symbols/.test(line),
  );
  if (first < 0 || /No space left|Disk quota/.test(ended.chatter))
    throw new InputError(`${basename(command[0])} failed: ${lastWords(ended)}`);
  return lines.slice(first).map((line) => line.slice(0, 400));
}

/**
 * Makes a reader of stack traces, which finds the solution's innermost line, as "mine.js:4". `alias`
 * is what the traces call the file, and `innermost` is -1 if they list the innermost call last.
 */
export const placeFinder =
  (path: string, alias = path, innermost = 0) =>
  (trace: string): string | undefined => {
    const line = forwardSlashes(trace)
      .split(forwardSlashes(alias))
      .slice(1)
      .flatMap((after) => /^(?::|", line )(\d+)/.exec(after)?.[1] ?? [])
      .at(innermost);
    return line && `${basename(path)}:${line}`;
  };

export const forwardSlashes = (text: string): string => text.replaceAll("\\", "/");

/** The message for a file, or a line of one, that needs something which this machine lacks. */
export const lacking = (place: string, what: string): string =>
  `${basename(place)} needs ${what}, which is not here`;

/** Blanks out the comments and the string and character literals of C++, Java or JavaScript. */
export const codeOnly = (text: string): string =>
  text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(\\.|[^"\\\n])*"|'(\\.[^'\n]*|[^'\\\n])'/g, (part) =>
    part.replace(/[^\n]/g, " "),
  );
