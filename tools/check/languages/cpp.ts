/** C++ cannot list its own functions, so they are read from the text, and one is compiled in. */

import { basename, dirname, join } from "node:path";
import type { Command } from "../child.ts";
import { Unfit } from "../subject.ts";
import { codeOnly, driverPath, type Language, runTool } from "./language.ts";

/** What the sites include for a solution. */
const SUPPLIED = `algorithm array bitset cassert climits cmath cstdint cstdio cstdlib cstring deque
  functional iomanip iostream limits list map memory numeric queue set sstream stack string tuple
  unordered_map unordered_set utility vector`
  .split(/\s+/)
  .map((header) => `#include <${header}>\n`)
  .join("")
  .concat("using namespace std;\n");

export const cpp: Language = async (workspace, path, text) => {
  const code = codeOnly(text);
  const hasMain = /\bmain\s*\(/.test(code);
  const calls = callsIn(code);

  /** As it stands, if it has includes of its own; then as the sites do; then as older judges did. */
  async function compile(before = "", after = ""): Promise<Command> {
    const binary = join(workspace.folder, "solution");
    const own = `#line 1 ${JSON.stringify(basename(path))}\n${text}\n${after}\n`;
    const attempts = [
      ...(/#\s*include/.test(code) ? [["gnu++2a", ""]] : []),
      ["gnu++2a", SUPPLIED],
      ["gnu++11", SUPPLIED],
    ];
    const complaints: string[] = [];
    for (const [standard, supplied] of attempts) {
      const whole = before + supplied + own + (hasMain ? "" : "signed main() {}\n");
      const options = [`-std=${standard}`, "-O2", "-w", "-DONLINE_JUDGE", "-iquote", dirname(path)];
      const command = [
        "g++",
        ...options,
        workspace.write(whole, "whole.cpp"),
        "-o",
        binary,
      ] as const;
      const { complaint } = await runTool(workspace, command, "g++");
      if (complaint === undefined) return [binary];
      complaints.push(complaint);
    }
    throw new Unfit({ verdict: "crash", reason: `it does not compile: ${complaints.at(-2)}` });
  }

  return {
    readsInput: hasMain && /\b(cin|stdin|scanf(_s)?|gets|getchar\w*)\b|\bread\s*\(\s*0/.test(code),
    async functions() {
      if (calls.size === 0 && !hasMain) await compile(); // its first error may say why
      return [...calls.keys()].map((name) => ({ name }));
    },
    driver: (name) =>
      compile(
        `#include ${JSON.stringify(driverPath("driver.hpp"))}\n`,
        `static bool lbs_served = lbs_serve([](std::string& lbs_s) { return ${calls.get(name)}; });`,
      ),
    program: () => compile(),
  };
};

const TAKES_A_STRING =
  /\b(?:int|long|short|unsigned|ll|\w+_t|auto|string)\s+(\w+)\s*(?:\(|=\s*\[[^\]]*\]\s*\()\s*(?:const\s+)?(?:std::)?(string|string_view|char)\b[\s&*]*(?:const\b[\s&*]*)?\w*\s*(?:\[\w*\]\s*)?(?:,[^,()=]+=[^,()]+)*\)[^(){}]*$/;

/** Each function and public method that takes one string, with an expression that calls it. */
function callsIn(code: string): Map<string, string> {
  const calls = new Map<string, string>();
  const scopes: { kind: string; name: string; hidden: boolean }[] = [];
  for (const [, head = "", mark] of code.replace(/^\s*#.*/gm, "").matchAll(/([^{};]*)([{};])/g)) {
    const scope = scopes.at(-1);
    const access = head.match(/\b(public|private|protected)\s*:/g)?.at(-1);
    if (scope && access) scope.hidden = !access.startsWith("public");

    const [signature = "", name, type] = TAKES_A_STRING.exec(head) ?? [];
    const isPointer = type === "char" && /[*[]/.test(signature);
    const reachable = scopes.every(({ kind, hidden }) => kind !== "block" && !hidden);
    if (name && mark !== "}" && reachable && (type !== "char" || isPointer)) {
      const owner = scopes.flatMap(({ name }) => name || []).join("::");
      const isMethod = scope !== undefined && scope.kind !== "namespace";
      const target = isMethod ? `lbs_new<${owner}>()->` : `${owner}::`;
      const argument = isPointer ? "&lbs_s[0]" : "lbs_s";
      calls.set(isMethod ? `${scope.name}.${name}` : name, `${target}${name}(${argument})`);
    }

    const [, kind = "block", opened = ""] =
      /\b(class|struct|namespace)\b\s*(\w*)[^()]*$/.exec(head) ?? [];
    if (mark === "{") scopes.push({ kind, name: opened, hidden: kind === "class" });
    if (mark === "}") scopes.pop();
  }
  return calls;
}
