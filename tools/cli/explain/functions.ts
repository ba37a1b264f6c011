/** A function's equations, above the code that runs. */

import type { Definition } from "../../../laws/kit/index.ts";
import { BORROWED, bareName } from "../../../laws/kit/internal.ts";
import type { Opened } from "../../input/derivation.ts";
import { field, wrap } from "../../terminal/layout.ts";
import { colour } from "../../terminal/streams.ts";
import { type DefinitionView, definitionView } from "../../views/definitions.ts";
import { type DerivationView, type LawView, paperFirst } from "../../views/derivation.ts";
import { definitionKey } from "../../views/formula.ts";
import { loosely } from "../find-law.ts";
import type { Paragraphs } from "./law.ts";

const indented = (text: string, by: string): string[] =>
  text ? text.split("\n").map((line) => (by + line).trimEnd()) : [];

/** `shown` has the declarations that are above it already, such as a helper that two functions share. */
function paragraphOf({ name, file, clauses, code }: DefinitionView, shown: Set<string>): string[] {
  const declarations = code.split(/\n\n(?=\S)/).filter((each) => !shown.has(each));
  for (const each of declarations) shown.add(each);
  return [
    `${colour.bold(name)}  ${colour.dim(file)}`,
    ...indented(clauses, "").map((line) => colour.cyan(wrap("    ", line, 2))),
    ...indented(declarations.join("\n\n"), "  │ "),
  ];
}

const MOST_LAWS = 8;

/** Every function of this name, since the paper has four called `step`. Its name in the code will do too. */
export function functionParagraphs(
  { derivation, read }: Opened,
  whole: DerivationView,
  name: string,
): Paragraphs {
  const called = (isIt: (word: string) => boolean): readonly Definition[] =>
    derivation.definitions.filter((each) => isIt(each.name) || isIt(each.symbol ?? each.name));
  const exact = called((word) => word === bareName(name));
  const found =
    exact.length > 0 ? exact : called((word) => loosely(word) === loosely(bareName(name)));
  const keys = new Set(found.map((each) => definitionKey(derivation, each)));
  const shown = new Set<string>();
  return [...keys].map((key) => {
    // The same code can go by two names, and the one with clauses says most.
    const twins = derivation.definitions.filter((each) => definitionKey(derivation, each) === key);
    const definition = twins.find(({ clauses }) => clauses) ?? twins[0];
    const laws = paperFirst(whole.laws.filter(({ mentions }) => mentions.includes(key)));
    const ids = laws.map(({ id }) => id);
    const some = ids.length > MOST_LAWS ? [...ids.slice(0, MOST_LAWS), "…"] : ids;
    return [
      ...(definition ? paragraphOf(definitionView(definition, read), shown) : []),
      ...(ids.length > 0 ? [field("in laws", some.join(", "))] : []),
    ];
  });
}

/** The list functions, and the others that every Haskell programmer knows. */
const GENERAL = /^(spec\/(list|maybe)|laws\/(general|vocabulary\/stacks))/;

/**
 * The functions that are particular to a law, as far as there is room for them, and then the names of
 * the others. A user's own functions are always shown.
 */
export function functionsOf(
  { derivation, read, path }: Opened,
  law: LawView,
  room: number,
): Paragraphs {
  const views = law.mentions
    .flatMap(
      (key) => derivation.definitions.find((each) => definitionKey(derivation, each) === key) ?? [],
    )
    .map((definition) => definitionView(definition, read))
    .filter(({ clauses, code }) => clauses || code);
  const isOwn = ({ file }: DefinitionView): boolean => Boolean(path) && !file.startsWith(BORROWED);
  const isParticular = ({ file }: DefinitionView): boolean =>
    GENERAL.test(law.module.replace(BORROWED, "")) || !GENERAL.test(file.replace(BORROWED, ""));
  // A name that the paper does not have comes first. It only helps to state the law, so its code is left out.
  // Then come the functions that the law is about, and the other derived ones.
  const isNew = ({ file }: DefinitionView): boolean => /^laws\/(?!general)/.test(file);
  const rank = (view: DefinitionView): number =>
    [isNew(view), law.code.includes(view.file), view.file.startsWith("derived/"), true].indexOf(
      true,
    );

  let shown = new Set<string>();
  const paragraphs: string[][] = [];
  const others = new Set<string>();
  let left = room;
  for (const view of views.toSorted((a, b) => rank(a) - rank(b))) {
    const withIt = new Set(shown);
    const paragraph = paragraphOf(
      isNew(view) && view.clauses ? { ...view, code: "" } : view,
      withIt,
    );
    const height = paragraph.join("\n").split("\n").length + 1;
    if (isOwn(view) || (isParticular(view) && height <= left)) {
      paragraphs.push(paragraph);
      shown = withIt;
      left -= height;
    } else others.add(view.name);
  }
  const [first] = others;
  const advice = `It also uses ${[...others].join(", ")}. To see one, give its name: lbs explain ${path ? "MODULE " : ""}${first}.`;
  return [...paragraphs, first ? [wrap("", advice)] : []];
}
