/** Finds the code of every function that a derivation names, so that no law has to give a path. */

import { realpathSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import type { Definition, Derivation, Fn } from "../../laws/kit/index.ts";
import {
  BORROWED,
  callerOf,
  isClauses,
  nameOf,
  originOf,
  type Syntax,
} from "../../laws/kit/internal.ts";
import { ourFile } from "../package.ts";
import { lawsAndLemmasOf } from "../views/derivation.ts";
import { isFor, namedIn, wordFor } from "../views/names.ts";
import { placeOfFunction } from "./places.ts";

/**
 * The derivation, with a definition for each name in its laws, and a file for each definition.
 * `module` is the path of a user's derivation, or "" if that is not known.
 */
export function withCode(derivation: Derivation, module?: string): Derivation {
  const { definitions: listed } = derivation;
  const laws = lawsAndLemmasOf(derivation);
  const terms = namedIn([...listed.map(({ clauses }) => clauses).filter(isClauses), ...laws]);

  function located(definition: Definition, term?: Syntax): Definition {
    const { name, run, code = term ? codeOf(term) : run } = definition;
    if (definition.file) return definition;
    const { file: named, line } =
      (term && "site" in term && term.site && callerOf(term.site)) || {};
    const place = code && placeOfFunction(code);
    // A function that is declared where it is named is found by that name. So is a name for a term or a value.
    if (!place || place.file === named)
      return {
        symbol: term && nameOf(term),
        line,
        ...definition,
        file: named ? fileName(named, module) : module,
      };
    const file = fileName(place.file, module);
    return { symbol: code.name || name, ...definition, file, line: place.line };
  }

  function ofTerm(term: Syntax): Definition {
    const meant = renamed(term);
    const said = [meant, term].flatMap((each) => listed.filter((one) => isFor(one, each)));
    const own = { name: wordFor(term), run: originOf(term) };
    return located(Object.assign({}, ...said, own), meant);
  }

  const definitions = [
    ...terms.map(ofTerm),
    ...listed.filter((one) => !terms.some((term) => isFor(one, term))).map((one) => located(one)),
    ...laws.flatMap(({ about = [] }) => about).map((run) => located({ name: run.name, run })),
  ];
  const isKits = ({ file = "" }: Definition): boolean => /^(lbs-pearl\/)?laws\/kit\//.test(file);
  return { ...derivation, definitions: definitions.filter((each) => !isKits(each)) };
}

/** `named("g", f)`, where f is a name too, only gives f a second name. */
const renamed = (term: Syntax): Syntax =>
  term.kind === "named" && term.body?.kind === "named" ? renamed(term.body) : term;

function codeOf(term: Syntax): Fn | undefined {
  if (term.kind === "combination") return "run" in term.code ? undefined : term.code;
  return term.kind === "named" && !term.body ? term.run : undefined;
}

/** One of our files is named as in our source, although it may run from dist/. A user's is named from the module. */
function fileName(file: string, module: string | undefined): string {
  const from = (folder: string): string => relative(folder, file).replaceAll(sep, "/");
  const ours = ourFile(file);
  if (ours) return module === undefined ? ours : BORROWED + ours;
  if (!module) return from("");
  const main = realpathSync(module);
  return from(main) === "" ? module : from(dirname(main));
}
