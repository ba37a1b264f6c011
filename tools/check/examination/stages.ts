/** The order of questions: every short string, shaped random ones, ever larger ones, and combs. */

import { texts } from "../../../laws/vocabulary/domains.ts";
import { seeded, shapes } from "../../../laws/vocabulary/shapes.ts";
import { count } from "../../views/wording.ts";
import { type Growth, leastQuadratic, TELLING_MS } from "../rules/growth.ts";
import { slowestCombs } from "./combs.ts";
import type { Examiner } from "./examiner.ts";
import { type FailingInputs, investigate } from "./investigate.ts";
import { type Measured, measure, type NamedShape, pursue, timeOne } from "./timing.ts";

// Random input goes last, because it shows quadratic time least clearly.
const { random, ...regular } = shapes;
const { nested, flat, planted } = shapes;

const FULL = { depth: 12, perShape: 40, longest: 100, large: { ...regular, random } };

/** Fewer inputs, for a program that must be started again for each one. */
const SPARING = {
  depth: 5,
  perShape: 3,
  longest: 40,
  large: { nested, flat, "all-open": shapes["all-open"], planted, random },
};

/** The steps up to the greatest length. The last two are the limits of the puzzle sites. */
const LENGTHS = [300, 3000, 30_000, 100_000];

/** Below this length a small quadratic term can hide behind the linear one. */
const LEAST_JUDGED = 5000;

/** An answer may take this long, in ms, before its growth is looked into. */
const UNSUSPICIOUS = 400;

interface StagePlan {
  readonly maxLength: number;
  readonly growth: boolean;
  readonly seed: number;
  readonly onStage: (stage: string) => void;
  readonly onPassed: (inputs: readonly string[]) => void;
}

/** No input failed, and no shape was seen to be superlinear. */
interface Passed {
  /** On how many shapes its growth was judged to be linear, if it could be judged on all. */
  readonly linearOn?: { readonly shapes: number; readonly combsScreened: number };
}

export type Conclusion = FailingInputs | Growth | Passed;

export async function examine(examiner: Examiner, plan: StagePlan): Promise<Conclusion> {
  const { kind, skipsEmpty } = examiner.subject;
  const budget = kind === "each" ? SPARING : FULL;
  const depth = Math.min(budget.depth, plan.maxLength);
  const short = Array.from({ length: depth + 1 }, (_, n) => [...texts.ofSize(n)])
    .flat()
    .slice(skipsEmpty ? 1 : 0);
  // The first input goes alone, which also shows what starting a process costs.
  const { failure: atOnce } = await examiner.ask(short.slice(0, 1));
  if (atOnce) return investigate(examiner, short.slice(0, 1), atOnce, true);

  const dice = seeded(plan.seed);
  const shaped = Array.from({ length: budget.perShape }).flatMap(() =>
    Object.values(shapes).map((shape) =>
      shape(1 + Math.floor(dice() * Math.min(budget.longest, plan.maxLength)), dice),
    ),
  );
  const batches = { [`every string up to length ${depth}`]: short, "random strings": shaped };
  for (const [stage, inputs] of Object.entries(batches)) {
    plan.onStage(stage);
    const { failure } = await examiner.ask(inputs);
    if (failure) return investigate(examiner, inputs, failure, inputs === short);
    const misuse = await misuseOfMemory(examiner, inputs, inputs === short);
    if (misuse) return misuse;
    plan.onPassed(inputs);
  }
  const named = Object.entries(budget.large).map(([name, make]) => ({
    name,
    inputOf: (length: number): string => make(length, seeded(plan.seed + length)),
  }));
  const usual = await climb(examiner, plan, named);
  if (typeof usual === "object") return usual;
  if (!plan.growth || plan.maxLength < LEAST_JUDGED) return {};

  plan.onStage("combs");
  const screening = await slowestCombs(examiner, plan.maxLength, plan.onPassed);
  if ("failure" in screening) return screening;
  const { slowest, tried } = screening;
  const combed = await climb(examiner, plan, slowest);
  if (typeof combed === "object") return combed;
  if (usual !== "linear" || combed !== "linear") return {};
  return { linearOn: { shapes: named.length + slowest.length, combsScreened: tried } };
}

/**
 * Gives the sanitized build some inputs that the plain build got right. Only a report of misused
 * memory counts against the solution, because any other failure may be the sanitizer's own.
 */
async function misuseOfMemory(
  examiner: Examiner,
  inputs: readonly string[],
  shortestFirst: boolean,
): Promise<FailingInputs | undefined> {
  const { sanitized } = examiner;
  if (!sanitized || examiner.sanitizerFailed) return undefined;
  const { failure } = await sanitized.ask(inputs);
  if (failure && MISUSE.test(failure.reason))
    return investigate(sanitized, inputs, failure, shortestFirst);
  examiner.sanitizerFailed = failure !== undefined;
  return undefined;
}

const MISUSE = /AddressSanitizer: \S*(buffer|container|use-after|double-free)/;

/**
 * Every shape at each length, in one batch. If an answer takes suspiciously long, the batch is cut
 * short and the shapes are tried one by one.
 */
async function climb(
  examiner: Examiner,
  plan: StagePlan,
  named: readonly NamedShape[],
): Promise<FailingInputs | Measured> {
  let times: readonly number[] = [];
  for (const length of [...LENGTHS.filter((n) => n < plan.maxLength), plan.maxLength]) {
    plan.onStage(`each shape at length ${count(length)}`);
    const inputs = named.map(({ inputOf }) => inputOf(length));
    const several = examiner.subject.kind === "batch" ? 4 : 1;
    const patience = Math.max(UNSUSPICIOUS, leastQuadratic(length));
    const marked = await examiner.ask(
      inputs,
      plan.growth ? { patience: several * patience, strict: true } : {},
    );
    if (marked.failure && marked.failure.verdict !== "timeout")
      return investigate(examiner, inputs, marked.failure);
    const result = marked.failure
      ? await oneByOne(examiner, plan, named, length, patience)
      : marked;
    if (!("times" in result)) return result;
    times = result.times;
    plan.onPassed(inputs);
  }
  plan.onStage("its growth");
  return plan.growth ? judgeAll(examiner, named, times, plan.maxLength) : "unsure";
}

/** If a shape overruns, its growth is measured. Unless that fails it, it is then given more time. */
async function oneByOne(
  examiner: Examiner,
  { growth, maxLength }: StagePlan,
  named: readonly NamedShape[],
  length: number,
  allowed: number,
): Promise<FailingInputs | Growth | { times: readonly number[] }> {
  const times: number[] = [];
  for (const shape of named) {
    const input = [shape.inputOf(length)];
    const patience = Math.max(allowed, 3 * Math.max(0, ...times));
    let marked = await examiner.ask(input, growth ? { patience, strict: true } : {});
    if (growth && marked.failure?.verdict === "timeout") {
      const measured = await pursue(examiner, shape, Math.ceil(length / 12), maxLength);
      if (typeof measured === "object") return measured;
      marked = await examiner.ask(input);
    }
    if (marked.failure) return investigate(examiner, input, marked.failure);
    times.push(...marked.times);
  }
  return { times };
}

/** Judges each shape at the greatest length, slowest first. Most are cleared by their time alone. */
async function judgeAll(
  examiner: Examiner,
  named: readonly NamedShape[],
  times: readonly number[],
  length: number,
): Promise<Measured> {
  const slowestFirst = named
    .map((shape, i) => ({ shape, ms: times[i] ?? 0 }))
    .sort((a, b) => b.ms - a.ms);
  let unsure = length < LEAST_JUDGED;
  for (const { shape, ms } of slowestFirst) {
    if (ms + examiner.noise < leastQuadratic(length)) break;
    if (length < LEAST_JUDGED && ms < TELLING_MS + examiner.noise) break;
    const isOwn = examiner.subject.kind !== "batch"; // in a batch, it is the time for all
    const rough = isOwn ? { length, ms } : await timeOne(examiner, shape, length);
    const measured = await measure(examiner, shape, rough);
    if (typeof measured === "object") return measured;
    unsure ||= measured === "unsure";
  }
  return unsure ? "unsure" : "linear";
}
