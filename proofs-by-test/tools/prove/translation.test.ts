/** The translation of each function, run as a program, against the function itself. */

import { expect, test } from "vitest";
import { take } from "../../../laws/kit/search.ts";
import { Datatypes } from "../../../tools/prove/datatypes.ts";
import { equals, variable } from "../../../tools/prove/logic.ts";
import { theoryOf } from "../../../tools/prove/prove.ts";
import { Script } from "../../../tools/prove/smt.ts";
import { Translator } from "../../../tools/prove/translator.ts";
import { edited, solver } from "../../support/prover.ts";

const program = edited({
  "derived/length.ts": {
    arithmetic: "(m, n) => (m > n || !(m <= 1) ? -m % n : Math.min(m * n, m - n) + Math.max(m, 1))",
  },
});
const [theory, types] = [theoryOf(program), new Datatypes(program)];
const { characters, forests, strings, forestLists, parseLists } = program.require(
  "laws/vocabulary/domains.ts",
);
const { trees } = program.require("laws/vocabulary/trees.ts");
const { image, integers, record } = program.require("laws/kit/index.ts");
const { annotate } = program.require("laws/6-sizes/size-annotation.ts");
const { sizes } = program.require("laws/6-sizes/size-fusion.ts");
const sized = image(forests, annotate);

const translator = () => new Translator(program, types, theory);
const json = JSON.stringify;
const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => (b === undefined ? 0 - a : a - b),
  "*": (a, b) => a * b,
  mod: (a, b) => a - Math.abs(b) * Math.floor(a / Math.abs(b)),
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => json(a) === json(b),
};

const places = {};

/** A datatype's value is [constructor, ...fields]. */
function run({ kind, name, args, definition }, env) {
  if (name === "ite") return run(args[run(args[0], env) ? 1 : 2], env);
  const values = args.map((arg) => run(arg, env));
  if (kind === "variable") return env[name];
  if (kind === "literal") return JSON.parse(name);
  if (kind === "operator") return OPERATORS[name](...values);
  if (kind === "make") return [name, ...values];
  if (kind === "is") return values[0][0] === name;
  if (kind === "get") {
    const [tag, field] = name.split(".");
    places[name] ??= [
      ...types
        .constructorsOf(args[0].sort)
        .find((c) => c.tag === tag)
        .fields.keys(),
    ].indexOf(field);
    return values[0][0] === tag ? values[0][1 + places[name]] : ["?"];
  }
  if (!definition.body) return name.startsWith("parse") ? parsed(values[0]) : ["?"];
  return run(
    definition.body,
    Object.fromEntries(definition.params.map(({ name }, i) => [name, values[i]])),
  );
}

const shared = translator();
const asTerm = (value) =>
  shared.term(typeof value === "string" && value.length !== 1 ? [...value] : value);
const encoded = (value) => run(asTerm(value), {});
const characterList = ([tag, x, rest]) => (tag === "nil" ? [] : [x[0], ...characterList(rest)]);
const parsed = (xs) => encoded(program.require("spec/parse.ts").parse(characterList(xs)));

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
    lengthStep: [characters, image(sized, sizes)],
    lbsl: [strings],
    arithmetic: [integers, integers],
  },
  "laws/5-fusion/closed-form.ts": { prefixes: [forests] },
  "laws/5-fusion/forests-ascending.ts": { ascends: [forestLists] },
  "laws/6-sizes/size-annotation.ts": { annotate: [forests] },
}).flatMap(([path, functions]) =>
  Object.entries(functions).map(([name, domains]) => [name, path, domains]),
);

/** Its result, or undefined where it throws or has no number to give. */
function real(f, args) {
  try {
    const result = f(...args);
    return Number.isNaN(result) ? undefined : typeof result === "string" ? [...result] : result;
  } catch {
    return undefined;
  }
}

const inputs = (domains, sizes, most = Infinity) =>
  sizes.flatMap((n) => take(most, record({ ...domains }).ofSize(n))).map(Object.values);

test.each(cases)("%s of %s, on every input to size 6", (name, path, domains) => {
  const [f, t] = [program.require(path)[name], translator()];
  const variables = domains.map(() => variable("v"));
  const { value, defined } = t.isolated(() => t.term(t.apply(f, variables)));
  for (const args of inputs(domains, [0, 1, 2, 3, 4, 5, 6])) {
    const env = Object.fromEntries(variables.map(({ name }, i) => [name, encoded(args[i])]));
    const expected = real(f, args);
    expect(json(run(defined, env) ? run(value, env) : undefined)).toBe(
      json(expected === undefined ? undefined : encoded(expected)),
    );
  }
});

// The same through Z3, which tests how terms are written out. It knows too little of parse to run it.
test.each(cases.filter(([, path]) => path !== "spec/lbs.ts"))(
  "%s of %s, as Z3 reads it",
  async (name, path, domains) => {
    const [f, t] = [program.require(path)[name], translator()];
    const some = inputs(domains, [0, 2], 4).filter((args) => real(f, args) !== undefined);
    for (const args of some) {
      const script = new Script(types, 5);
      script.deny(equals(t.term(t.apply(f, args.map(asTerm))), asTerm(real(f, args))), []);
      expect(await solver.refutes(String(script), 0), json(args)).toBe(true);
    }
  },
);
