/** C++ is compiled whole: as a program, or with a call of one of its functions built in. */

import { basename, dirname, join } from "node:path";
import { InputError } from "../../errors.ts";
import { IS_WINDOWS } from "../processes/launch.ts";
import { Runnable } from "../subjects/runnable.ts";
import { FailsToCompile } from "../subjects/subject.ts";
import { callsIn } from "./cpp-functions.ts";
import {
  codeOnly,
  compileWith,
  driverPath,
  forwardSlashes,
  type Language,
  lacking,
  placeFinder,
} from "./language.ts";

const including = (name: string): string => `#include "${forwardSlashes(driverPath(name))}"\n`;

/** What puzzle sites such as LeetCode put before a solution. */
const SUPPLIED = `${including("include/bits/stdc++.h")}using namespace std;\n`;

const OPTIONS = [
  ...["-w", "-Wno-narrowing", "-DONLINE_JUDGE"],
  // Line numbers, for the linker's errors and the sanitizer's traces. With DWARF 5, GNU ld names
  // the wrong file.
  ...["-gdwarf-4", "-g1"],
  // Stand-ins for headers that this compiler may lack, such as bits/stdc++.h.
  ...["-idirafter", driverPath("include")],
  // On Windows, the size of the stack is fixed by the linker.
  ...(IS_WINDOWS ? ["-Wl,--stack,268435456"] : []),
];

const SANITIZING = ["-O0", "-fsanitize=address", "-DLBS_SANITIZED"];

/** The puzzle sites do not mind leaks. With `handle_abort`, an uncaught exception leaves a trace. */
const ASAN_OPTIONS =
  "handle_abort=1:detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0";

export const cpp: Language = async (workspace, path, text) => {
  const code = codeOnly(text);
  const hasMain = /\bmain\s*\(/.test(code);
  const calls = callsIn(code);
  const placeIn = placeFinder(path, basename(path));
  const binary = (name: string): string => join(workspace.folder, `${name}.exe`);
  // g++ lets main go without its type, and clang does not.
  const typed = /(^|[;}>])\s*main\s*\(/.test(code)
    ? text.replace(/^(\s*)main(?=\s*\()/m, "$1signed main")
    : text;

  function compile(
    whole: string,
    options: readonly string[],
    name: string,
  ): Promise<readonly string[] | undefined> {
    const source = workspace.write(whole, `${name}.cpp`);
    const files = ["-iquote", dirname(path), source, "-o", binary(name)];
    return compileWith(workspace, ["g++", ...OPTIONS, ...options, ...files], "g++");
  }

  const sanitized = new Runnable(workspace, {
    command: [binary("sanitized")],
    env: { ASAN_OPTIONS },
    placeIn,
    isFree: true,
  });
  const command = [binary("plain")] as const;
  const plain = new Runnable(workspace, { command, deep: command, placeIn, sanitized });

  /**
   * Compiles the file, with a call of the named function if there is one. It tries the file as it
   * stands, if it has includes of its own; then with the includes that the puzzle sites supply; and
   * then as C++11, for code that was written for an older judge.
   */
  async function build(name?: string): Promise<Runnable> {
    const before = name ? including("driver.hpp") : "";
    const after = name
      ? `static bool lbs_served = lbs_serve([](std::string& lbs_s) { return ${calls.get(name)}; });`
      : "";
    const own = `#line 1 ${JSON.stringify(basename(path))}\n${typed}\n${after}\n${hasMain ? "" : "signed main() {}"}\n`;
    const attempts = [
      ...(/#\s*include/.test(code) ? [["-std=gnu++2a", ""] as const] : []),
      ["-std=gnu++2a", SUPPLIED] as const,
      ["-std=gnu++11", SUPPLIED] as const,
    ];
    const complaints: string[] = [];
    for (const [standard, supplied] of attempts) {
      const whole = before + supplied + own;
      const [errors] = await Promise.all([
        compile(whole, [standard, "-O2"], "plain"),
        // Not every compiler has the sanitizer. This build then fails to run, and the user is told.
        compile(whole, [standard, ...SANITIZING], "sanitized").catch(() => undefined),
      ]);
      if (!errors) return plain;
      const [complaint = ""] = errors;
      demandPresent(complaint, placeIn(complaint) ?? path, text);
      complaints.push(complaint);
    }
    throw new FailsToCompile(complaints.at(-2) ?? "");
  }

  return {
    readsInput:
      hasMain && /\b(cin|stdin|scanf(_s)?|gets|getchar\w*|ifstream)\b|\bread\s*\(\s*0/.test(code),
    async functions() {
      if (calls.size === 0 && !hasMain) await build(); // a compile error may explain why
      return [...calls.keys()].map((name) => ({ name }));
    },
    build,
  };
};

/**
 * Throws an `InputError` if a build failed for want of a header, or of the code that a header
 * declares. That is no fault of the solution, so it gets no verdict.
 */
function demandPresent(complaint: string, place: string, text: string): void {
  const [, inGcc, inClang] =
    /fatal error: (?:(.+): No such file|'(.+)' file not found)/.exec(complaint) ?? [];
  const header = inGcc ?? inClang;
  if (header) throw new InputError(lacking(place, `the header ${header}`));
  const isUnlinked = /undefined reference|Undefined symbols/.test(complaint);
  if (isUnlinked && /#\s*include\s*("|<\w+\/(?!stdc))/.test(text))
    throw new InputError(
      `${basename(place)} needs code from another file or a library: ${complaint}`,
    );
}
