/** The translation of each function, run as a program, against the function itself. */

import { expect, test } from "vitest";
import { take } from "../../../laws/kit/values/domain.ts";
import { equal } from "../../../laws/kit/values/equal.ts";
import { Script } from "../../prove/logic/smt.ts";
import { and, equals } from "../../prove/logic/terms.ts";
import { substitute } from "../../prove/logic/walk.ts";
import { pearlIn } from "../../prove/subject.ts";
import { sortOf } from "../../prove/variables.ts";
import { edited, solver } from "../support/prover.ts";
import { asTerm, decoded, observed, predicted, run, translated } from "../support/terms.ts";

const program = edited({
  "derived/length.ts": {
    arithmetic: "(m, n) => (m > n || !(m <= 1) ? -m % n : Math.min(m * n, m - n) + Math.max(m, 1))",
  },
});
const { source } = pearlIn(program);
const { characters, forests, strings, forestLists, numberStacks, parseLists } = program.require(
  "laws/vocabulary/domains.ts",
);
const { trees } = program.require("laws/vocabulary/trees.ts");
const { integers, record } = program.require("laws/kit/index.ts");
const { sizedForests: sized } = program.require("laws/vocabulary/clauses.ts");

/** The one function that has no translation. */
function parsed({ args: [xs], sort }, [value]) {
  const result = program.require("spec/parse.ts").parse(decoded(value, xs.sort));
  return run(asTerm(source, result, sort), new Map());
}

const cases = Object.entries({
  "spec/tree.ts": { pr: [trees], size: [trees] },
  "spec/maybe.ts": { filtJust: [parseLists] },
  "spec/lbs.ts": { segments: [strings], lbs: [strings], lbsl: [strings] },
  "derived/forest.ts": { prF: [forests] },
  "derived/stack.ts": { replaceHead: [trees, forests], toList: [forests] },
  "derived/prf-inverse.ts": { partialStep: [characters, forests], prFInverse: [strings] },
  "derived/parse-forest.ts": { stepM: [characters, forests], parseF: [strings] },
  "derived/unwrap.ts": { unwrapM: [forests], unwrap: [forests] },
  "derived/prefix-parses.ts": { parsesStep: [characters, parseLists], prefixParses: [strings] },
  "derived/extend.ts": {
    extend: [characters, forestLists],
    forestsStep: [characters, forestLists],
    prefixForests: [strings],
  },
  "derived/step.ts": { step: [characters, forests], lastForest: [strings] },
  "derived/plain.ts": { lbp: [strings], lbsPlain: [strings] },
  "derived/sized.ts": { sizedStep: [characters, sized], lbsSized: [strings] },
  "derived/length.ts": {
    lengthStep: [characters, numberStacks],
    lbsl: [strings],
    arithmetic: [integers, integers],
  },
  "derived/sweeps.ts": { sweeps: [strings] },
  "laws/5-fusion/prefixes.ts": { forestsUpTo: [forests] },
  "laws/vocabulary/ascending.ts": { ascends: [forestLists] },
  "laws/6-sizes/size-annotation.ts": { annotate: [forests] },
}).flatMap(([path, functions]) =>
  Object.entries(functions).map(([name, domains]) => [name, path, domains]),
);

const sortsOf = (domains) => domains.map((domain) => sortOf(source, domain));

const inputs = (domains, sizes, most = Infinity) =>
  sizes.flatMap((n) => take(most, record({ ...domains }).ofSize(n))).map(Object.values);

test.each(cases)("%s of %s, on every input to size 6", (name, path, domains) => {
  const [f, sorts] = [program.require(path)[name], sortsOf(domains)];
  const translation = translated(source, f, sorts);
  for (const args of inputs(domains, [0, 1, 2, 3, 4, 5, 6])) {
    const terms = args.map((arg, i) => asTerm(source, arg, sorts[i]));
    const [model, real] = [predicted(translation, terms, parsed), observed(f, args)];
    expect(equal(model, real), JSON.stringify({ args, model, real })).toBe(true);
  }
});

// The same through Z3, which tests how terms are written out. It knows too little of parse to run it.
test.each(cases.filter(([, path]) => path !== "spec/lbs.ts"))(
  "%s of %s, as Z3 reads it",
  async (name, path, domains) => {
    const [f, sorts] = [program.require(path)[name], sortsOf(domains)];
    const { variables, value, defined } = translated(source, f, sorts);
    for (const args of inputs(domains, [0, 2], 4).filter((args) => observed(f, args))) {
      const result = JSON.parse(JSON.stringify(f(...args))); // which makes 0 of -0
      const claim = and(defined, equals(value, asTerm(source, result, value.sort)));
      const terms = args.map((arg, i) => asTerm(source, arg, sorts[i]));
      const script = new Script(5);
      script.deny(substitute(claim, variables, terms), []);
      expect(await solver.refutes(String(script), 0), JSON.stringify(args)).toBeDefined();
    }
  },
);
