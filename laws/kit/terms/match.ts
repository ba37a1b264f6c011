/**
 * Where one side of a law occurs in a term. That side is the pattern here, and the law's unknowns
 * are its holes. No hole may occur in the term itself. Composition is taken to be associative.
 */

import { sameTerm } from "./same.ts";
import { applied, type Bindings, binding, substitute, withParts } from "./substitute.ts";
import {
  arityOf,
  composition,
  isExpression,
  type Lambda,
  nameOf,
  onceFor,
  originOf,
  partsOf,
  type Syntax,
  spineOf,
  stagesOf,
  subterms,
  unknownsIn,
} from "./syntax.ts";

export interface Place {
  readonly bindings: Bindings;
  /** The whole term, with another in that place. */
  plug(other: Syntax): Syntax;
}

type Terms = readonly Syntax[];

const functionsIn = onceFor((term) => subterms(term).flatMap((part) => originOf(part) ?? []));

export function* places(term: Syntax, pattern: Syntax, holes: Terms): Generator<Place> {
  // Most parts of a line lack some function that the pattern has, and need not be looked into.
  if (!functionsIn(pattern).every((f) => functionsIn(term).includes(f))) return;
  const stages = stagesOf(term);
  if (isExpression(term) && isExpression(pattern))
    for (const bindings of matchOne(pattern, term, holes, new Map()))
      yield { bindings, plug: (other) => other };
  // id stands between any two stages, so a run of them may be empty. But `id · (+)` is not `(+)`,
  // since a composition takes only one argument.
  const areFunctions = !isExpression(term) && arityOf(term) === arityOf(pattern);
  for (let from = 0; areFunctions && from <= stages.length; from++) {
    for (let to = from; to <= stages.length; to++) {
      const run = stages.slice(from, to);
      for (const bindings of matchRun(stagesOf(pattern), run, holes, new Map()))
        yield { bindings, plug: (other) => composition(stages.toSpliced(from, to - from, other)) };
    }
  }
  for (const [i, stage] of stages.entries()) {
    const parts = partsOf(stage);
    for (const [j, part] of parts.entries()) {
      for (const { bindings, plug } of places(part, pattern, holes)) {
        const around = (other: Syntax): Syntax =>
          composition(stages.with(i, withParts(stage, parts.with(j, plug(other)))));
        yield { bindings, plug: around };
      }
    }
  }
}

/** Each way to extend the bindings so that every pattern becomes its term. */
export function* matchEach(
  [pattern, ...patterns]: Terms,
  [term, ...terms]: Terms,
  holes: Terms,
  known: Bindings,
): Generator<Bindings> {
  if (!pattern && !term) yield known;
  if (!pattern || !term) return;
  for (const more of matchOne(pattern, term, holes, known))
    yield* matchEach(patterns, terms, holes, more);
}

function matchOne(
  pattern: Syntax,
  term: Syntax,
  holes: Terms,
  known: Bindings,
): Iterable<Bindings> {
  if (holes.includes(pattern) || isExpression(pattern))
    return matchStage(pattern, term, holes, known);
  return matchRun(stagesOf(pattern), stagesOf(term), holes, known);
}

/** A hole for a function may take several stages. */
function* matchRun(
  [first, ...rest]: Terms,
  stages: Terms,
  holes: Terms,
  known: Bindings,
): Generator<Bindings> {
  if (!first && stages.length === 0) yield known;
  if (!first) return;
  const most = holes.includes(first) ? stages.length : Math.min(1, stages.length);
  for (let n = 1; n <= most; n++)
    for (const more of matchStage(first, composition(stages.slice(0, n)), holes, known))
      yield* matchRun(rest, stages.slice(n), holes, more);
}

function matchStage(
  pattern: Syntax,
  term: Syntax,
  holes: Terms,
  known: Bindings,
): Iterable<Bindings> {
  if (holes.includes(pattern)) return bind(pattern, term, known);
  const [[f, ...xs], [g, ...ys]] = [spineOf(pattern), spineOf(term)];
  if (holes.includes(f) && ys.length >= xs.length) {
    // `f x` matches `graft t ts`, with `graft t` for f.
    const cut = ys.length - xs.length;
    const head = applied(g, ys.slice(0, cut));
    if (arityOf(head) < xs.length) return [];
    return matchEach([f, ...xs], [head, ...ys.slice(cut)], holes, known);
  }
  const isAlike = pattern.kind === term.kind && originOf(pattern) === originOf(term);
  if (!isAlike || nameOf(pattern) !== nameOf(term)) return [];
  if (pattern.kind === "lambda" && term.kind === "lambda")
    return matchLambda(pattern, term, holes, known);
  const parts = partsOf(pattern);
  if (parts.length === 0) return sameTerm(pattern, term) ? [known] : [];
  return matchEach(parts, partsOf(term), holes, known);
}

function bind(hole: Syntax, term: Syntax, known: Bindings): Iterable<Bindings> {
  const earlier = known.get(hole);
  if (earlier) return sameTerm(earlier, term) ? [known] : [];
  return isExpression(hole) === isExpression(term) ? [new Map(known).set(hole, term)] : [];
}

/** No hole may take a parameter out of its λ. */
function* matchLambda(
  ours: Lambda,
  theirs: Lambda,
  holes: Terms,
  known: Bindings,
): Generator<Bindings> {
  const ys: Terms = theirs.parameters;
  if (ours.parameters.length !== ys.length) return;
  const body = substitute(ours.body, binding(ours.parameters, ys));
  for (const bindings of matchOne(body, theirs.body, holes, known))
    if (!unknownsIn([...bindings.values()]).some((x) => ys.includes(x))) yield bindings;
}
