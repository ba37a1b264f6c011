/** JavaScript and TypeScript run on the same Node as the checker. */

import { Runnable } from "../subjects/runnable.ts";
import {
  byOneDriver,
  codeOnly,
  driverPath,
  type Language,
  lacking,
  placeFinder,
} from "./language.ts";

export const javascript: Language = async (workspace, path, text) => {
  const node = [process.execPath, "--no-warnings", "--single-threaded-gc"] as const;
  const files = [workspace.write(text), path];
  function lacks(error: string, place = path): string | undefined {
    const [, module] = /Cannot find (?:module|package) '([^']+)'/.exec(error) ?? [];
    const [, global] =
      /ReferenceError: (Deno|Bun|readline|document|window|prompt) is not defined/.exec(error) ?? [];
    if (/Vitest (failed|cannot)|outside of the Jest/.test(error))
      return lacking(place, "its test runner");
    if (module) return lacking(place, `the module ${module}`);
    return global && lacking(place, `the ${global} of some other runtime than Node`);
  }
  const runnable = new Runnable(workspace, {
    command: [...node, driverPath("driver.mjs"), ...files],
    deep: [...node, driverPath("deep.mjs"), ...files],
    lacks,
    placeIn: placeFinder(path),
  });
  const code = codeOnly(text.replace(/(["'`])\/dev\/(stdin|fd\/0)\1/g, "stdin"));
  return byOneDriver(runnable, /\bstdin\b|\bread(File)?Sync\(\s*0|\bcreateInterface\b/.test(code));
};
