/** The derivation that a command works on: the pearl, or the one in the user's module. */

import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { furtherLaws, generalDefinitions } from "../../laws/general/all.ts";
import { type Definition, type Derivation, derivation, type Law } from "../../laws/kit/index.ts";
import { isTerm, subterms } from "../../laws/kit/term.ts";
import { moduleOf, pearl } from "../../laws/pearl.ts";
import { packagePath } from "../package.ts";
import { BORROWED } from "../views/derivation.ts";
import { InputError } from "./clean.ts";
import { readSource } from "./read.ts";

export interface Opened {
  readonly derivation: Derivation;
  /** The module's path, as it was given. */
  readonly path?: string;
  /** The text of a file that the derivation names. */
  read(file: string): string;
}

const textOf = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

export const openPearl = (): Opened => ({
  derivation: pearl,
  read: (file) => textOf(packagePath(file)),
});

/** No id has a slash or a file's ending, though "last/head" and "Theorem 4.1" name laws too. */
export const isModule = (word: string | undefined): word is string =>
  word !== undefined &&
  /[/\\]|\.[a-z]+$/i.test(word) &&
  !pearl.laws.some(({ aliases }) => aliases?.includes(word.toLowerCase()));

export async function open(path: string | undefined): Promise<Opened> {
  if (path === undefined) return openPearl();
  const source = (await readSource(path)).replaceAll("\r\n", "\n");
  const found = derivationOf(await load(path, source), path);
  function read(file: string): string {
    if (file === path) return source;
    try {
      return textOf(
        file.startsWith(BORROWED)
          ? packagePath(file.slice(BORROWED.length))
          : resolve(dirname(path ?? ""), file),
      );
    } catch {
      return ""; // a law's `code` may name a file that is not there
    }
  }
  return { derivation: found, path, read };
}

/** The module gets our own copy of the kit, whose terms the tools can take apart. */
async function load(path: string, source: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const virtualModules = {
    "lbs-pearl": await import("../../index.ts"),
    "lbs-pearl/spec": await import("../../spec/index.ts"),
    "lbs-pearl/derived": await import("../../derived/index.ts"),
    "lbs-pearl/laws": await import("../../laws/index.ts"),
    "lbs-pearl/kit": await import("../../laws/kit/index.ts"),
  };
  const filename = resolve(path);
  const jiti = createJiti(filename, { virtualModules, fsCache: false, interopDefault: false });
  console.log = console.info = console.error; // standard output is for results
  try {
    return await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
  } catch (error) {
    const { message = String(error), stack = "" } = Object(error);
    const [, line] = /^:(\d+)/.exec(String(stack).split(filename)[1] ?? "") ?? [];
    const [cause] = String(message)
      .replace(/\s*Require stack:.*/s, "")
      .trim()
      .split(/\s*\n/);
    throw new InputError(`cannot load ${path}${line ? `, line ${line}` : ""}: ${cause}`);
  }
}

const isLaw = (value: unknown): value is Law =>
  typeof Object(value).id === "string" && Array.isArray(Object(value).checks);
const isDerivation = (value: unknown): value is Derivation => Object(value).kind === "derivation";

/** From a derivation, a law, a list of laws, or a module that exports any of these. */
export function derivationOf(given: unknown, path = ""): Derivation {
  const isOne = isLaw(given) || isDerivation(given);
  const values = isOne ? [given] : Object.values(Object(given)).flat();
  const wholes = [...new Set(values.filter(isDerivation))];
  if (wholes.length === 1 && wholes[0] === pearl) return pearl;
  const laws = [...wholes.flatMap((whole) => whole.laws), ...values.filter(isLaw)];
  if (laws.length === 0) {
    throw new InputError(
      `${path || "it"} exports no law; put export in front of a law, a calculation or a derivation`,
    );
  }
  const borrowed = (law: Law): string | undefined =>
    pearl.laws.includes(law)
      ? BORROWED + moduleOf(law)
      : furtherLaws.includes(law)
        ? `${BORROWED}laws/general/${law.id}.ts`
        : undefined;
  try {
    const whole = derivation({ title: basename(path).replace(/\.\w+$/, ""), ...wholes[0], laws });
    const own = whole.laws.filter((law) => !borrowed(law));
    return {
      ...whole,
      moduleOf: (law) => borrowed(law) ?? whole.moduleOf?.(law) ?? path,
      definitions: [
        ...whole.definitions.map((definition) => ({ file: path, ...definition })),
        ...namesIn(own, path),
        ...generalDefinitions.map((definition) => ({
          ...definition,
          file: BORROWED + definition.file,
        })),
      ],
    };
  } catch (error) {
    throw new InputError(`cannot use ${path}: ${Object(error).message}`);
  }
}

/** Every name in these laws that the package does not define is taken to be the module's own. */
function namesIn(laws: readonly Law[], file: string): Definition[] {
  const terms = laws.flatMap(({ checks, steps }) => [
    ...checks.flatMap(({ sides }) => [sides?.left, sides?.right]),
    ...steps.flatMap(({ from, to }) => [from, to]),
  ]);
  const names = terms
    .filter(isTerm)
    .flatMap(subterms)
    .map(({ form }) => form.name);
  return [...new Set(names)]
    .filter(
      (name) =>
        !["·", "⟨⟩", "()"].includes(name) &&
        !generalDefinitions.some((known) => known.name === name),
    )
    .map((name) => ({ name, file }));
}
