import { afterAll } from "vitest";
import { load, readSource } from "../../tools/prove/load.ts";
import { prove, theoryOf } from "../../tools/prove/prove.ts";
import { startSolver } from "../../tools/prove/z3.ts";

export const solver = await startSolver();
afterAll(() => solver.close());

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

export const proveAll = (program, options = { bail: true }) =>
  prove(program, solver, theoryOf(program).theorems, options);
