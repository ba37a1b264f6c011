/** What the checker needs of a language, and what the languages share. */

import { basename } from "node:path";
import { InputError } from "../../errors.ts";
import { packagePath } from "../../package.ts";
import { type Command, runChild } from "../child.ts";
import type { Candidate } from "../choose.ts";
import { lastWords } from "../subject.ts";
import type { Workspace } from "../workspace.ts";

export type Language = (workspace: Workspace, path: string, text: string) => Promise<Built>;

export interface Built {
  readonly readsInput: boolean;
  functions(): Promise<readonly Candidate[]>;
  /** The command that calls one function, by the protocol of `driver.ts`. */
  driver(name: string): Promise<Command>;
  /** The command that runs the file as a program. */
  program(): Promise<Command>;
}

export const driverPath = (name: string): string => packagePath(`tools/check/drivers/${name}`);

/** Runs a compiler or the like. Gives what it printed and, if it failed, its first complaint. */
export async function runTool(
  workspace: Workspace,
  command: readonly [string, ...string[]],
  need: string,
): Promise<{ output: string; complaint?: string }> {
  const env = { TMPDIR: workspace.folder, LC_ALL: "C.UTF-8" };
  const ended = await runChild(workspace, { command, env, patience: Infinity });
  if (ended.end === 0) return { output: ended.output };
  if (ended.end === 126 || ended.end === 127)
    throw new InputError(`cannot run ${basename(command[0])}: install ${need}`);
  const lines = ended.chatter.replaceAll(`${workspace.folder}/`, "").split("\n");
  const complaint = lines.find((line) => /error:|undefined reference/.test(line));
  if (complaint === undefined || /No space left|Disk quota/.test(ended.chatter))
    throw new InputError(`${basename(command[0])} failed: ${lastWords(ended)}`);
  return { output: ended.output, complaint: complaint.slice(0, 400) };
}

/** Code in the syntax of C, with its comments and its literals blanked out. */
export const codeOnly = (text: string): string =>
  text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(\\.|[^"\\\n])*"|'(\\.[^'\n]*|[^'\\\n])'/g, (part) =>
    part.replace(/[^\n]/g, " "),
  );
