/**
 * What the names that the paper does not have mean. Each is explained once, beside its function or its
 * term, by a paragraph of a doc comment that starts with it: "`single ts` says that…".
 */

import { readdirSync, readFileSync } from "node:fs";
import type { Law } from "../../laws/kit/index.ts";
import { isVariable, lawsCitedIn, nameOf, termsOf, unknownsIn } from "../../laws/kit/internal.ts";
import { namedIn } from "../views/names.ts";
import { prose } from "../views/wording.ts";

/** The paper's names, and those of Haskell's Prelude. Operators and single small letters need no line either. */
const KNOWN = `lbs lbsl lbp segments parse pr size filtJust maxBy inits tails prF parseF base step
  stepM unwrapM unwrap extend all any concat filter foldr fst head last length map scanr snd`.split(
  /\s+/,
);

/** The inside of a doc comment that comes straight after a line break. The one that opens a file does not. */
const DOC_COMMENT = /(?<=\n\/\*\*).*?(?=\*\/)/gs;

/** The paragraphs of all such comments, outside the kit. */
const paragraphs = ["derived", "laws", "spec"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
  .filter((path) => path.endsWith(".ts") && !path.startsWith("laws/kit"))
  .flatMap((path) => readFileSync(path, "utf8").match(DOC_COMMENT) ?? [])
  .flatMap((comment) => comment.replace(/^ \*/gm, "").split(/\n\s*\n/))
  .map((paragraph) => prose(paragraph).trim());

export function meaningOf(name: string): string {
  const start = new RegExp(`^\`${name}( \\w+)*\` `);
  const [meaning, ...others] = paragraphs.filter((paragraph) => start.test(paragraph));
  if (meaning && others.length === 0) return meaning;
  throw new Error(
    `the paper has no ${name}, so exactly one doc comment must have a paragraph that starts "\`${name}\` is…"`,
  );
}

/** The meaning of each such name that a law has, and that this text about the law shows. */
export function meaningsIn(text: string, law: Law): readonly string[] {
  const laws = [law, ...lawsCitedIn(law.steps)];
  const unknowns = unknownsIn(law.checks.flatMap(({ sides }) => termsOf(sides)));
  const names = [
    ...[...namedIn(laws), ...unknowns.filter((each) => !isVariable(each))].map(nameOf),
    ...(law.about ?? []).map(({ name }) => name),
  ];
  return [...new Set(text.match(/\w[\w-]+|[A-Z]/g))]
    .filter((word) => names.includes(word) && !KNOWN.includes(word))
    .map(meaningOf);
}
