/** All that the prover does not read, what it reads instead, and the tested law that allows that. */
// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: no bundle holds this file

import { prF } from "../derived/forest.ts";
import { prFInductive } from "../derived/prf-inductive.ts";
import * as loops from "../derived/print.ts";
import { fromList, toList } from "../derived/stack.ts";
import { within } from "../spec/limits.ts";
import * as list from "../spec/list.ts";
import { Just } from "../spec/maybe.ts";
import { type Parens, parens } from "../spec/parens.ts";
import { parse } from "../spec/parse.ts";
import { Bin, Nul, pr, size } from "../spec/tree.ts";
import { iterativePr } from "./1-specification/iterative-pr.ts";
import { iterativeSize } from "./1-specification/iterative-size.ts";
import { prParse } from "./1-specification/pr-parse.ts";
import { specLimits } from "./1-specification/spec-limits.ts";
import { forestClauses } from "./3-forests/forest-clauses.ts";
import { prfInductive } from "./4-inversion/prf-inductive.ts";
import { listClauses } from "./general/list-clauses.ts";
import * as lists from "./general/recursive.ts";
import type { Fn } from "./kit/index.ts";
import type { StandIn } from "./kit/internal.ts";
import * as forests from "./vocabulary/recursive.ts";

const standsFor = "its clauses";

const functions = (["inits", "tails", "concat", "scanr", "maxBy"] as const).map((name) => ({
  name,
  real: list[name],
  clauses: lists[name],
  standsFor,
  law: listClauses,
}));

const method = (method: string, clauses: Fn, name = `.${method}`): StandIn => ({
  name,
  method,
  clauses,
  standsFor,
  law: listClauses,
});

const methods = [
  method("append", lists.append, "[...xs, ...ys]"),
  method("last", lists.last, ".at(-1)"),
  method("map", lists.map),
  method("filter", lists.filter),
  method("filterMap", lists.filterMap, ".filter.map"),
  method("flatMap", lists.flatMap),
  method("some", lists.some),
  method("every", lists.every),
  method("reduce", lists.foldl),
  method("reduce", lists.foldl1),
  method("reduceRight", lists.reduceRight),
  method("slice", lists.sliceFrom),
  method("slice", lists.slice),
  method("toReversed", lists.reverse),
  method("join", lists.join),
];

export const standIns: readonly StandIn[] = [
  ...functions,
  ...methods,
  { name: "toList", real: toList, clauses: forests.toList, standsFor, law: forestClauses },
  { name: "fromList", real: fromList, clauses: forests.fromList, standsFor, law: forestClauses },
  {
    name: "parens",
    real: parens,
    clauses: (text: string) => [...text],
    standsFor: "the characters of a text, which are all parentheses",
    law: forestClauses,
  },
  { name: "prFInductive", real: prFInductive, clauses: prF, standsFor: "prF", law: prfInductive },
  {
    name: "pr by a loop",
    real: loops.pr,
    clauses: pr,
    standsFor: "the spec's pr",
    law: iterativePr,
  },
  {
    name: "size by a loop",
    real: loops.size,
    clauses: size,
    standsFor: "the spec's size",
    law: iterativeSize,
  },
  {
    name: "within",
    real: within,
    clauses: (_: number, xs: Parens) => xs,
    standsFor: "id, so the spec's size limits are left out",
    keptFrom: "derived/",
    law: specLimits,
  },
  {
    name: "parse",
    real: parse,
    like: [["("], Just(Bin(Nul, Nul))],
    standsFor: "a total function, known only by parse-pr and pr-parse, with no size limit",
    keptFrom: "derived/",
    law: prParse,
  },
];
