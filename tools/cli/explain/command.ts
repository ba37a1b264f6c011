/** `lbs explain`: works out what the reader means, which may be a law, a part of the paper or a function. */

import { parens } from "../../../spec/parens.ts";
import { InputError, unknownName } from "../../errors.ts";
import { type Opened, open } from "../../input/derivation.ts";
import { isModule } from "../../input/module.ts";
import { readString } from "../../input/read.ts";
import { note, say } from "../../terminal/streams.ts";
import { lawsAndLemmasOf, viewOf } from "../../views/derivation.ts";
import { studied } from "../../views/trace.ts";
import { lawCalled, loosely } from "../find-law.ts";
import { contents, itemParagraphs, sectionParagraphs } from "./contents.ts";
import { functionParagraphs } from "./functions.ts";
import { lawParagraphs, type Paragraphs } from "./law.ts";

export async function explain(
  words: readonly string[],
  flags: { source?: boolean },
): Promise<void> {
  const opened = await open(isModule(words[0]) ? words[0] : undefined, "catalogue");
  const { path } = opened;
  const rest = words.slice(path ? 1 : 0);
  // Lemma 2.1, Figure 1 and scan lemma need no quotes. The pearl's inputs have no letter or digit.
  const isTwoWords =
    !path && /^[\p{L}\d.]+$/u.test(rest[1] ?? "") && /\p{L}|§/u.test(rest[0] ?? "");
  const [name, typed, extra] = isTwoWords ? [rest.slice(0, 2).join(" "), ...rest.slice(2)] : rest;
  if (extra !== undefined)
    throw new InputError("too many arguments: give one law, and at most one input");
  const input = typed === undefined ? undefined : await inputFrom(typed, path);
  const paragraphs = paragraphsOn(opened, name, input, flags.source ?? false);
  await say(paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n"));
}

async function inputFrom(typed: string, module: string | undefined): Promise<unknown> {
  if (!module) return parens(studied(await readString(typed, note)));
  try {
    return JSON.parse(typed);
  } catch {
    throw new InputError(`write the input as JSON, such as '[4, 2, 1]'`);
  }
}

function paragraphsOn(
  opened: Opened,
  name: string | undefined,
  input: unknown,
  showsSource: boolean,
): Paragraphs {
  const { derivation } = opened;
  const { paper = [], definitions } = derivation;
  if (name === undefined) return contents(viewOf(derivation));

  const wanted = loosely(name)
    .replace(/^fig\.?(?=\d)/, "figure")
    .replace(/^section(?=\d)/, "");
  const item = paper.find(({ names = [] }) => names.some((each) => loosely(each) === wanted));
  // §2.1 is how a report gives the place of Lemma 2.1.
  const numbered = derivation.laws.find(
    ({ section }) => /^\d+\.\d+$/.test(section) && section === wanted,
  );
  const law = lawCalled(derivation, item?.laws[0] ?? name) ?? numbered;
  if (law) return lawParagraphs(opened, law, input, showsSource);
  if (item) return itemParagraphs(item, input);

  const whole = viewOf(derivation);
  const found = [
    ...sectionParagraphs(paper, whole, wanted),
    ...functionParagraphs(opened, whole, name),
  ];
  if (found.length > 0 && input !== undefined)
    throw new InputError(`only a law or Figure 1 can be shown on an input, and ${name} is neither`);
  if (found.length > 0) return found;

  const known = [
    ...lawsAndLemmasOf(derivation).flatMap(({ id, aliases = [] }) => [id, ...aliases]),
    ...paper.flatMap(({ names = [] }) => names),
    ...definitions.map((each) => each.name),
  ];
  throw unknownName(
    "law, function or section",
    name,
    known,
    "With no name, lbs explain lists the laws.",
  );
}
