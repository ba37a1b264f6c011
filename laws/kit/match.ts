/** Where a pattern occurs in a term, up to associativity of composition. */

import { applied } from "./application.ts";
import { spineOf } from "./pattern.ts";
import { sameTerm } from "./same.ts";
import { type Bindings, substitute } from "./substitute.ts";
import { arityOf, isExpression, pipeline, stagesOf, type Term, withOperands } from "./term.ts";
import { unknownsIn } from "./variable.ts";

export interface Place {
  readonly bindings: Bindings;
  /** The whole term, with another in that place. */
  plug(other: Term): Term;
}

/** `holes` are the pattern's variables. None of them may occur in the term. */
export function* places(term: Term, pattern: Term, holes: readonly Term[]): Generator<Place> {
  const stages = stagesOf(term);
  if (isExpression(term) && isExpression(pattern))
    for (const bindings of match(pattern, term, holes, new Map()))
      yield { bindings, plug: (other) => other };
  // id stands between any two stages, so a run of them may be empty.
  for (
    let from = 0;
    from <= stages.length && !isExpression(term) && !isExpression(pattern);
    from++
  ) {
    for (let to = from; to <= stages.length; to++) {
      const run = stages.slice(from, to);
      for (const bindings of matchRun(stagesOf(pattern), run, holes, new Map()))
        yield { bindings, plug: (other) => pipeline(...stages.toSpliced(from, to - from, other)) };
    }
  }
  for (const [i, stage] of stages.entries()) {
    const { operands } = stage.form;
    for (const [j, operand] of operands.entries()) {
      for (const { bindings, plug } of places(operand, pattern, holes)) {
        const around = (other: Term): Term =>
          pipeline(...stages.with(i, withOperands(stage, operands.with(j, plug(other)))));
        yield { bindings, plug: around };
      }
    }
  }
}

/** Each way to extend the bindings so that the pattern becomes the whole term. */
export function* match(
  pattern: Term,
  term: Term,
  holes: readonly Term[],
  known: Bindings,
): Generator<Bindings> {
  if (holes.includes(pattern)) yield* bind(pattern, term, known);
  else if (isExpression(pattern)) yield* matchStage(pattern, term, holes, known);
  else yield* matchRun(stagesOf(pattern), stagesOf(term), holes, known);
}

function* bind(hole: Term, term: Term, known: Bindings): Generator<Bindings> {
  const earlier = known.get(hole);
  if (earlier && sameTerm(earlier, term)) yield known;
  if (!earlier && isExpression(hole) === isExpression(term)) yield new Map(known).set(hole, term);
}

/** A hole for a function may take several stages. */
function* matchRun(
  [first, ...rest]: readonly Term[],
  stages: readonly Term[],
  holes: readonly Term[],
  known: Bindings,
): Generator<Bindings> {
  if (!first && stages.length === 0) yield known;
  if (!first) return;
  const most = holes.includes(first) ? stages.length : Math.min(1, stages.length);
  for (let n = 1; n <= most; n++) {
    const taken = pipeline(...stages.slice(0, n));
    const ways = holes.includes(first)
      ? bind(first, taken, known)
      : matchStage(first, taken, holes, known);
    for (const more of ways) yield* matchRun(rest, stages.slice(n), holes, more);
  }
}

function* matchStage(
  pattern: Term,
  term: Term,
  holes: readonly Term[],
  known: Bindings,
): Generator<Bindings> {
  const { origin, operands, literal, parameters } = pattern.form;
  const [[f, ...xs], [g, ...ys]] = [spineOf(pattern), spineOf(term)];
  if (holes.includes(f) && ys.length >= xs.length) {
    // `f x` matches `graft t ts`, with `graft t` for f.
    const cut = ys.length - xs.length;
    const head = applied(g, ys.slice(0, cut));
    if (arityOf(head) >= xs.length)
      yield* matchEach([f, ...xs], [head, ...ys.slice(cut)], holes, known);
  } else if (parameters) {
    yield* matchLambda(pattern, term, holes, known);
  } else if (literal ? literal === term.form.literal : origin === term.form.origin) {
    yield* matchEach(operands, term.form.operands, holes, known);
  }
}

/** No hole may take a parameter out of its λ. */
function* matchLambda(
  { form: ours }: Term,
  { form: theirs }: Term,
  holes: readonly Term[],
  known: Bindings,
): Generator<Bindings> {
  const xs: readonly Term[] = ours.parameters ?? [];
  const ys: readonly Term[] = theirs.parameters ?? [];
  if (xs.length !== ys.length) return;
  const renaming = new Map(xs.map((x, i) => [x, ys[i] ?? x]));
  const bodies = ours.operands.map((body) => substitute(body, renaming));
  for (const bindings of matchEach(bodies, theirs.operands, holes, known))
    if (!unknownsIn([...bindings.values()]).some((x) => ys.includes(x))) yield bindings;
}

export function* matchEach(
  [pattern, ...patterns]: readonly Term[],
  [term, ...terms]: readonly Term[],
  holes: readonly Term[],
  known: Bindings,
): Generator<Bindings> {
  if (!pattern && !term) yield known;
  if (!pattern || !term) return;
  for (const more of match(pattern, term, holes, known))
    yield* matchEach(patterns, terms, holes, more);
}
