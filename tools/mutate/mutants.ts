/** The mutants of spec/ and derived/: each is one file with one small change, which Stryker chooses. */

import { readdirSync, readFileSync } from "node:fs";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";
import { namedAround } from "../input/function-names.ts";

export interface Mutant {
  readonly file: string;
  readonly line: number;
  /** The function that is changed, or else the constant. */
  readonly name: string;
  readonly replacement: string;
  /** A `Stryker disable` comment says that it cannot change any result. */
  readonly isExcluded: boolean;
  /** The whole file, changed, as JavaScript. */
  code(): string;
}

const no = (): boolean => false;

/** Stryker wants a logger. */
const SILENT = {
  isTraceEnabled: no,
  isDebugEnabled: no,
  isInfoEnabled: no,
  isWarnEnabled: no,
  isErrorEnabled: no,
  isFatalEnabled: no,
  trace: no,
  debug: no,
  info: no,
  warn: no,
  error: no,
  fatal: no,
};

const compilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  verbatimModuleSyntax: true,
  rewriteRelativeImportExtensions: true,
};

export async function allMutants(): Promise<readonly Mutant[]> {
  const files = ["spec", "derived"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`),
    )
    .filter((path) => path.endsWith(".ts"))
    .map((path) => path.replaceAll("\\", "/"));
  return (await Promise.all(files.map(mutantsOf))).flat();
}

async function mutantsOf(file: string): Promise<readonly Mutant[]> {
  const content = readFileSync(file, "utf8");
  const { mutants } = await new Instrumenter(SILENT).instrument(
    [{ name: file, content, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const parsed = ts.createSourceFile(file, content, compilerOptions.target);
  return mutants.map(({ location, replacement, mutatorName, status }) => {
    const [start, end] = [location.start, location.end].map(({ line, column }) =>
      parsed.getPositionOfLineAndCharacter(line, column),
    );
    // A new operator may bind less tightly than the one that it replaces.
    const isOperation = /^(Logical|Arithmetic|Equality)Operator$/.test(mutatorName);
    const changed =
      content.slice(0, start) +
      (isOperation ? `(${replacement})` : replacement) +
      content.slice(end);
    const line = location.start.line + 1;
    return {
      file,
      line,
      name: namedAround({ file, line })?.name ?? "",
      replacement,
      isExcluded: status === "Ignored",
      code: () => ts.transpileModule(changed, { compilerOptions }).outputText,
    };
  });
}
