/** Python runs on the first interpreter of version 3.8 or later that can be found. */

import { basename } from "node:path";
import { InputError } from "../../errors.ts";
import { runChild } from "../processes/child.ts";
import type { Workspace } from "../processes/workspace.ts";
import { Runnable } from "../subjects/runnable.ts";
import { byOneDriver, driverPath, type Language, lacking, placeFinder } from "./language.ts";

const ENV = { PYTHONIOENCODING: "utf-8" };

const STRING_OR_COMMENT = /"""[\s\S]*?"""|'''[\s\S]*?'''|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|#.*/g;

/** What only Python 2 has: `print x`, `except E, e:`, and some names. */
const OLD_SYNTAX = /(^|:)\s*print[ \t]+[^\s(=.,[]|^\s*except\s+\w+\s*,\s*\w+\s*:/m;
const OLD_NAME =
  /name '(raw_input|xrange|unichr|unicode|basestring|long)' is not defined|no attribute '(maxint|has_key|iter(items|keys|values))'/;

export const python: Language = async (workspace, path, text) => {
  const code = text.replace(STRING_OR_COMMENT, (part) => {
    if (/^f?["'].*(\/dev\/stdin|\{.*input\()/.test(part)) return "stdin";
    return part.startsWith("#") ? "" : '""';
  });
  function lacks(error: string, place = path): string | undefined {
    if (OLD_NAME.test(error) || (error.includes("SyntaxError") && OLD_SYNTAX.test(code)))
      return `${basename(place)} is Python 2, and only Python 3 is run`;
    const [, module] = /No module named '([^']+)'/.exec(error) ?? [];
    return module && lacking(place, `the module ${module}`);
  }
  const command = [
    await interpreter(workspace),
    "-B",
    driverPath("driver.py"),
    workspace.write(text),
    path,
  ] as const;
  const runnable = new Runnable(workspace, {
    command,
    deep: [...command, "deep"],
    env: ENV,
    lacks,
    placeIn: placeFinder(path, path, -1),
  });
  return byOneDriver(
    runnable,
    /\b(raw_)?input\s*\(|\bstdin\b|\b(open|read)\(0\b|\bfileinput\b/.test(code),
  );
};

/** python3 is often a slow script that picks the real one, and on Windows a stub that runs nothing. */
async function interpreter(workspace: Workspace): Promise<string> {
  const script = "import sys; assert sys.version_info >= (3, 8); print(sys.executable)";
  for (const [name, ...options] of [["python3"], ["py", "-3"], ["python"]] as const) {
    const command = [name, ...options, "-c", script] as const;
    const { end, output } = await runChild(workspace, { command, env: ENV, patience: 20_000 });
    if (end === 0 && output.trim()) return output.trim();
  }
  throw new InputError("cannot run python3, py -3 or python: install Python 3.8 or later");
}
