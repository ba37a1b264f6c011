/** Asks the checker what a rewrite needs, and searches for a proof of each part of its side condition. */

import { termOf } from "../builders/term.ts";
import { isWhole } from "../checker/domains.ts";
import { asCondition, type Goal } from "../checker/goal.ts";
import type { Move as CheckedMove } from "../checker/proof.ts";
import { replay } from "../checker/rewrite.ts";
import { orRefusal, Refusal } from "../checker/terms.ts";
import { mapped, stating } from "../checks/equation.ts";
import { hintName } from "../checks/law.ts";
import type { Move } from "../checks/types.ts";
import { conjuncts, EQUALS, literal } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { applied, binding, substitute } from "../terms/substitute.ts";
import { isExpression, type Syntax, spineOf, type Unknown, unknownsIn } from "../terms/syntax.ts";
import { atPlace, certificateOf, conditionOf } from "./certificate.ts";
import { conditionInWords, conditionsOf, withLambdasApplied } from "./conditions.ts";
import type { Rewrite } from "./rewrite.ts";
import { findRoute, type Problem, WORK, type Work } from "./route.ts";
import type { Citation } from "./rule.ts";
import { inWords } from "./type-errors.ts";

/** Something that has to be so, as the end of the sentence "nothing shows …". */
export interface Fact {
  readonly text: string;
  readonly isMet: boolean;
}

/** A goal that the checker cannot type is replaced by the unmet fact that it is well typed. */
export const isIllTyped = (goal: Goal | Fact): goal is Fact => "isMet" in goal;

/** A rewrite, as the tests and the prover take it and as the checker does, and the facts that it rests on. */
export interface Judged {
  readonly move: Move;
  /** A change by logic needs none. */
  readonly certified: readonly CheckedMove[];
  readonly facts: readonly Fact[];
}

export const isShown = ({ facts }: Judged): boolean => facts.every(({ isMet }) => isMet);

/** Judges the rewrites of one step. */
export class Judge {
  /** Every line that a search has reached. */
  readonly lines: Syntax[] = [];
  readonly #work: Work = { left: WORK / 2 };
  readonly #inForce: readonly Citation[];

  /** `inForce` are the premises and the cases, which may show a side condition without being cited. */
  constructor(inForce: readonly Citation[]) {
    this.#inForce = inForce;
  }

  /**
   * A route whose every rewrite has all that it needs. Wide rewrites are too costly to try here. If the
   * problem's lines are only a part of the goal's, `around` gives the whole line.
   */
  shownRoute(
    problem: Problem,
    goal: Goal,
    around: (part: Syntax) => Syntax = (line) => line,
  ): readonly Judged[] | undefined {
    const verdicts = new Map<Rewrite["equality"], Judged>();
    const admits = (rewrite: Rewrite): boolean => {
      const verdict = this.judged(inWholeLine(rewrite, around), problem, goal);
      verdicts.set(rewrite.equality, verdict);
      return isShown(verdict);
    };
    // A search that cannot succeed must leave some work for the others.
    const share = { left: this.#work.left / 4 };
    const before = share.left;
    const { route, reached } = findRoute({ ...problem, admits }, share, true);
    this.#work.left -= before - share.left;
    this.lines.push(...reached.flat());
    return route?.map((found) => {
      const [verdict, rewrite] = [verdicts.get(found.equality), inWholeLine(found, around)];
      return verdict && !isLeap(rewrite)
        ? turned(verdict, rewrite)
        : this.judged(rewrite, problem, goal);
    });
  }

  judged(rewrite: Rewrite, problem: Problem, goal: Goal): Judged {
    const { rule, equality, isBackwards } = rewrite;
    const move = moveOf(rewrite, []);
    if (isLeap(rewrite)) {
      const to = isBackwards ? equality.left : equality.right;
      return {
        move,
        certified: rule.warrant === "logic" ? [] : [{ kind: "arithmetic", to }],
        facts: [],
      };
    }
    const name = `{ ${hintName(rule.hint)} }`;
    const illTyped = rule.source && goal.theory.illTyped.get(rule.source);
    if (illTyped)
      return {
        move,
        certified: [],
        facts: [
          unmet(
            `that the given ${name} is well typed: ${inWords(illTyped)}. That is for the teacher, or whoever stated it, to mend`,
          ),
        ],
      };
    const verdict = orRefusal(() => this.#replayed(rewrite, problem, goal, name));
    if (!(verdict instanceof Refusal)) return verdict;
    const isKnown = typeof rule.warrant === "string" || goal.theory.ruleFrom(rule.source ?? {});
    const text = isKnown
      ? `that the line lies in the domain of ${name}: ${inWords(verdict)}`
      : `the hint ${name}`;
    return { move, certified: [], facts: [unmet(text)] };
  }

  #replayed(rewrite: Rewrite, problem: Problem, goal: Goal, name: string): Judged {
    const { warrant, rule, withHole, termFor } = certificateOf(rewrite, goal);
    const shown = (x: Unknown): string => print(atPlace(rewrite, goal, termFor(x)));
    const holdsOf = (f: Unknown): Fact =>
      unmet(`that ${name}, which is about ${f.name}, holds of ${shown(f)} too`);
    const others = rule.particular.filter((f) => termFor(f) !== f);
    if (others.length > 0)
      return { move: moveOf(rewrite, []), certified: [], facts: others.map(holdsOf) };

    const { obligations, conditions } = replay(goal, warrant, withHole);
    // That a term has the right type is worth a line only if it has not.
    const facts = obligations.flatMap(({ parameter: x, isMet }): Fact[] => {
      if (x.kind === "any function") return isMet ? [] : [holdsOf(x)];
      const whose = x === rule.input ? "" : `${x.name} in `;
      return isMet && isWhole(x.domain)
        ? []
        : [{ text: `that ${shown(x)} lies in the domain of ${whose}${name}`, isMet }];
    });

    // A side condition is shown by the other hints, so that no law can vouch for its own.
    const otherHints = problem.citations.filter(({ rules }) => !rules.includes(rewrite.rule));
    const citations = [...new Set([...this.#inForce, ...otherHints])];
    const [conditionGoal = asCondition(goal)] = conditions;
    const theorem = rewrite.rule.hint.law && conditionsOf(rewrite.rule.hint.law);
    const condition = theorem
      ? withLambdasApplied(
          substitute(theorem.premise, binding(rule.parameters, rule.parameters.map(termFor))),
        )
      : conditionOf(rewrite, goal);
    const parts = (condition ? conjuncts(condition) : []).map((from) => {
      const scope = [...problem.scope, ...unknownsIn([from])];
      const [, left, right] = theorem ? spineOf(from) : [];
      // A theorem's condition is an equation, so it is calculated from one side to the other.
      const route =
        left && right
          ? this.shownRoute({ from: left, citations, to: right, scope }, conditionGoal, (side) =>
              applied(EQUALS, [side, right]),
            )
          : isExpression(from)
            ? this.shownRoute({ from, citations, to: literal(true), scope }, conditionGoal)
            : undefined;
      return { from, route };
    });
    const proved = parts.flatMap(({ from, route }) => (route ? { from, route } : []));
    return {
      move: moveOf(
        rewrite,
        proved.map(({ from, route }) => [from, route.map(({ move }) => move)]),
      ),
      certified: [
        {
          kind: "rewrite",
          warrant,
          withHole,
          isBackwards: rewrite.isBackwards,
          conditions: proved.map(({ from, route }) => ({
            from,
            moves: route.flatMap(({ certified }) => certified),
          })),
        },
      ],
      facts: [
        ...facts,
        ...parts.map(({ from, route }) => ({
          text: `the side condition of ${name}: ${conditionInWords(from, theorem?.quantified ?? [])}`,
          isMet: route !== undefined,
        })),
      ],
    };
  }
}

export const unmet = (text: string): Fact => ({ text, isMet: false });

const isLeap = ({ rule }: Rewrite): boolean =>
  rule.warrant === "logic" || rule.warrant === "arithmetic";

const inWholeLine = (rewrite: Rewrite, around: (part: Syntax) => Syntax): Rewrite =>
  isLeap(rewrite)
    ? { ...rewrite, equality: mapped(rewrite.equality, around) }
    : { ...rewrite, plug: (term) => around(rewrite.plug(term)) };

/** A rewrite that was found from the last line is used the other way round. */
const turned = ({ move, certified, facts }: Judged, rewrite: Rewrite): Judged => ({
  move: moveOf(rewrite, move.conditions),
  certified: certified.map((each) => ({ ...each, isBackwards: rewrite.isBackwards })),
  facts,
});

export function moveOf(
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
