/**
 * The stages of a check, in order: every short string, random strings, ever longer strings of each
 * shape, and combs (see combs.ts). A shape is a family of strings that can be made at any length,
 * such as "((()))". Each stage throws `SolutionFails` at the first fault that it finds.
 */

import { texts } from "../../../laws/vocabulary/domains.ts";
import { seeded, shapes } from "../../../laws/vocabulary/shapes.ts";
import { count, plural } from "../../views/wording.ts";
import { leastQuadratic, TELLING_MS } from "../rules/growth.ts";
import { slowestCombs } from "./combs.ts";
import { Examiner } from "./examiner.ts";
import { investigate } from "./investigate.ts";
import { isSeenLinear, type NamedShape, pursue, timeOne } from "./timing.ts";
import { upTo } from "./up-to.ts";

// Random input goes last, because it shows quadratic time least clearly.
const { random, ...regular } = shapes;
const { nested, flat, planted } = shapes;

/**
 * How many inputs are asked: every string up to length `depth`, then `perShape` random strings of
 * each shape up to length `longest`, and then long strings of the shapes in `large`.
 */
const FULL = { depth: 12, perShape: 40, longest: 100, large: { ...regular, random } };

/** Fewer inputs, for a program that must be started again for each one. */
const SPARING = {
  depth: 5,
  perShape: 3,
  longest: 40,
  large: { nested, flat, "all-open": shapes["all-open"], planted, random },
};

/** The lengths on the way to the greatest. The last two are the limits of the puzzle sites. */
const LENGTHS = [300, 3000, 30_000, 100_000];

/** Below this length a small quadratic term can hide behind the linear one. */
const LEAST_JUDGED = 5000;

/** If an answer takes longer than this, in ms, the growth of its time is measured at once. */
const UNSUSPICIOUS = 400;

const UNJUDGED = "its growth could not be judged at this length";

/** Runs every stage. If the solution passes, the result is a phrase about its speed. */
export async function examine(examiner: Examiner): Promise<string> {
  const { plan } = examiner;
  const { kind, skipsEmpty } = examiner.subject;
  const budget = kind === "each" ? SPARING : FULL;
  const depth = Math.min(budget.depth, plan.maxLength);
  const short = upTo(depth, texts).slice(skipsEmpty ? 1 : 0);
  // The first input goes alone, which also shows what starting a process costs.
  await demandRight(examiner, short.slice(0, 1), true);

  const dice = seeded(plan.seed);
  const shaped = Array.from({ length: budget.perShape }).flatMap(() =>
    Object.values(shapes).map((shape) =>
      shape(1 + Math.floor(dice() * Math.min(budget.longest, plan.maxLength)), dice),
    ),
  );
  const batches = { [`every string up to length ${depth}`]: short, "random strings": shaped };
  for (const [stage, inputs] of Object.entries(batches)) {
    plan.onStage(stage);
    await demandRight(examiner, inputs, inputs === short);
    await demandSoundMemory(examiner, inputs, inputs === short);
    examiner.credit(inputs);
  }
  const named = Object.entries(budget.large).map(([name, make]) => ({
    name,
    inputOf: (length: number): string => make(length, seeded(plan.seed + length)),
  }));
  const usualAreLinear = await climb(examiner, named);
  if (!plan.growth) return "growth not measured";
  if (plan.maxLength < LEAST_JUDGED) return UNJUDGED;

  plan.onStage("combs");
  const { slowest, tried } = await slowestCombs(examiner);
  const combsAreLinear = await climb(examiner, slowest);
  return usualAreLinear && combsAreLinear
    ? `no superlinear growth on any of ${named.length + slowest.length} shapes, which include the slowest of ${plural(tried, "comb")}`
    : UNJUDGED;
}

async function demandRight(
  examiner: Examiner,
  inputs: readonly string[],
  shortestFirst: boolean,
): Promise<void> {
  const { failure } = await examiner.ask(inputs);
  if (failure) throw await investigate(examiner, inputs, failure, shortestFirst);
}

/**
 * Gives the build with the address sanitizer some inputs that the plain build got right. Only a
 * report of misused memory counts against the solution, because any other failure may be the
 * sanitizer's own.
 */
async function demandSoundMemory(
  examiner: Examiner,
  inputs: readonly string[],
  shortestFirst: boolean,
): Promise<void> {
  const { sanitized, skipsEmpty } = examiner.subject;
  if (!sanitized || examiner.sanitizerFailed) return;
  const ofSanitized = new Examiner({ ...sanitized, skipsEmpty }, examiner.plan);
  const { failure } = await ofSanitized.ask(inputs);
  if (failure && MISUSE.test(failure.reason))
    throw await investigate(ofSanitized, inputs, failure, shortestFirst);
  examiner.sanitizerFailed = failure !== undefined;
}

const MISUSE = /AddressSanitizer: \S*(buffer|container|use-after|double-free)/;

/**
 * Asks every shape at each length, in one batch. If an answer takes suspiciously long, the batch is cut
 * short and the shapes are tried one by one. The result is true if every shape was seen to be linear.
 */
async function climb(examiner: Examiner, named: readonly NamedShape[]): Promise<boolean> {
  const { plan } = examiner;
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
      throw await investigate(examiner, inputs, marked.failure);
    times = marked.failure ? await oneByOne(examiner, named, length, patience) : marked.times;
    examiner.credit(inputs);
  }
  plan.onStage("its growth");
  return plan.growth && judgeAll(examiner, named, times);
}

/**
 * Times each shape in a run of its own. If a shape takes too long, its growth is measured. Unless
 * that fails the solution, the shape is then asked again with more time.
 */
async function oneByOne(
  examiner: Examiner,
  named: readonly NamedShape[],
  length: number,
  allowed: number,
): Promise<readonly number[]> {
  const { growth } = examiner.plan;
  const times: number[] = [];
  for (const shape of named) {
    const input = [shape.inputOf(length)];
    const patience = Math.max(allowed, 3 * Math.max(0, ...times));
    let marked = await examiner.ask(input, growth ? { patience, strict: true } : {});
    if (growth && marked.failure?.verdict === "timeout") {
      await pursue(examiner, shape, Math.ceil(length / 12));
      marked = await examiner.ask(input);
    }
    if (marked.failure) throw await investigate(examiner, input, marked.failure);
    times.push(...marked.times);
  }
  return times;
}

/**
 * Judges each shape at the greatest length, slowest first. Most shapes are too quick to be
 * quadratic, and need no further timing.
 */
async function judgeAll(
  examiner: Examiner,
  named: readonly NamedShape[],
  times: readonly number[],
): Promise<boolean> {
  const length = examiner.plan.maxLength;
  const slowestFirst = named
    .map((shape, i) => ({ shape, ms: times[i] ?? 0 }))
    .sort((a, b) => b.ms - a.ms);
  let allLinear = true;
  for (const { shape, ms } of slowestFirst) {
    if (ms + examiner.noise < leastQuadratic(length)) break;
    if (length < LEAST_JUDGED && ms < TELLING_MS + examiner.noise) break;
    const isOwn = examiner.subject.kind !== "batch"; // a batch has one time for all its shapes
    const rough = isOwn ? { length, ms } : await timeOne(examiner, shape, length);
    if (!(await isSeenLinear(examiner, shape, rough))) allLinear = false;
  }
  return allLinear;
}
