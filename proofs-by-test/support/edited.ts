import { load } from "../../tools/prove/load.ts";
import { readSource } from "../../tools/prove/source/paths.ts";

/**
 * The project, with some declarations replaced whole: { "derived/step.ts": { step: "(x, ts) => …" } }.
 * So these tests survive any refactoring of the real code.
 */
export const edited = (edits) =>
  load((path) =>
    Object.entries(edits[path] ?? {}).reduce(
      (text, [name, code]) =>
        `${text.replace(new RegExp(`export (const|function) ${name}\\b`), `$1 old_${name}`)}
        export ${code.startsWith("function") ? code : `const ${name} = ${code};`}`,
      readSource(path),
    ),
  );
