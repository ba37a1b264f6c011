/** Each exercise says what is wrong with an answer and where, but never what is right. */

import { inspect } from "node:util";
import { forestsStep } from "../../derived/extend.ts";
import { parseF, prefixForests, prefixParses, toList } from "../../derived/index.ts";
import { step } from "../../derived/step.ts";
import { parseViaForest } from "../../laws/4-inversion/parse-via-forest.ts";
import { unwrapHint } from "../../laws/false-claims/unwrap-hint.ts";
import { maxByMap } from "../../laws/index.ts";
import {
  calculation,
  choice,
  derivation,
  equal,
  listOf,
  nonEmpty,
  record,
  verify,
} from "../../laws/kit/index.ts";
import { characters, parseLists } from "../../laws/vocabulary/domains.ts";
import { inPaperNotation as shown } from "../../laws/vocabulary/notation.ts";
import { parsesStep, size, unwrap } from "../../laws/vocabulary/terms.ts";
import { filtJust, last, parens } from "../../spec/index.ts";
import { viewOf } from "../../tools/views/derivation.ts";
import { failureOf, isBroken, resultsOf } from "../../tools/views/report.ts";
import { scan } from "../../tools/views/trace.ts";
import * as given from "./given.ts";

class Mistake extends Error {}

function insist(truth, ...lines) {
  if (!truth) throw new Mistake(lines.join("\n"));
}

/** A few lines on what is wrong, or none if the answer is right. */
export async function feedback(title, answers) {
  try {
    await marking[title](answers);
    return [];
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return error.message.split("\n");
  }
}

const asWritten = (value) => inspect(value, { breakLength: Infinity, depth: 1 });
const isParens = (text) => typeof text === "string" && /^[()]{0,40}$/.test(text);
const upTo = (depth, domain) =>
  Array.from({ length: depth + 1 }, (_, n) => [...domain.ofSize(n)]).flat();

/** Calls the student's function on a copy of its arguments. */
function attempt(call, f, ...args) {
  try {
    return f(...structuredClone(args));
  } catch (error) {
    return insist(false, `${call} threw: ${error?.message ?? error}`);
  }
}

const isTree = (t) => t?.tag === "Nul" || (t?.tag === "Bin" && isTree(t.left) && isTree(t.right));

function notAForest(ts) {
  if (Array.isArray(ts)) return "an array, where a forest is due. Build forests with one and cons";
  if (isTree(ts)) return "a tree, where a forest is due. one(t) is the forest [t]";
  if (ts?.tag !== "One" && ts?.tag !== "Cons") return `${asWritten(ts)}, where a forest is due`;
  if (!isTree(ts.head))
    return "a forest with a head that is not a tree. Bin takes two trees, not forests";
  const inTail = ts.tag === "Cons" && notAForest(ts.tail);
  return inTail && `a forest whose tail is ${inTail}`;
}

export const marking = {
  "1. run the scan by hand": ({ clauses }) => {
    const text = ")((())(";
    const moments = scan(text);
    insist(Array.isArray(clauses), "clauses should be a list of strings.");
    const stray = clauses.findIndex((name) => !["shift", "reduce", "reset"].includes(name));
    insist(
      stray < 0,
      `Entry ${stray + 1} is ${asWritten(clauses[stray])}. Each must be "shift", "reduce" or "reset".`,
    );
    insist(
      clauses.length === text.length,
      `You list ${clauses.length} clauses, but "${text}" has ${text.length} characters, and each fires one.`,
    );
    const n = clauses.findIndex((name, i) => name !== moments[i + 1].clause);
    insist(
      n < 0,
      `Entry ${n + 1}, "${clauses[n]}", is the first that is wrong. The scan reads from the right.`,
      `There it reads '${text.at(-1 - n)}', and the forest is ${shown(moments[n]?.forest)} (N is Nul, B is Bin). Which clause of step matches that?`,
    );
  },

  "2. invert a printer": ({ base, step }) => {
    const prN = (ns) => ns.map((n) => "(".repeat(n)).join(")");
    const isCounts = (ns) =>
      Array.isArray(ns) &&
      ns.length > 0 &&
      ns.every((n) => Number.isInteger(n) && n >= 0 && n < 999);
    const due = "but prN takes a non-empty list of natural numbers.";
    insist(isCounts(base), `base is ${asWritten(base)}, ${due}`);
    insist(
      prN(base) === "",
      `Theorem 4.1 asks that prN base = "", but prN ${shown(base)} = "${prN(base)}".`,
    );
    for (const { x, ns } of upTo(
      5,
      record({ x: characters, ns: nonEmpty(listOf(choice([0, 1, 2]))) }),
    )) {
      const call = `step '${x}' ${shown(ns)}`;
      const result = attempt(call, step, x, ns);
      insist(isCounts(result), `${call} gives ${asWritten(result)}, ${due}`);
      insist(
        prN(result) === x + prN(ns),
        "Theorem 4.1 asks that prN (step x ns) = x : prN ns.",
        `But ${call} gives ${shown(result)}, which prints as "${prN(result)}", not "${x + prN(ns)}".`,
      );
    }
  },

  "3. calculate the omitted fusion": ({ g }) => {
    for (const { x, tss } of upTo(6, record({ x: characters, tss: parseLists }))) {
      const call = `g '${x}' ${shown(filtJust(tss))}`;
      const [left, right] = [filtJust(parsesStep(x, tss)), attempt(call, g, x, filtJust(tss))];
      insist(
        Array.isArray(right),
        `${call} gives ${asWritten(right)}, where an array of forests is due.`,
      );
      for (const [i, ts] of right.entries())
        insist(!notAForest(ts), `Element ${i} of ${call} is ${notAForest(ts)}.`);
      insist(
        equal(left, right),
        `The condition fails at x = '${x}' and tss = ${shown(tss)} (J is Just, N is Nul, B is Bin).`,
        `Its left side is ${shown(left)}, but ${call} gives ${shown(right)}.`,
      );
    }
  },

  "4. find the false hint": ({ falseHint: { which, input } = {} }) => {
    insist(
      ["a", "b", "c"].includes(which),
      `which is ${asWritten(which)}, but it must be "a", "b" or "c".`,
    );
    insist(
      isParens(input),
      `input is ${asWritten(input)}, but it must be a short string of parentheses.`,
      "The hint is tried on what the calculation makes of that string.",
    );
    const [{ left, right }, value] = {
      a: [parseViaForest.at(), parens(input)],
      b: [unwrapHint.at(), prefixParses(input)],
      c: [maxByMap.at(size, unwrap), prefixForests(input)],
    }[which];
    insist(
      !equal(left(value), right(value)),
      `On "${input}", hint ${which} is applied to ${(input && shown(value)) || "what the empty string gives"}, and both its sides give ${shown(left(value))}.`,
      "Either that hint is true, or this string is too tame to show otherwise.",
    );
  },

  "5. drop a side condition": ({ withoutOrder: { x, tss } = {} }) => {
    insist(x === "(" || x === ")", `x is ${asWritten(x)}, but it must be "(" or ")".`);
    insist(
      Array.isArray(tss) && tss.length > 0,
      "tss must be a list of strings, and not empty: last needs an element.",
    );
    const forests = tss.map((text, i) => {
      insist(
        isParens(text),
        `Element ${i} of tss is ${asWritten(text)}. Write each forest as the string that it prints.`,
      );
      insist(
        parseF(text).tag === "Just",
        `Element ${i} of tss, "${text}", is printed by no forest: it has a '(' that is never closed.`,
        'A forest prints as balanced strings with a ")" between each two.',
      );
      return parseF(text).value;
    });
    const lengths = forests.map((ts) => toList(ts).length);
    insist(
      !equal(last(forestsStep(x, forests)), step(x, last(forests))),
      `The equation holds there: both sides give ${shown(step(x, last(forests)))} (N is Nul, B is Bin).`,
      equal(
        lengths,
        lengths.toSorted((m, n) => m - n),
      )
        ? `The lengths of your forests are ${lengths.join(", ")}, so they meet the side condition.`
        : "Your forests do not ascend, but that is not enough. When does extend drop a forest?",
    );
  },

  "6. break a clause": async ({ firstToFail: { law, input } = {} }) => {
    insist(law, "Name a law in firstToFail. lbs explain lists their ids.");
    const { laws, firstBroken } = (await import("./slips.ts")).withReset();
    const report = laws.find(({ id }) => id === law);
    insist(report, `No law is called ${asWritten(law)}. lbs explain lists their ids.`);
    insist(
      report.status === "broken",
      `${law} is not broken by this slip. Which laws compare parseF with something that does not use stepM?`,
    );
    insist(
      law === firstBroken,
      `${law} does fail, but so does a law that comes before it. See what it rests on.`,
    );
    insist(
      report.counterexample.input === `"${input}"`,
      `That is the law, but ${asWritten(input)} is not its smallest counterexample.`,
      "What is the shortest string on which the changed clause fires?",
    );
  },

  "7. a slip that only the proof finds": async ({ onlyProof: { length, theorem } = {} }) => {
    const wraps = (n) => n - (n % 2) >= 2 ** 24;
    insist(
      Number.isInteger(length),
      `length is ${asWritten(length)}, but it must be a whole number.`,
    );
    insist(
      wraps(length),
      `On ${length} characters every stored size is still right. How large can a tree's size be there?`,
    );
    insist(
      !wraps(length - 1),
      `A string of ${length} characters can show the slip, but so can a shorter one.`,
    );
    const { theorems, firstUnproved } = await (await import("./slips.ts")).with24Bits();
    const report = theorems.find(({ id }) => id === theorem);
    insist(
      report,
      `The length is right, but no theorem is called ${asWritten(theorem)}. npm run prove lists them.`,
    );
    insist(
      report.status !== "proved",
      `The length is right, but ${theorem} is still proved. Which theorems say what the stored size is?`,
    );
    insist(
      theorem === firstUnproved,
      `${theorem} is left unproved, but only because a lemma under it is. Follow what it uses.`,
    );
  },

  "8. calculate by induction": ({ sumAppend: cases }) => {
    const about = { id: "sum-append", section: "exercises", why: "" };
    const whole = attempt("The calculation", () =>
      calculation({ ...about, shows: given.goal, induction: given.xs, cases }),
    );
    const clauses = [given.sumClauses, given.appendClauses].flatMap(({ checks }) => checks);
    const isGiven = ({ rule: { warrant, hint } }) =>
      warrant === "hypothesis" ||
      clauses.includes(warrant) ||
      [given.plusZero, given.plusAssoc].includes(hint.law);
    const stray = whole.steps.findIndex(({ moves = [] }) => !moves.every(isGiven));
    insist(stray < 0, `Step ${stray + 1} cites something that is not given.`);
    const { laws } = verify([whole], { depth: 6, runs: 0 });
    const [broken] = resultsOf(viewOf(derivation({ title: "", laws: [whole] })), laws).filter(
      isBroken,
    );
    const { case: where, step, problem, input } = broken ? failureOf(broken) : {};
    insist(
      !broken,
      `${step ? `In the case ${where}, at step ${step}` : "Over all"}: ${problem ?? `its lines differ at ${input}`}.`,
    );
  },
};
