import { load, type Program } from "../prove/load.ts";
import { readSource } from "../prove/source/paths.ts";

/** New code, by file and name: { "derived/step.ts": { step: "(x, ts) => …" } }. */
export type Edits = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Whole declarations are replaced, so an edit survives any refactoring. `old_step` is the original. */
function replacing(text: string, [name, code]: readonly [string, string]): string {
  const renamed = text.replace(new RegExp(`export (const|function) ${name}\\b`), `$1 old_${name}`);
  return `${renamed}\nexport ${code.startsWith("function") ? code : `const ${name} = ${code};`}`;
}

/** The project with some edits, made in memory. */
export const edited = (edits: Edits): Program =>
  load((path) => Object.entries(edits[path] ?? {}).reduce(replacing, readSource(path)));
