/** The small parts: formulas, values, code and links. */

import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { Fragment, type JSX } from "preact";
import { lawIn, type Span } from "../../views/derivation.ts";
import { type Claim, type Formula, middleOfWords } from "../../views/formula.ts";
import { falseClauses, resultsOf } from "../../views/report.ts";
import { usePage } from "./context.ts";
import { isolated, isolatedText } from "./isolated.tsx";
import { Standing } from "./standing.tsx";
import { LabelledValues } from "./values.tsx";

hljs.registerLanguage("ts", typescript);

export function LawLink({ id, isMarked = true }: { id: string; isMarked?: boolean }): JSX.Element {
  const { go } = usePage();
  return (
    <button type="button" class="link" onClick={() => go({ law: id })}>
      {id}
      {isMarked && <Standing id={id} />}
    </button>
  );
}

/** What may be the id of a law: words that hyphens join, or the word after "see". */
const REFERENCE = /([\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)+|(?<=\b[Ss]ee )[\p{L}\p{N}]+)/u;

/** Sentences about one law, in which the id of any other is a link. */
export function Prose({ text, about }: { text: string; about: string }): JSX.Element[] {
  const { data } = usePage();
  return text
    .split(REFERENCE)
    .map((part, i) =>
      i % 2 && part !== about && lawIn(data, part) ? (
        <LawLink key={i} id={part} />
      ) : (
        <Fragment key={i}>{isolated(part)}</Fragment>
      ),
    );
}

/** Part of a formula, in which each name opens its definition. */
export function Named({
  formula: { text, names = [] },
  span: [from, to] = [0, text.length],
}: {
  formula: Claim & Partial<Formula>;
  span?: Span;
}): JSX.Element {
  const { data, go } = usePage();
  const isDefined = (key: string): boolean =>
    Boolean(data.definitions[key]?.code || data.definitions[key]?.clauses);
  const inside = names.filter(
    ([at, name, key]) => at >= from && at + name.length <= to && isDefined(key),
  );
  const ends = [from, ...inside.map(([at, name]) => at + name.length)];
  return (
    <>
      {inside.map(([at, name, key], i) => [
        isolated(text.slice(ends[i], at)),
        <button
          key={at}
          type="button"
          class="name"
          title={isolatedText(data.definitions[key]?.clauses ?? "")}
          onClick={() => go({ definition: key })}
        >
          {name}
        </button>,
      ])}
      {isolated(text.slice(ends.at(-1), to))}
    </>
  );
}

/** An equation that breaks before its "=" rather than within a side, and then its premise. */
export function FormulaLine({
  formula,
  label,
  word = "if",
}: {
  formula: Claim;
  label?: string;
  /** It introduces the premise. */
  word?: string;
}): JSX.Element {
  const { text, premise, middle = middleOfWords(text) } = formula;
  const cuts = middle === 0 ? [0] : [0, middle];
  return (
    <p class="formula sides">
      {label && <span class="label">{label} </span>}
      {cuts.map((cut, i) => (
        <span key={cut}>
          <Named formula={formula} span={[cut, cuts[i + 1] ?? text.length]} />
        </span>
      ))}
      {premise && (
        <span class="premise">
          <span class="label">{word}</span> {isolated(premise)}
        </span>
      )}
    </p>
  );
}

/** Labelled values, with the derivation's own legend. */
export const Values = ({ values }: { values: object }): JSX.Element => (
  <LabelledValues values={values} legend={usePage().data.legend} />
);

export const Code = ({ source }: { source: string }): JSX.Element => (
  <pre>
    {/* The highlighter escapes all of the source, and adds only its own spans. */}
    <code dangerouslySetInnerHTML={{ __html: hljs.highlight(source, { language: "ts" }).value }} />
  </pre>
);

/** A function's equations, beside the code that runs. */
export function DefinitionCard({ id }: { id: string }): JSX.Element | null {
  const { data } = usePage();
  const definition = data.definitions[id];
  if (!definition?.clauses && !definition?.code) return null;
  return (
    <div class="definition">
      <div>
        <p>
          <b class="formula">{definition.name}</b> <small>{definition.file}</small>
        </p>
        <pre class="equations">{isolated(definition.clauses)}</pre>
        {falseClauses(resultsOf(data, data.reports), id, definition).map((failure, i) => (
          <div key={i} class="failure">
            <p class="broken">✗ Broken clause</p>
            <Values values={failure} />
          </div>
        ))}
      </div>
      {definition.code && <Code source={definition.code} />}
    </div>
  );
}
