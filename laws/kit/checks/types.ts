/** What a law is made of: claims, checks, and the steps of a calculation. These are plain data. */

import type { Term, Variable } from "../builders/types.ts";
import type { Wrap } from "../terms/compile.ts";
import type { Bindings } from "../terms/substitute.ts";
import type { Fn, Syntax } from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";
import type { Site } from "../values/site.ts";

export interface Condition<A> {
  readonly text: string;
  readonly holds: (input: A) => boolean;
}

export interface Claim<A, B> {
  readonly claim: string;
  readonly left: (input: A) => B;
  readonly right: (input: A) => B;
  /** The premise. Inputs that do not meet it are passed over. */
  readonly given?: Condition<A> | undefined;
  /** Kinds of input to count apart. Like the premise, each must be met at least once. */
  readonly cases?: readonly Condition<A>[] | undefined;
  /** Of the conclusion of a theorem such as `fuse`. Read this with `consequenceOf`. */
  readonly follows?: Consequence;
}

/** A claim that is an instance of a general theorem, once some obligations are met. */
export interface Consequence {
  /** The id of that theorem. */
  readonly of: string;
  /** The claim itself. A changed copy of it does not follow. */
  readonly conclusion: Claim<never, unknown>;
  readonly obligations: readonly Check[];
  /** A line that is defined only if the conclusion is, and meets only values of the obligations' types. */
  readonly witness: Syntax;
}

/** How hard to try. */
export interface Effort {
  /** The size of the largest random case. */
  readonly size: number;
  /** The number of random cases. */
  readonly runs: number;
  /** The size to enumerate to, whatever that costs. By default a budget of cases limits it. */
  readonly depth?: number;
  /** For domains that grow much faster than 2ⁿ: the fraction of the depth to enumerate to. */
  readonly reach?: number;
  /** Nobody asked for these sizes. So the search stops early if the functions are slow, and says so. */
  readonly isDefault?: boolean;
}

/** What one input showed. */
export interface Outcome {
  readonly verdict: "agree" | "differ" | "skip";
  readonly left?: unknown;
  readonly right?: unknown;
  /** What went wrong, where that is more than two sides that differ. */
  readonly reason?: string;
  /** The error, if a side threw one. */
  readonly thrown?: unknown;
  /** The value that reached a hint, where the hint is what went wrong. */
  readonly reached?: unknown;
  /** The conditions that the input met. */
  readonly met: readonly string[];
}

/** One claim, `left = right`, together with the values to try it on. */
export interface Check<A = unknown> {
  readonly claim: string;
  readonly premise?: string | undefined;
  /** Every condition that some input must meet. */
  readonly conditions: readonly string[];
  readonly domain: Domain<A>;
  readonly effort: Effort;
  /** A fault that shows without running anything, and labelled lines that show it. */
  readonly flaw?: string | undefined;
  readonly clues?: Readonly<Record<string, string>> | undefined;
  /** Of a part of a calculation: the facts that it rests on. */
  readonly grounds?: Grounds;
  /** Of a part of a calculation: the checker could not type it, so running it may give nonsense. */
  readonly isUntyped?: boolean;
  /** Checks with one stream get the same random cases. By default each has its own. */
  readonly stream?: string;
  /** Its part in an argument, such as "base" or "condition". */
  readonly role?: string | undefined;
  /** The claim that it tests, if it was made by `forAll`. */
  readonly sides?: Claim<never, unknown>;
  /** The variables of its terms. An input is the value of the only one, or else a record. */
  readonly variables?: readonly Variable[];
  /** Those of its texts that were printed from the terms that it runs. Any other is only words. */
  readonly printed?: readonly string[];
  /** Of the statement of a calculation. Read this with `reasoningOf`. */
  readonly reasoning?: Reasoning;
  /** Of the condition of a fusion: the calculation that shows it. */
  readonly shownBy?: Law | undefined;
  /** Of a part of a calculation that was read from a text: where it starts there. */
  readonly offset?: number | undefined;
  /** `nth` is the input's place among those that a search tries: negative for a random one. */
  test(input: A, nth?: number, wrap?: Wrap): Outcome;
}

/** A claim about cost, which is counted and not searched. */
export interface CostCheck extends Check {
  readonly growth: Growth;
  readonly stage?: CostStage;
}

/** Where a program stands in a derivation, for the table of what each step bought. */
export interface CostStage {
  /** Its place in that table. */
  readonly rank: number;
  readonly section: string;
  /** What sets it apart from the program before it. */
  readonly change: string;
  /** The id of the law that gives it, and the step if that is a calculation. */
  readonly law: string;
  readonly step?: number;
}

/** The check of a case that needs no step. */
export interface EmptyCase extends Check {
  /** "xs = []" */
  readonly emptyCase: string;
}

/**
 * The kinds of check that a law holds. A field tells them apart, as in `"growth" in check`. `Check` and
 * `Law` are public interfaces, which users may extend, so they cannot be unions themselves.
 */
export type AnyCheck = Check | Step | EmptyCase | CostCheck;

/** The claim that the work of a program is O(nᵈ), where d is the degree and n is the input's size. */
export interface Growth {
  readonly program: Syntax;
  /** The program, as it is printed. */
  readonly name: string;
  readonly degree: number;
  readonly sizes: readonly number[];
  /** Each makes an input of any size. `shape` names its kind. */
  readonly inputs: readonly { readonly shape: string; ofSize(n: number): unknown }[];
  readonly site: Site;
  run(input: unknown): unknown;
}

/** Facts such as "the side condition of max-right: a ≤ b". A proof has none that is only tested. */
export interface Grounds {
  /** Those that the kit worked out from the terms. */
  readonly decided: readonly string[];
  readonly onlyTested: readonly string[];
}

/** How a statement was argued. */
export interface Reasoning {
  /** The check that it argues for. It says nothing about a copy with other sides or another domain. */
  readonly shows: Check;
  readonly steps: readonly Step[];
  /** That the cases cover every value, for each split; and any case that needs no step. */
  readonly covers: readonly Check[];
  readonly flaws: readonly string[];
  /** If it was read from a text: where the first of those flaws is. */
  readonly flawOffset?: number | undefined;
  /** Where each of the flaws is, in such a text. */
  readonly flawOffsets?: readonly (number | undefined)[];
  /** The variable of the induction, if there is one. */
  readonly induction?: Syntax | undefined;
  /** The same argument, for the same statement with further premises. */
  readonly again?: (statement: Claim<never, unknown>) => Reasoning;
}

export interface Law {
  readonly id: string;
  readonly kind: "law" | "calculation" | "false claim" | "lemma";
  readonly section: string;
  readonly statement: string;
  /** What else it is known as: "Theorem 2.2". */
  readonly aliases?: readonly string[];
  readonly sideCondition?: string | undefined;
  /**
   * It makes a statement with no premise a theorem about all functions that meet these equations.
   * A step that cites it must show each of them, for all values of its variables.
   */
  readonly whenCited?: readonly Hint[];
  /** A few sentences on why the law is there. */
  readonly why: string;
  /** The laws that its argument rests on. */
  readonly uses: readonly Law[];
  /** Further laws to blame first, should they break together with this one. */
  readonly after: readonly Law[];
  /** Any source files and functions that it is about, besides the functions that its terms name. */
  readonly code: readonly string[];
  readonly about?: readonly Fn[];
  readonly checks: readonly AnyCheck[];
  /** The check whose claim its statement quotes, if there is one. `statementCheck` always gives a check. */
  readonly asserts?: Check | undefined;
  /** The `at` that it was written with, which gives its instances. */
  readonly schema?: ((...terms: never[]) => Hint) | undefined;
  /** The law that this is a copy of, with other code in the place of some functions. */
  readonly original?: Law;
  /** Laws are numbered as they are written. */
  readonly serial?: number;
  /** Of a calculation: its steps, which are also its first checks. */
  readonly steps: readonly Step[];
  /** Of a false claim: what is true instead. */
  readonly repair?: { readonly text: string; readonly law: Law };
}

/** The reason for a rewrite: an instance of a law or, where there is no law, a definition. */
export interface Hint extends Claim<never, unknown> {
  readonly left: Term;
  readonly right: Term;
  readonly law?: Law;
  readonly name?: string;
  /** Of a hint that the kit makes for a step, such as the hypothesis. */
  readonly kind?: Reason;
}

/** What vouches for a rewrite that no law or clause gives. Logic needs no hint: `True ∧ q` is `q`. */
export type Reason = "hypothesis" | "case" | "assumption" | "arithmetic" | "logic";

/** A function's equations. As a hint, it rewrites by these alone. */
export interface Clauses {
  readonly kind: "clauses";
  readonly name: string;
  /** What they define, to tell it from others of that name. */
  readonly origin: Fn;
  readonly checks: readonly Check[];
}

export interface Step extends Check {
  readonly from: Term;
  /** In the order in which they were written, each at the instances that were used. */
  readonly hints: readonly Hint[];
  readonly to: Term;
  /** How they lead from the one line to the other, if they do. */
  readonly moves?: readonly Move[] | undefined;
  /** Its flaw is only that the kit could not tell whether it follows. */
  readonly gaveUp?: boolean;
  /** The splits that lead to its case, outermost first. */
  readonly splits?: readonly (readonly [subject: Syntax, pattern: Syntax])[] | undefined;
  /** The premise of the statement, and that of the case. */
  readonly given?: Term | undefined;
  /** The laws and the clauses that it cites. */
  readonly laws?: readonly Law[];
  readonly cites?: readonly Clauses[];
  /** Of the first step of a case: "xs = []". */
  readonly heading?: string | undefined;
  /** It starts a second chain, which leads from the statement's other side to the same line. */
  readonly isOtherSide?: boolean;
  readonly inductive?: Inductive | undefined;
  /** The `anyFunction`s of which it assumes something, because it cites a law about them alone. */
  readonly particular?: readonly Syntax[];
  /** The values that reach the place where one of its hints applies. */
  reaching(hint: Hint, input: unknown): readonly unknown[];
}

/** A case of an induction. */
export interface Inductive {
  readonly variable: Syntax;
  /** What that variable is in this case, and the statement for each part of that. */
  readonly pattern: Syntax;
  readonly hypotheses: readonly Hint[];
}

/** One rewrite. */
export interface Move {
  /** What was cited, and what vouches for it if no law does: a clause, or some other reason. */
  readonly rule: { readonly hint: Hint; readonly warrant?: Check | Reason };
  /** The rule's instance, of which one side is `before` and the other `after`. */
  readonly hint: Hint;
  readonly before: Term;
  readonly after: Term;
  /** The term for each of the rule's variables. */
  readonly instance: Bindings;
  /** For each part of its side condition that was shown: the rewrites from that to True. */
  readonly conditions: readonly (readonly [condition: Syntax, moves: readonly Move[]])[];
  /** The line, with any term in the place of those sides. */
  plug(term: Term): Term;
}
