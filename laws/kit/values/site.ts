/** Says in which file a term or a claim was written, so that nobody has to spell out a path. */

/** A `new Error()` from the function that made it. Its stack is only worked out if it is read. */
export type Site = Pick<Error, "stack">;

/** "at f (FILE:1:2)", or else "at FILE:1:2". */
const FRAME = /^\s+at (?:.*? \((.+):\d+:\d+\)|(?:async )?(.+):\d+:\d+)$/gm;

/** The path or URL of the kit's file that made the site, and of the first file outside the kit. */
export function filesOf({ stack = "" }: Site): { readonly kit?: string; readonly caller?: string } {
  const files = [...stack.matchAll(FRAME)].map(([, named, bare]) => named ?? bare ?? "");
  return { kit: files[0], caller: files.find((file) => !/[/\\]laws[/\\]kit[/\\]/.test(file)) };
}
