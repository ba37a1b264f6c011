/** Says where a term was written, or an error was thrown, so that nobody has to spell out a path. */

import { parse } from "stacktrace-parser";

/** A `new Error()` from the function that made it. Its stack is only worked out if it is read. */
export type Site = Pick<Error, "stack"> & { readonly message?: string };

const node = globalThis.process?.getBuiltinModule;
const [url, path] = [node?.("node:url"), node?.("node:path")];

/** V8 names a file by its URL or by its path. On Windows, a test runner's paths have forward slashes. */
export function pathOf(name: string): string {
  if (url && name.startsWith("file:")) return url.fileURLToPath(name);
  return path?.isAbsolute(name) ? path.normalize(name) : name;
}

/** From the current folder if it lies there, and with forward slashes, which every shell takes. */
export function shownFile(file: string): string {
  const near = path?.relative("", file) ?? file;
  return (near.startsWith("..") ? file : near).replaceAll("\\", "/");
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** The calls that led to a site, innermost first. The message is left out, since it may look like one. */
export const callsTo = ({ stack = "", message = "" }: Site): readonly Place[] =>
  parse(stack.replace(message, "")).flatMap(({ file, lineNumber }) =>
    file && lineNumber ? { file: pathOf(file), line: lineNumber } : [],
  );

/** The innermost of those calls that is neither the kit's, nor Node's, nor that of the kit's packages. */
export const callerOf = (site: Site): Place | undefined =>
  callsTo(site).find(
    ({ file }) => !/^node:|[/\\](laws[/\\]kit|ts-pattern|fast-check)[/\\]/.test(file),
  );
