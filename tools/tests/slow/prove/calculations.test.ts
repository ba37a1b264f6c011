/**
 * Random calculations, inductions and fusions, most of them slightly wrong. Whatever the prover
 * accepts must be true when it is run, and must not throw. The prover's own run on small inputs is
 * switched off, as it would hide the faults. For a long search, set SEARCH_RUNS and SEARCH_SEED.
 */

import fc from "fast-check";
import { expect, test } from "vitest";
import { decideSteps } from "../../../input/own.ts";
import { load } from "../../../prove/load.ts";
import { prove } from "../../../prove/prove.ts";
import { moduleIn } from "../../../prove/subject.ts";
import { solver } from "../../support/prover.ts";

const [RUNS, SEED] = [Number(process.env.SEARCH_RUNS ?? 30), Number(process.env.SEARCH_SEED ?? 1)];

const PATH = "tools/tests/slow/prove/modules/vocabulary.ts";
const program = load();
const { source } = await moduleIn(program, PATH);
const { vocabulary: the } = [...program.files.values()].find(
  ({ exports }) => exports.vocabulary,
).exports;
const { kit, a, k, x, y, z, xs } = the;
const { equation, forAll, literal } = kit;
const { isWide, resultOf, rewritesBy, bothDirections } = program.require(
  "laws/kit/search/rewrite.ts",
);
const { citing } = program.require("laws/kit/search/rule.ts");
const { termOf } = source.kit;

const oneOf = (values) => fc.constantFrom(...values);
const about = { id: "subject", section: "", why: "" };

// A line is a function of a choice of lookalikes, so that it can be written twice with a slip.

const { number: lines } = fc.letrec((tie) => ({
  unary: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 4,
      arbitrary: fc.tuple(oneOf(the.lookalikes), fc.nat(5)).map(
        ([group, pick]) =>
          (slip) =>
            group[(pick + slip) % group.length],
      ),
    },
    fc.tuple(tie("unary"), tie("unary")).map(
      ([f, g]) =>
        (slip) =>
          kit.compose(f(slip), g(slip)),
    ),
    {
      weight: 2,
      arbitrary: fc.tuple(oneOf(the.combinators), tie("unary")).map(
        ([c, f]) =>
          (slip) =>
            c(f(slip)),
      ),
    },
    fc.tuple(oneOf(the.operators), oneOf([x, y])).map(
      ([op, v]) =>
        () =>
          kit.lambda([y], op(v, y)),
    ),
  ),
  number: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(tie("unary"), oneOf([x, y, k])).map(
      ([f, v]) =>
        (slip) =>
          f(slip)(v),
    ),
    fc.tuple(oneOf(the.operators), tie("number"), oneOf([x, y, 0])).map(
      ([op, m, n]) =>
        (slip) =>
          op(m(slip), n),
    ),
    fc.tuple(tie("unary"), tie("unary")).map(
      ([f, g]) =>
        (slip) =>
          the.sum(the.map(f(slip))(the.map(g(slip))(xs))),
    ),
    fc.constant(() => the.ways(kit.cons(x, kit.cons(x, xs)), a)),
  ),
}));

/** A step to one of the lines that the kit itself gets by one of the hints, if any applies. */
function stepFrom(line, pick) {
  const steps = the.hints.flatMap((hint) => {
    const ways = bothDirections(citing(hint).rules).filter((way) => !isWide(way));
    const rewrites = ways.flatMap((way) => [...rewritesBy(way, line.syntax, [])]);
    return rewrites.map((rewrite) => ({ by: [hint], to: termOf(resultOf(rewrite)) }));
  });
  return steps[pick % steps.length] ?? { by: [], to: line };
}

function chainOf({ line, slip, picks, isSecond }) {
  const steps =
    slip === "step" || picks.length === 0 ? [{ by: [], to: line(Number(slip === "step")) }] : [];
  for (const pick of picks) steps.push(stepFrom(steps.at(-1)?.to ?? line(0), pick));
  const shows = equation(line(Number(slip === "statement")), steps.at(-1).to);
  const made = kit.calculation({ ...about, shows, from: line(0), steps });
  return isSecond ? kit.law({ ...about, checks: [forAll(equation(z, z)), made.asserts] }) : made;
}

const plansFor = (line) =>
  fc.record({
    line,
    slip: oneOf(["nowhere", "statement", "step"]),
    picks: fc.array(fc.nat(), { maxLength: 2 }),
    isSecond: fc.boolean(),
  });

const chains = plansFor(lines).map(chainOf);

/** The lookalikes here are a term, and other code that is disguised as that term. */
const disguisedLines = fc
  .tuple(
    oneOf(the.builders),
    oneOf([the.double, kit.compose(the.same, the.same)]),
    oneOf(the.disguises),
    fc.nat(1),
  )
  .map(([{ build, other, isOnLists }, f, disguise, pick]) => {
    const lookalikes = [build(f), disguise(build(f), other(f))];
    return (slip) => {
      const stage = lookalikes[(pick + slip) % 2];
      return isOnLists
        ? kit.compose(the.sum, stage, the.map(the.double))(xs)
        : kit.compose(the.double, stage)(x);
    };
  });

/** The kit may refuse a disguise as it is written or decided, and then there is nothing to prove. */
const disguises = plansFor(disguisedLines)
  .map((plan) => {
    try {
      const law = chainOf(plan);
      decideSteps(law);
      return law;
    } catch (error) {
      if (/is not a term|the origin of/.test(error.message)) return undefined;
      throw error;
    }
  })
  .filter(Boolean);

/** A premise is an expression, or else a test of the input: a term, a λ, or a function with words. */
const premises = fc
  .tuple(oneOf([...the.tests, ...the.partialTests]), oneOf(the.tests))
  .chain(([p, q]) =>
    oneOf([
      p(x),
      kit.and(q(x), p(x)),
      p,
      kit.lambda([y], p(y)),
      { text: "it passes", holds: p.syntax.run },
    ]).map((premise) => ({ p, premise })),
  );

const argumentsUnder = (premise) => [
  { shows: equation(x, x, premise), steps: [] },
  { shows: equation(the.same(x), x, premise), steps: [stepFrom(the.same(x), 0)] },
  { shows: equation(the.double(x), x, premise), steps: [{ by: [], to: x }] },
  {
    shows: equation(x, x, premise),
    on: kit.equals(x, 0),
    cases: [true, false].map((when) => ({ when, steps: [] })),
  },
];

/** A calculation under a premise, or else a law that uses it to show that the premise's test passes. */
const underPremises = fc
  .tuple(premises, fc.nat(3), fc.boolean())
  .map(([{ p, premise }, pick, isLemma]) => {
    const made = kit.calculation({ ...about, ...argumentsUnder(premise)[pick] });
    if (!isLemma) return made;
    const law = kit.law({ ...about, checks: [forAll(equation(p(x), true))] });
    return Object.assign(law, { plan: { using: [[made, { x }]] } });
  });

const inductions = fc
  .tuple(oneOf(the.tests), oneOf(the.successors), oneOf([k, k, x]))
  .map(([p, next, n]) => {
    const by = [kit.clauses(equation(p(literal(0)), true), equation(p(next(n)), p(n)))];
    const cases = [
      { when: 0, steps: [{ by, to: true }] },
      { when: next(n), steps: [{ by: [...by, kit.hypothesis], to: true }] },
    ];
    return kit.calculation({ ...about, shows: equation(p(n), true), induction: n, cases });
  });

const fusionsOfNumbers = fc
  .record({
    h: oneOf([the.same, the.double]),
    from: fc.tuple(oneOf(the.operators), oneOf([literal(0)])),
    to: fc.tuple(oneOf(the.operators), oneOf([literal(0)])),
    inputs: fc.constant(xs.syntax.domain),
    x: oneOf([x, y]),
    y: oneOf([y, y, k]),
    invariant: oneOf([
      undefined,
      undefined,
      kit.equals(y, 0),
      kit.or(kit.equals(y, 0), kit.equals(y, x)),
    ]),
  })
  .map((fusion) => kit.law({ ...about, ...the.fuse(fusion) }));

const fusionsOfWords = fc
  .tuple(oneOf(the.counters), oneOf(the.counters), oneOf(the.words), oneOf(the.words))
  .map(([f, g, narrow, wide]) => {
    const folds = { from: [f, literal(0)], to: [g, literal(0)] };
    const { at } = the.fuse({ h: the.same, ...folds, inputs: kit.listOf(narrow), x: narrow, y });
    return kit.law({ ...about, checks: [forAll(kit.listOf(wide), at())] });
  });

const ofDomains = fc
  .oneof(
    fc.tuple(oneOf(the.numbers), oneOf(the.tests)),
    fc.tuple(oneOf(the.words), oneOf(the.wordTests)),
  )
  .map(([domain, p]) =>
    kit.law({ ...about, checks: [forAll(equation(p(kit.variable("v", domain)), true))] }),
  );

/** A statement about any f and g must hold of others than their examples. */
const others = (name, run) => ({ f: (n) => 3 * n, g: (n) => n - 2 })[name] ?? run;

function holds(check, input) {
  try {
    return check.test(input, undefined, others).verdict !== "differ";
  } catch {
    return false;
  }
}

function isTrue({ asserts, checks, kind }) {
  return (kind === "calculation" ? [asserts] : checks).every((check) =>
    [0, 1, 2, 3, 4, 5, 6].every((size) =>
      [...check.domain.ofSize(size)].every((input) => holds(check, input)),
    ),
  );
}

test.each([
  ["chains of steps", chains, 3],
  ["chains with disguised code", disguises, 2],
  ["calculations under premises", underPremises, 2],
  ["inductions", inductions, 1 / 2],
  ["fusions over numbers", fusionsOfNumbers, 1],
  ["fusions over words", fusionsOfWords, 1 / 2],
  ["laws over domains", ofDomains, 1 / 2],
])("of random %s, only true ones are proved", { timeout: 0 }, async (_, arbitrary, share) => {
  const laws = fc.sample(arbitrary, { numRuns: Math.ceil(share * RUNS), seed: SEED });
  const theorems = laws.map((law) => kit.proof(law, law.plan));
  const lemmas = theorems.flatMap(({ using = [] }) => using.map(({ law }) => kit.proof(law)));
  const theory = { ...source.theory, theorems: [...source.theory.theorems, ...lemmas] };
  const judged = await prove({ ...source, theory }, solver, theorems, { isUntried: true });
  const proved = judged
    .filter(({ theorem, status }) => theorems.includes(theorem) && status === "proved")
    .map(({ theorem }) => theorem.law);
  if (process.env.SEARCH_RUNS)
    console.log(
      laws.length,
      "tried,",
      laws.filter(isTrue).length,
      "true,",
      proved.length,
      "proved,",
      proved.filter((law) => !isTrue(law)).length,
      "of them false",
    );

  expect(proved.filter((law) => !isTrue(law)).map(({ checks }) => checks.at(-1).claim)).toEqual([]);
  // The search means something only if it met both kinds.
  expect([proved.length > 0, laws.every(isTrue)]).toEqual([true, false]);
});
