/** Java is compiled together with its driver, which finds the methods by reflection. */

import { readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { InputError } from "../../errors.ts";
import type { Workspace } from "../processes/workspace.ts";
import { Runnable } from "../subjects/runnable.ts";
import { FailsToCompile } from "../subjects/subject.ts";
import {
  byOneDriver,
  codeOnly,
  compileWith,
  driverPath,
  type Language,
  lacking,
  placeFinder,
} from "./language.ts";

/** What the puzzle sites import for a solution. It is one line, so that no line number changes. */
const IMPORTS = "util util.function util.stream util.regex io math"
  .split(" ")
  .map((name) => `import java.${name}.*; `)
  .join("")
  .concat("import lbs.supplied.*; ");

/** Options that make the JVM start quickly, leave no file behind and report errors in English. */
const JVM = [
  "-XX:-UsePerfData",
  "-XX:+UseSerialGC",
  "-XX:TieredStopAtLevel=1",
  "-Duser.language=en",
];

const UNRESOLVED = /cannot find symbol|does not exist/;

export const java: Language = async (workspace, path, text) => {
  const code = codeOnly(text);
  const outside = topLevel(code);
  const declared = [
    ...outside.matchAll(/\b(?:class|interface|enum|record)\s+([^\s{<(]+)/g),
  ].flatMap(([, name]) => name ?? []);
  // Java insists that a file be named after its public class.
  const [, name = "Solution"] =
    /\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+([^\s{<(]+)/.exec(outside) ?? [];
  const classes = dirname(workspace.write("", "classes/empty")); // JDK 8 wants the folder to be there
  const compile = (
    source: string,
    sourcePath: readonly string[],
  ): Promise<readonly string[] | undefined> =>
    compileWith(
      workspace,
      [
        "javac",
        ...JVM.map((option) => `-J${option}`),
        ...["-encoding", "UTF-8", "-nowarn", "-proc:none", "-d", classes, "-cp", classes],
        ...["-sourcepath", sourcePath.join(delimiter)],
        workspace.write(source, `own/${name}.java`),
        ...["Driver.java", "Pair.java"].map(driverPath),
      ],
      "a JDK",
    );

  // The file is first compiled alone, as on the puzzle sites, because the files beside it may be
  // unrelated. They are brought in only if it uses a name that it does not define.
  let ownPackage = "";
  let errors = await compile(withImports(text, false), [classes]);
  if (errors?.some((line) => UNRESOLVED.test(line))) {
    ownPackage = packageOf(text);
    errors = await compile(withImports(text, true), sourcesAround(workspace, path, text));
  }
  if (errors) throw failureOf(errors, path);
  await compileWith(workspace, ["java", ...JVM, "-version"], "a JDK");
  const args = [
    "-DONLINE_JUDGE=true",
    "-cp",
    classes,
    "lbs.Driver",
    classes,
    `${ownPackage}.`,
    ...declared,
  ];
  const runnable = new Runnable(workspace, {
    command: ["java", ...JVM, ...args],
    deep: ["java", ...JVM, "-Xss256m", ...args],
    placeIn: placeFinder(path, `(${name}.java`),
  });
  return byOneDriver(runnable, /\bSystem\s*\.\s*in\b/.test(code));
};

const PACKAGE = /\bpackage\s+([^\s;]+)\s*;/;

const packageOf = (text: string): string => PACKAGE.exec(codeOnly(text))?.[1] ?? "";

function withImports(text: string, keepsPackage: boolean): string {
  const { index = 0, 0: line = "" } = PACKAGE.exec(codeOnly(text)) ?? {};
  const rest = text.slice(index + line.length).replace("javafx.util.Pair", "lbs.supplied.Pair");
  return text.slice(0, index) + (keepsPackage ? line : "") + IMPORTS + rest;
}

/**
 * The folders in which javac looks for the classes that the file mentions. Sources beside the file
 * are copied into folders named after their packages, as javac requires. Other packages are looked
 * for under the root folder of the file's own package.
 */
function sourcesAround(workspace: Workspace, path: string, text: string): readonly string[] {
  const folder = dirname(path);
  const unused = new Set(
    readdirSync(folder).filter((file) => file.endsWith(".java") && file !== basename(path)),
  );
  const texts = [text];
  for (const mentioning of texts) {
    const words = new Set(codeOnly(mentioning).match(/[\p{ID_Continue}$]+/gu));
    for (const file of [...unused].filter((file) => words.has(basename(file, ".java")))) {
      const source = readFileSync(join(folder, file), "utf8").replace(/^\ufeff/, "");
      workspace.write(
        withImports(source, true),
        join("beside", ...packageOf(source).split("."), file),
      );
      texts.push(source);
      unused.delete(file);
    }
  }
  const depth = packageOf(text).split(".").filter(Boolean).length;
  return [join(workspace.folder, "beside"), resolve(folder, "../".repeat(depth))];
}

/**
 * Explains a failed build. javac prints the error, the source line, a caret, and then any symbol
 * that it could not find.
 */
function failureOf([error = "", line = "", , detail = ""]: readonly string[], path: string): Error {
  const isOwn = /^own[\\/]/.test(error);
  const place = (isOwn && placeFinder(path, ".java")(error)) || path;
  const [, imported] =
    /\bimport\s+(?:static\s+)?([\w.*]+)\s*;/.exec(line.replace(IMPORTS, "")) ?? [];
  const [, missing] = /package (\S+) does not exist/.exec(error) ?? [];
  const isImport = missing ? imported?.startsWith(missing) : !/\b(class|interface)\b/.test(line);
  if (imported && isImport && !imported.startsWith("java.") && UNRESOLVED.test(error))
    return new InputError(lacking(place, missing ? `the package ${missing}` : imported));
  if (!isOwn)
    return new InputError(
      `${basename(path)} needs a file that does not compile: ${error.replace(/^.*[\\/](?=[^\\/]+\.java)/, "")}`,
    );
  const symbol = /^\s*symbol\s*:(.*)/.exec(detail)?.[1]?.trim();
  const complaint = basename(path) + error.replace(/^.*?\.java/, "");
  return new FailsToCompile(symbol ? `${complaint}: ${symbol}` : complaint);
}

/** The code outside all braces. */
function topLevel(code: string): string {
  const outer = code.replace(/\{[^{}]*\}/g, " ");
  return outer === code ? code : topLevel(outer);
}
