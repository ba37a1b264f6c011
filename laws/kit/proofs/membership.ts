/** A proof is about every value of a type. Some statements hold only of those in their domain. */

import { match } from "ts-pattern";
import { checkOf, forAll, variablesOf } from "../checks/check.ts";
import { conditionOf, equalityOf } from "../checks/equation.ts";
import type { Check, Condition } from "../checks/types.ts";
import { conjunction } from "../terms/primitives.ts";
import { applied } from "../terms/substitute.ts";
import { isExpression, named } from "../terms/syntax.ts";
import { type Domain, makingOf, smallValues } from "../values/domain.ts";
import { equal } from "../values/equal.ts";

type Test = (value: never) => boolean;

export interface Restricted {
  /** The same, with the premise that its variables lie in their domains. */
  readonly check: Check;
  /** What that premise takes for granted about the domains. */
  readonly owed: readonly Check[];
}

/** Gives nothing if nothing more is known of its domains than their types. */
export function restricted(check: Check): Restricted | undefined {
  const { sides, variables = [] } = check;
  const owed: Check[] = [];
  const given = variables.length > 0 ? ofVariables(check, owed) : ofInput(check, owed);
  return sides && given && { check: checkOf({ ...sides, given }, check), owed };
}

function ofVariables(check: Check, owed: Check[]): Condition<never> | undefined {
  const memberships = variablesOf(check).flatMap((x) => {
    const test = !isNaturals(x.domain) && membership(x.domain, owed);
    return test ? applied(named("_ is in its domain", test, { isProse: true }), [x]) : [];
  });
  const premise = check.sides && equalityOf(check.sides).premise;
  const all = conjunction([...memberships, premise]);
  const isOfVariables = !premise || isExpression(premise);
  return all && memberships.length > 0 && isOfVariables ? conditionOf(all) : undefined;
}

function ofInput({ sides, domain }: Check, owed: Check[]): Condition<never> | undefined {
  const test = isNaturals(domain) ? undefined : membership(domain, owed);
  const { text, holds = () => true } = sides?.given ?? {};
  return (
    test && {
      text: `the input is in its domain${text ? `, and ${text}` : ""}`,
      holds: (input) => test(input) && holds(input),
    }
  );
}

/** Of such a variable, a proof always assumes that it is not negative. */
export const isNaturals = (domain: Domain<unknown>): boolean =>
  makingOf(domain)?.kind === "naturals";

const isNatural = (n: number): boolean => n >= 0;

/** A test that all of a domain's values pass. The prover reads it. */
const membership = (domain: Domain<unknown>, owed: Check[]): Test | undefined =>
  match(makingOf(domain))
    .returnType<Test | undefined>()
    .with({ kind: "naturals" }, () => isNatural)
    .with({ kind: "choice" }, (choice) => {
      const values = Object.freeze([...choice.values]);
      return (value) => values.some((other) => equal(value, other));
    })
    .with({ kind: "list" }, ({ of }) => {
      const each = membership(of, owed);
      return each && ((xs: readonly never[]) => xs.every((x) => each(x)));
    })
    .with({ kind: "non-empty" }, ({ of }) => {
      const whole = membership(of, owed) ?? (() => true);
      return (xs: readonly never[]) => xs.length > 0 && whole(xs as never); // it is one of those lists
    })
    .with({ kind: "image" }, ({ of, f }) => {
      // If it seems to hold no negative number, that is assumed, and then has to be proved.
      const samples = smallValues(domain);
      if (!samples.every((n) => typeof n === "number" && n >= 0)) return undefined;
      const left = (value: unknown): boolean => isNatural(f(value as never) as number); // as the samples are
      owed.push(
        forAll(of, { claim: "its domain holds no negative number", left, right: () => true }),
      );
      return isNatural;
    })
    .with({ kind: "record" }, ({ fields }) => {
      const tests = Object.entries(fields).flatMap(([key, field]) => {
        const test = membership(field, owed);
        return test ? (value: Record<string, never>) => test(value[key] as never) : []; // it has that field
      });
      Object.freeze(tests);
      return tests.length > 0 ? (value) => tests.every((test) => test(value)) : undefined;
    })
    .otherwise(() => undefined);
