/** A task is the teacher's module: the goal, and the laws and clauses that may be cited. */

import { isTerm } from "../../laws/kit/builders/term.ts";
import { isClauses } from "../../laws/kit/calculations/clauses.ts";
import {
  type Equality,
  equalityOf,
  isStatement,
  type Pointwise,
  termsIn,
} from "../../laws/kit/checks/equation.ts";
import { variablesIn } from "../../laws/kit/checks/inputs.ts";
import { reachable } from "../../laws/kit/checks/verify.ts";
import { type Clauses, type Domain, forAll, type Law, law } from "../../laws/kit/index.ts";
import { isExpression, isVariable } from "../../laws/kit/terms/syntax.ts";
import { makingOf } from "../../laws/kit/values/domain.ts";
import { InputError } from "../errors.ts";
import { messageOf } from "./message.ts";

export interface Task {
  readonly goal: Equality;
  readonly laws: readonly Law[];
  readonly clauses: readonly Clauses[];
  /** The domains that it exports or gives to its variables, and those that they are made of. */
  readonly domains: readonly Domain<unknown>[];
}

export type Exports = Readonly<Record<string, unknown>>;

/** A false claim is no law to cite. */
const isLaw = (value: unknown): value is Law =>
  value instanceof Object && "kind" in value && /^(law|calculation)$/.test(String(value.kind));

const isDomain = (value: unknown): value is Domain<unknown> =>
  value instanceof Object && "ofSize" in value;

export function taskOf(exports: Exports): Task {
  const stated = exports.goal as Pointwise | undefined; // the next line sees to that
  if (!isStatement(stated))
    throw new InputError("it has no goal: write export const goal = equation(left, right)");
  const [goal, values] = [equalityOf(stated), Object.values(exports).flat()];
  const terms = values.filter(isTerm).map(({ syntax }) => syntax);
  const variables = [...variablesIn(termsIn(goal)), ...terms.filter(isVariable)];
  const domains = [...variables.map(({ domain }) => domain), ...values.filter(isDomain)];
  return {
    goal,
    laws: values.filter(isLaw),
    clauses: values.filter(isClauses),
    domains: reachable(domains, partsOf),
  };
}

function partsOf(domain: Domain<unknown>): readonly Domain<unknown>[] {
  const making = makingOf(domain);
  if (making && "of" in making) return [making.of];
  const records = making?.kind === "datatype" ? making.alternatives : [domain];
  return records.flatMap(({ fields = {} }) => Object.values(fields));
}

/** Tests the given laws and clauses, and the goal too if it has variables to test it on. */
export function faultIn(exports: Exports, path: string): string | undefined {
  const { goal, laws, clauses } = taskOf(exports);
  const about = { section: "", why: "" };
  const goals = isExpression(goal.left) ? [forAll(exports.goal as Pointwise)] : []; // as in taskOf
  const all = [
    ...clauses.map(({ name, checks }) => law({ ...about, id: `the clauses of ${name}`, checks })),
    ...laws,
    ...goals.map((check) => law({ ...about, id: "the goal", checks: [check] })),
  ];
  for (const each of all) {
    const message = messageOf(each, each.checks, path);
    if (message) return message;
  }
  return undefined;
}
