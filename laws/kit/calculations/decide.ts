/**
 * Decides a step without running it: whether its hints lead to the next line, whether each is cited
 * within its domains, and whether its side conditions are shown.
 */

import { differs, not } from "../builders/operators.ts";
import { termOf } from "../builders/term.ts";
import { type Equality, stating } from "../checks/equation.ts";
import { hintName } from "../checks/law.ts";
import type { Hint, Move, Step } from "../checks/types.ts";
import { conjuncts, EQUALS, isTruth, literal } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { keyOf } from "../terms/same.ts";
import { applied } from "../terms/substitute.ts";
import { isExpression, type Syntax, spineOf, unknownsIn, type Variable } from "../terms/syntax.ts";
import { conditionOf, type Demand, demandsOf, type Site } from "./demands.ts";
import { diagnose, idleHint, tooLarge } from "./diagnose.ts";
import type { Knowledge } from "./knowledge.ts";
import { simplified } from "./logic.ts";
import { type Rewrite, resultOf, rewritesBy } from "./rewrite.ts";
import { findRoute, type Leg, WORK, type Work } from "./route.ts";
import { type Citation, type Place, supplied } from "./rule.ts";
import type { Theory } from "./theory.ts";

/** What is in force in one case of an argument. */
export interface Context extends Pick<Place, "local"> {
  readonly theory: Theory;
  readonly knowledge: Knowledge;
  readonly premises: readonly Syntax[];
}

export type Decision = Pick<
  Step,
  "moves" | "hints" | "grounds" | "particular" | "flaw" | "clues" | "gaveUp"
>;

/** A step that is being decided. */
interface Inquiry extends Site {
  readonly work: Work;
  /** The premises and the cases, which may show a side condition without being cited. */
  readonly inForce: readonly Citation[];
  /** Every line that a search has reached. */
  readonly lines: Syntax[];
}

/** `input` stands for the input of lines that are functions. */
export function decide(written: Leg, context: Context, input: Variable, isText: boolean): Decision {
  const { theory, knowledge, premises, local } = context;
  const site = { knowledge, scope: written.scope, input };
  const assumed = assumptionFrom(premises, written.citations, site);
  const citations = written.citations.map((each) =>
    each.hint.kind === "assumption" ? assumed : each,
  );
  const leg = { ...written, citations };
  const unused = { hints: citations.map(({ hint }) => hint) };
  const objection = citations.map((each) => theory.objectionTo?.(each)).find(Boolean);
  if (objection) return { ...unused, flaw: objection };

  const found = findRoute(leg, { left: WORK });
  if (found.gaveUp) return { ...unused, flaw: tooLarge(leg), gaveUp: true };
  if (!found.route) {
    const { suggestions } = theory;
    const others = { local: [...Object.values(local), assumed], suggestions, isText };
    return { ...unused, ...diagnose(leg, found, others) };
  }

  const inForce = [assumed, local["this case"] ?? []].flat();
  const lines = [...found.reached.flat(), ...premises];
  const inquiry = { ...site, inForce, lines, work: { left: WORK / 2 } };
  // If the first route rests on something that is not shown, another may not.
  const first = found.route.map((rewrite) => judged(rewrite, citations, inquiry));
  const route = first.every(isShown) ? first : (shownRoute(leg, inquiry) ?? first);

  const moves = route.map(({ move }) => move);
  const all = moves.flatMap(withConditions);
  const texts = (isMet: boolean): readonly string[] => [
    ...new Set(
      route.flatMap(({ demands }) =>
        demands.flatMap((each) => (each.isMet === isMet ? each.text : [])),
      ),
    ),
  ];
  const grounds = { decided: texts(true), onlyTested: texts(false) };
  const idle = idleHint(leg, [...lines, ...all.map(({ before }) => before.syntax)]);
  const reasons = [idle?.flaw, ...grounds.onlyTested.map((fact) => `nothing shows ${fact}`)];
  return {
    moves,
    grounds,
    hints: citations.flatMap((each) => hintsOf(each, all)),
    particular: citations.flatMap(({ rules }) =>
      rules.flatMap(({ particular = [] }) => particular),
    ),
    ...(idle && { ...idle, flaw: `the step has a hint too many: ${reasons.join(", and ")}` }),
  };
}

const withConditions = (move: Move): readonly Move[] => [
  move,
  ...move.conditions.flatMap(([, moves]) => moves.flatMap(withConditions)),
];

/** The instances at which a hint was used, or else the hint as it stands. */
function hintsOf({ hint, rules }: Citation, moves: readonly Move[]): readonly Hint[] {
  const isOwn = ({ rule }: Move): boolean =>
    hint.kind ? rule.warrant === hint.kind : rules.some((own) => own === rule);
  const used = moves.filter(isOwn).map((move) => move.hint);
  return used.length > 0 ? used : [hint];
}

interface Judged {
  readonly move: Move;
  readonly demands: readonly Demand[];
}

const isShown = ({ demands }: Judged): boolean => demands.every(({ isMet }) => isMet);

/** A route whose every rewrite has all that it asks for. Wide rewrites are too costly to try here. */
function shownRoute(leg: Leg, inquiry: Inquiry): readonly Judged[] | undefined {
  const verdicts = new Map<Rewrite["equality"], Judged>();
  function verdictOn(rewrite: Rewrite): Judged {
    const verdict = verdicts.get(rewrite.equality) ?? judged(rewrite, leg.citations, inquiry);
    verdicts.set(rewrite.equality, verdict);
    return verdict;
  }
  const admits = (rewrite: Rewrite): boolean => isShown(verdictOn(rewrite));
  // A search that cannot succeed must leave some work for the others.
  const share = { left: inquiry.work.left / 4 };
  const before = share.left;
  const { route, reached } = findRoute({ ...leg, admits }, share, true);
  inquiry.work.left -= before - share.left;
  inquiry.lines.push(...reached.flat());
  return route?.map((rewrite) => {
    const { move, demands } = verdictOn(rewrite);
    return { move: moveOf(rewrite, move.conditions), demands };
  });
}

/** A side condition is shown by the other hints, so that no law can vouch for its own. */
function judged(rewrite: Rewrite, citations: readonly Citation[], inquiry: Inquiry): Judged {
  const name = hintName(rewrite.rule.hint);
  const others = citations.filter(({ rules }) => !rules.includes(rewrite.rule));
  const condition = conditionOf(rewrite, inquiry);
  const parts = (condition ? conjuncts(condition) : []).map((from) => {
    const scope = [...inquiry.scope, ...unknownsIn([from])];
    const leg = {
      from,
      citations: [...new Set([...inquiry.inForce, ...others])],
      to: literal(true),
      scope,
    };
    const route = isExpression(from) ? shownRoute(leg, inquiry) : undefined;
    const text = `the side condition of { ${name} }: ${print(from)}`;
    return { from, route, demand: { text, isMet: route !== undefined } };
  });
  const conditions = parts.flatMap(({ from, route }) =>
    route ? [[from, route.map(({ move }) => move)] as const] : [],
  );
  return {
    move: moveOf(rewrite, conditions),
    demands: [...demandsOf(rewrite, inquiry), ...parts.map(({ demand }) => demand)],
  };
}

function moveOf(
  { rule, instance, equality, isBackwards, plug }: Rewrite,
  conditions: Move["conditions"],
): Move {
  const hint = { ...rule.hint, ...stating(equality) };
  const [before, after] = isBackwards ? [hint.right, hint.left] : [hint.left, hint.right];
  return {
    rule,
    hint,
    before,
    after,
    instance,
    conditions,
    plug: ({ syntax }) => termOf(plug(syntax)),
  };
}

/**
 * The equations that the premises give. A step that cites the clauses of `sorted` can also use the
 * parts of `sorted (x : xs)`, if a clause unfolds that to `below x xs ∧ sorted xs`.
 */
function assumptionFrom(
  premises: readonly Syntax[],
  citations: readonly Citation[],
  site: Site,
): Citation {
  const rules = citations.flatMap(({ clauses, rules }) => (clauses ? rules : []));
  const unfolded = (premise: Syntax): readonly Syntax[] =>
    rules
      .filter(({ pattern }) => !pattern.premise)
      .flatMap((rule) => [...rewritesBy({ rule, isBackwards: false }, premise, site.scope)])
      .filter((rewrite) => demandsOf(rewrite, site).every(({ isMet }) => isMet))
      .map((rewrite) => conjuncts(simplified(resultOf(rewrite))))
      .flatMap((parts) => (parts.length > 1 ? parts : []));
  const all = [...premises, ...premises.flatMap(unfolded)].filter((p) => !isTruth(p, true));
  const truths = [...new Map(all.map((p) => [keyOf(p), p])).values()];
  return supplied("assumption", "assumption", truths.flatMap(equationsOf));
}

/** `a = b` is an equation itself, `not p` says that p is False, and `a ≠ b` that `a = b` is. */
function equationsOf(truth: Syntax): readonly Equality[] {
  const [head, a, b] = spineOf(truth);
  const own = { left: truth, right: literal(true) };
  if (a && b && head === EQUALS) return [own, { left: a, right: b }];
  const denied =
    a && b && head === differs.syntax ? applied(EQUALS, [a, b]) : head === not.syntax && a;
  return denied ? [own, { left: denied, right: literal(false) }] : [own];
}
