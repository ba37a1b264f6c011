/** A proof is about every value of a type. Some statements hold only of those in their domain. */

import { applied, literal } from "./application.ts";
import { type Check, checkOf, forAll } from "./check.ts";
import { type Domain, makings } from "./domain.ts";
import { equal } from "./equal.ts";
import { conditionOf, conjunction, premiseOf } from "./equation.ts";
import { take } from "./search.ts";
import { inWords } from "./term.ts";

type Test = (value: never) => boolean;

export interface Restricted {
  /** The same, with the premise that its variables lie in their domains. */
  readonly check: Check;
  /** What that premise takes for granted about the domains. */
  readonly owed: readonly Check[];
}

/** Gives nothing if nothing more is known of its domains than their types. */
export function restricted(check: Check): Restricted | undefined {
  const { sides, domain, variables = [], effort } = check;
  const owed: Check[] = [];
  const given = variables.length > 0 ? ofVariables(check, owed) : ofInput(check, owed);
  return sides && given && { check: checkOf({ ...sides, given }, domain, variables, effort), owed };
}

type Given = NonNullable<Check["sides"]>["given"];

function ofVariables(
  { sides = {}, variables = [] }: Pick<Check, "variables"> & { sides?: { given?: Given } },
  owed: Check[],
): Given {
  const memberships = variables.flatMap((x) => {
    const test = membership(x.form.range, owed);
    return test ? applied(inWords("_ is in its domain", test), [x]) : [];
  });
  const premise = premiseOf(sides);
  if (memberships.length === 0 || (sides.given && !premise)) return undefined;
  return conditionOf(conjunction([...memberships, ...(premise ? [premise] : [])]) ?? literal(true));
}

function ofInput({ sides, domain }: Check, owed: Check[]): Given {
  const test = membership(domain, owed);
  const { text, holds = () => true } = sides?.given ?? {};
  return (
    test && {
      text: `the input is in its domain${text ? `, and ${text}` : ""}`,
      holds: (input) => test(input) && holds(input),
    }
  );
}

/** A test that all of a domain's values pass. The prover reads it. */
function membership(domain: Domain<unknown>, owed: Check[]): Test | undefined {
  const making = makings.get(domain);
  if (!making) return undefined;
  if ("choice" in making) {
    const values = Object.freeze([...making.choice]);
    return (value) => values.some((other) => equal(value, other));
  }
  if ("listOf" in making) {
    const each = membership(making.listOf, owed);
    return each && ((xs: readonly never[]) => xs.every((x) => each(x)));
  }
  if ("nonEmpty" in making) {
    const whole = membership(making.nonEmpty, owed) ?? (() => true);
    return (xs: readonly never[]) => xs.length > 0 && whole(xs as never); // it is one of those lists
  }
  if ("image" in making) return naturals(domain, making.image, making.under, owed);
  const tests = Object.entries(making.record).flatMap(([key, field]) => {
    const test = membership(field, owed);
    return test ? (value: Record<string, never>) => test(value[key] as never) : []; // it has that field
  });
  Object.freeze(tests);
  return tests.length > 0 ? (value) => tests.every((test) => test(value)) : undefined;
}

/** An image is taken to hold no negative number if it seems not to, and then that has to be proved. */
function naturals(
  domain: Domain<unknown>,
  source: Domain<unknown>,
  f: (value: never) => unknown,
  owed: Check[],
): Test | undefined {
  const isNatural = (n: unknown): boolean => (n as number) >= 0; // as the samples are
  const samples = [0, 1, 2, 3].flatMap((size) => take(20, domain.ofSize(size)));
  if (!samples.every((n) => typeof n === "number" && n >= 0)) return undefined;
  owed.push(
    forAll(source, {
      claim: "its domain holds no negative number",
      left: (value) => isNatural(f(value as never)), // it is of that domain
      right: () => true,
    }),
  );
  return isNatural;
}
