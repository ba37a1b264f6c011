/** Looks a program over, once every file that matters has been loaded. */

import type { ProofTheory as Theory } from "../../laws/kit/internal.ts";
import type { Source } from "./evaluate/context.ts";
import { kitOf } from "./kit.ts";
import type { Program } from "./load.ts";
import { mentionedIn } from "./mentioned.ts";
import { Changes } from "./source/changes.ts";
import { Datatypes } from "./source/datatypes.ts";
import { Names } from "./source/names.ts";
import { sortOf } from "./variables.ts";

export function sourceOf(program: Program, theory: Theory): Source {
  const [kit, names] = [kitOf(program), new Names(program)];
  const source: Source = {
    program,
    kit,
    theory,
    names,
    results: new Map(),
    mentioned: mentionedIn({ kit, program, theory }),
    types: new Datatypes(program, names),
    changes: new Changes(program, names),
    sortOf: (domain) => sortOf(source, domain),
  };
  for (const alternatives of kit.datatypes) source.types.declareData(alternatives, source.sortOf);
  return source;
}
